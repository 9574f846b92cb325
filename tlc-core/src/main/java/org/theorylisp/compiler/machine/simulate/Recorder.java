package org.theorylisp.compiler.machine.simulate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.GrammarMachines;
import org.theorylisp.compiler.machine.algorithms.search.Search;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.RecordedRun;
import org.theorylisp.compiler.machine.model.RecordedRun.Frame;
import org.theorylisp.compiler.machine.model.Snapshot;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.runtime.abi.Tape;

/** Keeps the first steps of one word's run, each with the cells near the heads, for a page to show. */
public final class Recorder implements Watcher, Snapshot.Viewer {
    private static final int MOST_STEPS = 5000;

    /** Of the cells that are looked at in all, since every step looks at whole tapes. */
    private static final long MOST_CELLS = 50_000_000;

    private static final int CELLS_KEPT = 61;
    private static final int LONGEST_NAME = 200;
    private static final String MORE = "…";

    /** States need not have different names, and a set of them has a name of its own. So a run may have these instead. */
    private static final String OPEN = "\ue000";

    private static final String CLOSE = "\ue001";
    private static final Pattern NUMBERED = Pattern.compile(OPEN + "(\\d+)" + CLOSE);

    private final StateMachine machine;
    private final String word;
    private final @Nullable Simulator simulator;
    private final Map<String, Integer> byName = new HashMap<>();
    private final List<Frame> frames = new ArrayList<>();
    private long cells;

    private Recorder(StateMachine machine, String word, @Nullable Simulator simulator) {
        this.machine = machine;
        this.word = word;
        this.simulator = simulator;
        for (int state = machine.states().size() - 1; state >= 0; state--) {
            byName.put(machine.states().get(state).name(), state);
        }
    }

    /** For a machine in Theory Lisp, which may not run alike twice. It has to be given to the run as a watcher. */
    public static Recorder watching(StateMachine model, String word, Simulator simulator) {
        return new Recorder(model, word, simulator);
    }

    /** For an imported machine: runs the word again, as far as is kept. */
    public static RecordedRun replay(StateMachine machine, StopCondition stop, Outcome outcome) {
        List<State> numbered = new ArrayList<>();
        machine.states().forEach(state -> numbered.add(state.withName(OPEN + numbered.size() + CLOSE)));
        Recorder recorder;
        if (Search.suits(machine)) {
            StateMachine drawn = machine.origin() instanceof Grammar grammar && grammar.isContextFree()
                    ? GrammarMachines.pushdown(machine.name(), grammar, machine.span())
                    : machine;
            recorder = new Recorder(drawn, outcome.word(), null);
            new Searcher(machine.withStates(numbered), stop, null).run(outcome.word(), List.of(recorder));
        } else {
            Simulator simulator = Simulator.interpreting(machine.withStates(numbered));
            simulator.configure(
                    new StopCondition(BigInteger.valueOf(Math.min(MOST_STEPS, stop.plainLimit())), false),
                    null,
                    false,
                    null,
                    null);
            recorder = new Recorder(machine, outcome.word(), simulator);
            simulator.run(outcome.word(), List.of(recorder), false);
        }
        return recorder.recorded(outcome);
    }

    public RecordedRun recorded(Outcome outcome) {
        return new RecordedRun(machine, word, outcome.verdict(), outcome.steps(), outcome.output(), frames);
    }

    @Override
    public long see(long step, String state, List<Tape> tapes) {
        if (isFull()) {
            return Long.MAX_VALUE;
        }
        Simulator running = Objects.requireNonNull(simulator);
        List<Row> rows = running.rows(tapes);
        if (machine.kind().isFinite()) {
            // The tape has a left end before the word.
            rows.set(0, Row.of(Part.INPUT, word, rows.get(0).head() - 1));
        }
        rows.add(Row.of(Part.OUTPUT, running.printed(), -1));
        return see(new Snapshot(step, state, rows)) ? step + 1 : Long.MAX_VALUE;
    }

    @Override
    public boolean see(Snapshot snapshot) {
        List<Row> rows = new ArrayList<>();
        for (Row row : snapshot.rows()) {
            cells += row.cells().size();
            rows.add(window(row));
        }
        String reported = snapshot.state();
        String name = NUMBERED.matcher(reported)
                .replaceAll(found -> Matcher.quoteReplacement(
                        isState(found.group(1))
                                ? machine.states()
                                        .get(Integer.parseInt(found.group(1)))
                                        .name()
                                : found.group()));
        String shown = name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + MORE : name;
        frames.add(new Frame(new Snapshot(snapshot.step(), shown, rows), states(reported)));
        return !isFull();
    }

    private boolean isFull() {
        return frames.size() > MOST_STEPS || cells > MOST_CELLS;
    }

    private boolean isState(String number) {
        return number.length() < 10
                && Integer.parseInt(number) < machine.states().size();
    }

    /** A state of a base machine, or in a block, counts as the state that holds it. */
    private List<Integer> states(String reported) {
        if (machine.origin() instanceof Grammar) {
            return List.of(machine.states().size() - 1);
        }
        List<Integer> states = new ArrayList<>();
        for (Matcher found = NUMBERED.matcher(reported); found.find() && isState(found.group(1)); ) {
            int state = Integer.parseInt(found.group(1));
            states.add(
                    machine.origin() instanceof Blocks blocks ? blocks.owners().get(state) : state);
        }
        for (int end = reported.length(); states.isEmpty() && end > 0; end = reported.lastIndexOf('/', end - 1)) {
            Integer named = byName.get(reported.substring(0, end));
            if (named != null) {
                states.add(named);
            }
        }
        return states;
    }

    /** The cells around the head, or else the top of a stack, or the end of an output. */
    private static Row window(Row row) {
        int size = row.cells().size();
        int centre = row.part() == Part.OUTPUT ? size : row.part() == Part.FORM ? firstVariable(row) : row.head();
        int from = Math.max(0, Math.min(centre - CELLS_KEPT / 2, size - CELLS_KEPT));
        int to = Math.min(size, from + CELLS_KEPT);
        List<String> kept = new ArrayList<>(from > 0 ? List.of(MORE) : List.of());
        int head = row.head() < 0 ? -1 : row.head() - from + kept.size();
        row.cells()
                .subList(from, to)
                .forEach(cell -> kept.add(row.part() == Part.OUTPUT ? cell : Spelling.brief(cell)));
        if (to < size) {
            kept.add(MORE);
        }
        return new Row(row.part(), kept, head);
    }

    private static int firstVariable(Row form) {
        return (int) form.cells().stream()
                .takeWhile(cell -> !Character.isUpperCase(cell.codePointAt(0)))
                .count();
    }
}
