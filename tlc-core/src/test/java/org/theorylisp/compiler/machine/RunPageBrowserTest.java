package org.theorylisp.compiler.machine;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Plays pages in the Chromium that is on the PATH, and leaves screenshots in {@code target/screenshots}. */
@Tag("slow")
class RunPageBrowserTest extends Commands {
    private static Playwright playwright;
    private static Browser browser;

    /** Errors in the page, and anything that it asks for beside itself. */
    private final List<String> faults = new ArrayList<>();

    private Page page;

    @BeforeAll
    static void startBrowser() {
        Path chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(Path.of(folder, "chromium"), Path.of(folder, "chromium-browser")))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("this test needs `chromium` on the PATH: apt-get install chromium"));
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of(
                                "--disable-gpu",
                                "--disable-quic",
                                "--no-first-run",
                                "--disable-background-networking",
                                "--disable-component-update",
                                "--disable-sync")));
    }

    @AfterAll
    static void stopBrowser() {
        if (playwright != null) {
            playwright.close();
        }
    }

    @AfterEach
    void nothingWentWrong() {
        assertEquals(List.of(), faults);
    }

    private void open(String source, String... rest) {
        Path file = folder.resolve("run.html");
        simulate(
                source,
                Stream.concat(Stream.of("--html", file.toString()), Stream.of(rest))
                        .toArray(String[]::new));
        page = browser.newPage(
                new Browser.NewPageOptions().setViewportSize(1100, 700).setOffline(true));
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> faults.add(message.text()));
        page.onRequest(request -> {
            if (!request.isNavigationRequest()) {
                faults.add(request.url());
            }
        });
        page.navigate(file.toUri().toString());
    }

    private void screenshot(String name) {
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", name + ".png")));
    }

    private void assertAt(String step, String state, String stack) {
        assertThat(page.locator("#step")).hasText(step);
        assertThat(page.locator(".lit")).hasAttribute("data-state", state);
        assertThat(page.locator(".stack .cells")).hasText(stack);
    }

    @Test
    void buttonsAndKeysStepPlayAndGoBack() {
        open(
                file(
                        "mirror.jff",
                        jflap(
                                "pda",
                                state(0, "<initial/>"),
                                state(1, ""),
                                state(2, "<final/>"),
                                stackRule(0, "a", "", "a", 0),
                                stackRule(0, "b", "", "b", 0),
                                stackRule(0, "", "", "", 1),
                                stackRule(1, "a", "a", "", 1),
                                stackRule(1, "b", "b", "", 1),
                                stackRule(1, "", "Z", "", 2))),
                "abba");
        assertAt("Step 0 of 6", "0", "Z");
        page.click("#forward");
        page.keyboard().press("ArrowRight");
        page.keyboard().press("ArrowRight");
        assertAt("Step 3 of 6", "1", "baZ");
        assertThat(page.locator(".lit .state")).hasCSS("fill", "rgb(255, 213, 74)");
        assertThat(page.locator(".taken[data-from='0'][data-to='1']")).hasCount(1);
        assertThat(page.locator(".input .read")).hasCount(2);
        screenshot("pushdown");
        page.keyboard().press("ArrowLeft");
        page.click("#back");
        assertAt("Step 1 of 6", "0", "aZ");
        page.keyboard().press("Space");
        assertThat(page.locator("#ending")).hasText("accept");
        assertAt("Step 6 of 6", "2", "λ");
        assertThat(page.locator("#play")).hasText("Play");
        page.keyboard().press("Home");
        assertAt("Step 0 of 6", "0", "Z");
    }

    @Test
    void aLongRunSaysWhereItIsCut() {
        open("1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA", "--max-steps", "100000");
        page.keyboard().press("End");
        assertThat(page.locator("#summary")).containsText("after 100000 steps");
        assertThat(page.locator("#summary")).containsText("This page holds the first 5000 steps.");
        assertThat(page.locator(".head")).isInViewport();
        screenshot("long-run");
    }

    @Test
    void labelsStayText() {
        String markup = "</script><b>{{run}}</b><!--\"\\";
        String escaped = markup.replace("<", "&lt;").replace("\"", "&quot;");
        open(
                file(
                        "marked.jff",
                        jflap(
                                "mealy",
                                "<state id='0' name='" + escaped + "'><initial/></state>",
                                edge(0, 0, read(escaped) + "<transout>" + escaped + "</transout>"))),
                markup);
        page.keyboard().press("End");
        assertThat(page.locator("#state")).hasText(markup);
        assertThat(page.locator(".input .cells")).hasText(markup);
        assertThat(page.locator(".output .cells")).hasText(markup);
        assertThat(page.locator("b")).hasCount(0);
        screenshot("labels");
    }

    @Test
    void aGrammarShowsItsDerivation() {
        open(file("sums.jff", grammar("E>E+T", "E>T", "T>(E)", "T>a")), "a+(a)");
        page.locator("#position").fill("4");
        assertThat(page.locator("#state")).hasText("T → (E)");
        assertThat(page.locator(".form .cells")).hasText("a+(E)");
        screenshot("grammar");
    }
}
