package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code simulate --html} writes. {@link RunPageBrowserTest} plays it. */
class RunPageTest extends Commands {
    private String page(String source, String... rest) throws IOException {
        Path page = folder.resolve("run.html");
        simulate(
                source,
                Stream.concat(Stream.of(rest), Stream.of("--html", page.toString()))
                        .toArray(String[]::new));
        return Files.readString(page);
    }

    private static String lit(String page) {
        return Pattern.compile("\"lit\":(\\[.*?])")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining());
    }

    @Test
    void everyStateOfASetIsLitThoughTheyShareAName() throws IOException {
        String nfa = jflap(
                "fa",
                state(0, "<initial/>"),
                state(1, "<final/>").replace("q1", "q0"),
                edge(0, 0, read("a")),
                edge(0, 1, read("a")),
                edge(1, 1, read("b")));
        assertEquals("[0][0, 1][1]", lit(page(file("m.jff", nfa), "ab")));
    }

    @Test
    void aStateInsideABlockOrBaseMachineLightsItsBox() throws IOException {
        String blocks = jflap(
                "turing",
                block(0, "A", "<initial/>"),
                block(1, "", "<final/>"),
                rule(0, "", "", "S", 1),
                "<A>" + state(0, "<initial/>") + state(1, "") + rule(0, "a", "a", "R", 1) + "</A>");
        assertEquals("[0][0][1]", lit(page(file("m.jff", blocks), "a")));
        assertEquals(
                "[0][1][1][2]",
                lit(page(file("m.tl", "(define m (automaton\\1 (one ({#t} . two)) (two:R ({#t} . accept))))"))));
    }

    @Test
    void aLongRunIsCut() throws IOException {
        String page = page(file("m.txt", "0 _ 1 r 0"), "--max-steps", "6000");
        assertEquals("[0]".repeat(5001), lit(page));
        assertTrue(page.contains("\"cut\":true") && page.length() < 2_500_000, () -> page.length() + " characters");
    }

    @Test
    void aPageIsOfOneWordAndHasAPagesName() {
        String source = file("m.jff", expression("a"));
        refused(
                2,
                "--html shows the run of one word, not of 2",
                source,
                "a",
                "b",
                "--html",
                folder.resolve("run.html").toString());
        refused(2, "the name of a page has to end in .html", source, "--html", source);
    }
}
