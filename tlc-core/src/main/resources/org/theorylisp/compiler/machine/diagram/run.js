"use strict";

const byId = id => document.getElementById(id);
const run = JSON.parse(byId("run").textContent);
const last = run.frames.length - 1;
const prints = run.frames.some(frame => frame.rows.some(([part, , cells]) => part === "output" && cells.length > 0));
const captions = {tape: "Tape", input: "Input", stack: "Stack (top first)", form: "Derived", output: "Output"};

// Text in a diagram can still be read at this fraction of its size. Beyond that the diagram scrolls.
const SMALLEST_SCALE = 0.6;

let current = 0;
let timer = null;

function element(className, text = "") {
  const made = document.createElement("div");
  made.className = className;
  made.textContent = text;
  return made;
}

function row([part, head, symbols], caption) {
  const cells = element("cells");
  symbols.forEach((symbol, at) => {
    const mark = at === head ? " head" : part === "input" && at < head ? " read" : "";
    cells.append(element("cell" + mark, symbol));
  });
  if (symbols.length === 0 && part !== "output") {
    cells.append(element("cell none", "λ"));
  }
  const made = element("row " + part);
  made.append(element("caption", caption), cells);
  return made;
}

function showRows(frame) {
  const rows = frame.rows.filter(([part]) => part !== "output" || prints);
  const numbered = rows.filter(([part]) => part === "tape").length > 1;
  const caption = (part, at) => captions[part] + (numbered && part === "tape" ? " " + (at + 1) : "");
  byId("rows").replaceChildren(...rows.map((one, at) => row(one, caption(one[0], at))));
  for (const head of document.querySelectorAll(".head")) {
    head.parentNode.scrollLeft = head.offsetLeft - head.parentNode.clientWidth / 2;
  }
}

function light(frame) {
  for (const state of document.querySelectorAll("[data-state]")) {
    state.classList.toggle("lit", frame.lit.includes(Number(state.dataset.state)));
  }
  const [from, to] = frame.arrow;
  for (const arrow of document.querySelectorAll("[data-from]")) {
    arrow.classList.toggle("taken", Number(arrow.dataset.from) === from && Number(arrow.dataset.to) === to);
  }
  document.querySelector(".lit")?.scrollIntoView({block: "nearest", inline: "nearest"});
}

function show(step) {
  current = Math.max(0, Math.min(last, step));
  const frame = run.frames[current];
  showRows(frame);
  light(frame);
  byId("step").textContent = `Step ${current} of ${last}`;
  byId("state").textContent = frame.state;
  byId("ending").textContent = current < last ? "" : run.cut ? "the page ends here, and the run goes on" : run.verdict;
  byId("ending").className = current < last || run.cut ? "" : run.verdict;
  byId("position").value = current;
  for (const [id, idle] of [["first", 0], ["back", 0], ["forward", last], ["last", last]]) {
    byId(id).setAttribute("aria-disabled", current === idle);
  }
}

function setPlaying(playing) {
  clearInterval(timer);
  timer = playing ? setInterval(advance, 1000 / byId("speed").value) : null;
  byId("play").textContent = playing ? "Pause" : "Play";
  byId("status").setAttribute("aria-live", playing ? "off" : "polite");
}

function advance() {
  show(current + 1);
  if (current === last) {
    setPlaying(false);
  }
}

function go(step) {
  setPlaying(false);
  show(step);
}

function playOrPause() {
  if (timer === null && current === last) {
    show(0);
  }
  setPlaying(timer === null);
}

function fitDiagram() {
  const pane = byId("diagram");
  const picture = pane.querySelector("svg");
  if (picture) {
    const {width, height} = picture.viewBox.baseVal;
    const scale = Math.max(SMALLEST_SCALE, Math.min(1.25, pane.offsetWidth / width, pane.offsetHeight / height));
    picture.style.width = Math.floor(width * scale) + "px";
    picture.style.height = Math.floor(height * scale) + "px";
  }
}

const controls = [
  ["first", "Home", () => go(0)],
  ["back", "ArrowLeft", () => go(current - 1)],
  ["play", " ", playOrPause],
  ["forward", "ArrowRight", () => go(current + 1)],
  ["last", "End", () => go(last)],
];
for (const [id, key, action] of controls) {
  byId(id).addEventListener("click", action);
  document.addEventListener("keydown", event => {
    if (event.key === key && !event.altKey && !event.ctrlKey && !event.metaKey && event.target !== byId("speed")) {
      event.preventDefault();
      action();
    }
  });
}
// Some browsers click the button that has the focus when the space bar comes up.
document.addEventListener("keyup", event => event.key === " " && event.target !== byId("speed") && event.preventDefault());
byId("position").addEventListener("input", event => go(Number(event.target.value)));
byId("speed").addEventListener("change", () => setPlaying(timer !== null));
window.addEventListener("resize", fitDiagram);

const countsSteps = run.derives ? run.verdict === "accept" : run.verdict !== "loops";
document.title = `${run.name}: a run`;
byId("name").textContent = run.name;
byId("summary").textContent = [
  run.word === "" ? "On the empty word" : `On ${run.word}`,
  `: ${run.verdict}`,
  countsSteps ? ` after ${run.steps} ${run.steps === "1" ? "step" : "steps"}` : "",
  run.output === "" ? "." : ` (${run.output}).`,
  run.cut ? ` This page holds the first ${last} steps.` : "",
].join("");
byId("position").max = last;
show(0);
fitDiagram();
