package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.simulate.Progress;
import org.theorylisp.runtime.host.Host;

/** {@code tlc simulate} on machines that were written in Theory Lisp. */
class SimulateTest extends Commands {
    private static final String EVEN = """
            (define even-ones
              (automaton\\1
                (even ({= 0} -> even) ({= 1} -> odd) ({= blank} . accept))
                (odd ({= 0} -> odd) ({= 1} -> even) ({= blank} . reject))))
            """;

    @Test
    void everyTransitionIsAStepAndTheTopLevelIsSilent() {
        String source = file("m.tl", EVEN + "(println (even-ones (make-tape-noblank 1))) (exit 3)");
        assertEquals(
                "accept\t4\t101\t101\nreject\t2\t1\t1\nstuck\t1\t1x\t1x\nlimit\t4\t0000\t\nstuck\t0\t-1\t-1\n",
                simulate(source, "101", "1", "1x", "0000", "--max-steps", "4", "--", "-1"));
        assertEquals("accept\t1\t\t\n", simulate(source));
    }

    @Test
    void wordsComeFromAFileOrTheInput() throws IOException {
        String source = file("m.tl", EVEN);
        Path words = Files.write(folder.resolve("my words.txt"), "11\r\n\r\n1\r\n".getBytes(StandardCharsets.UTF_16));
        String expected = "accept\t3\t11\t11\naccept\t1\t\t\nreject\t2\t1\t1\n";
        assertEquals(expected, simulate(source, "--words", words.toString()));
        assertEquals(new Outcome(expected, "", 0), Outcome.of("11\n\n1", "simulate", source, "--words", "-"));
        refused(2, "it is a folder", source, "--words", folder.toString());
    }

    @Test
    void aSpaceAfterAWordGetsAWarning() {
        assertEquals(
                new Outcome(
                        "accept\t3\t11\t11\nstuck\t1\t0 \t0 \n",
                        "-:2:2: warning: this word ends in a space, which counts as a symbol [doubtful-word]\n",
                        0),
                Outcome.of("11\n0\u00a0\n", "simulate", file("m.tl", EVEN), "--words", "-"));
    }

    @Test
    void importReplacesOnlyWhatItWrote() throws IOException {
        String own = file("own.tl", EVEN);
        assertEquals(
                new Outcome(
                        "",
                        "tlc: error: cannot write " + own
                                + ": it is a source file that `tlc import` did not write [cannot-write]\n",
                        2),
                Outcome.of("", "import", "1RB1LB_1LA1RZ", "-o", own));
        assertEquals(EVEN, Files.readString(Path.of(own)));
        String made = folder.resolve("made.tl").toString();
        for (String machine : List.of("1RB1LB_1LA1RZ", "1RB1RZ_1LB0RC_1LC1LA")) {
            assertEquals(new Outcome("", "", 0), Outcome.of("", "import", machine, "-o", made));
        }
        assertEquals("halt\t21\t\t5 non-blank\n", simulate(made));
    }

    @Test
    void anImportedMachineShowsItsAuthorsNames() {
        String longName = "carry (twice) ".repeat(6) + "again";
        String yaml =
                "blank: _\nstart state: 1st step\ntable:\n  1st step: {a: {write: b, R: \"if\"}}\n  \"if\": {_: {L: "
                        + longName + "}}\n  " + longName + ": {b: {R: accept}}\n  accept:\n";
        expectStates(file("m.yaml", yaml), "1st step", "if", longName, "accept");
        String start = "<state id='0' name='~go \"on\"'><initial/></state>";
        String end = "<state id='1' name='{1,2}&#9;\\'><final/></state>";
        String move = edge(0, 1, read("a") + "<write>b</write><move>R</move>");
        for (String type : List.of("fa", "mealy", "moore", "turing")) {
            expectStates(file("m.jff", jflap(type, start, end, move)), "~go \"on\"", "{1,2}\\t\\");
        }
        String choice = file("m.jff", jflap("fa", start, end, move, edge(0, 0, read("a"))));
        expectStates(choice, "~go \"on\"", "~go \"on\"+{1,2}\\t\\");
    }

    /** On the word {@code a}, from the file and from what {@code import} makes of it. */
    private void expectStates(String source, String... states) {
        String trace = simulate(source, "a", "--trace");
        assertEquals(
                List.of(states),
                trace.lines()
                        .filter(line -> Character.isDigit(line.charAt(0)))
                        .map(line -> line.split("\t")[1])
                        .toList());
        assertEquals(
                trace, simulate(file("m.tl", Outcome.of("", "import", source).output()), "a", "--trace"));
    }

    @Test
    void allDigitsComeAsOneType() {
        String source = file("m.tl", """
                (defun (small? c) (and (number? c) (< c 5)))
                (define m (automaton\\1 (s ({= 9} -> s) (small? -> s) ({= blank} . accept) ({#t} . reject))))
                """);
        assertEquals(
                new Outcome("accept\t3\t93\t93\nreject\t2\t97\t97\n", "", 0), outcome(source, List.of("93", "97")));
        assertEquals("reject\t1\t93\t93\n", simulate(source, "93", "--digits", "strings"));
        refused(2, "`words` is not integers or strings", source, "--digits", "words");
    }

    @Test
    void digitsWhoseTypeCannotBeToldGetAWarning() {
        String source =
                file("m.tl", "(define m (automaton\\1 (s ({= 1} . accept) ({= \"1\"} . reject) ({#t} . halt))))");
        Outcome guessed = outcome(source, List.of("a", "1"));
        assertEquals("halt\t1\ta\ta\nreject\t1\t1\t1\n", guessed.output());
        assertTrue(
                guessed.errors()
                        .contains("so `1` is given as a string [doubtful-digit]\n  hint: choose with `--digits"),
                guessed.errors());
        assertEquals(new Outcome("accept\t1\t1\t1\n", "", 0), outcome(source, List.of("1", "--digits=INTEGERS")));
        assertEquals("", outcome(source, List.of("a")).errors());
    }

    @Test
    void theMachineHasToBeClear() {
        String source = file("m.tl", EVEN + "(defun (make x) (W x)) (define put (make 5))");
        refused(2, "--machine takes one of: even-ones, put", source);
        refused(2, "`even-ones`", source, "--machine", "even-one");
        assertEquals("halt\t1\tab\t5b\n", simulate(source, "--machine", "put", "ab"));
        refused(2, "defines no machine", file("m.tl", "(define x 1)"));
        refused(2, "is not a whole number", source, "--max-steps", "1.5");
    }

    @Test
    void baseMachinesCountHoweverTheyAreReached() {
        String trace = "0\tend/move/move\t> [_] a\n1\tend/look\t> _ [a]\n2\tend/look\t> _ a [_]\n3\tend\t> _ a [_]\n"
                + "4\taccept\t> _ a [b]\naccept\t4\ta\tab\n";
        for (String base : List.of("blankOnR", "(car (reverse (list blankOnR)))", "(eval \"blankOnR\")")) {
            String source = file("m.tl", "(define m (automaton\\1 (end:" + base + " ({#t} \"b\" accept))))");
            assertEquals(trace, simulate(source, "a", "--trace"), base);
        }
    }

    @Test
    void aMachineThatAConditionRunsIsNotCounted() {
        String source = file("m.tl", """
                (defun (fine? x) (= 0 (get-decision (blankOnR (make-tape x x x)))))
                (define m (automaton\\1 (s ({= blank} . accept) (fine? -> s) {(println $1)})))
                """);
        assertEquals("accept\t3\tab\ta\\nb\n", simulate(source, "ab"));
        assertEquals("accept\t1\tab\tab\n", simulate(source, "ab", "--leading-blank"));
    }

    @Test
    void aMarkovChainTakesAStepForEachDraw() {
        String source = file("m.tl", "(define m (automaton\\0 (a:P ({p 1} b)) (b:P ({p 0} halt) ({#t} a))))");
        assertEquals("0\ta\n1\tb\n2\ta\nlimit\t2\t\t\n", simulate(source, "--trace", "--max-steps=2"));
        refused(2, "no tape", source, "abc");
    }

    @Test
    void anErrorInTheMachineKeepsTheEarlierLines() {
        String source = file("m.tl", "(define m (automaton\\1 (s ({= blank} . halt) ({< 1} . halt))))");
        Outcome outcome = outcome(source, List.of("", "a"));
        assertEquals("halt\t1\t\t\n", outcome.output());
        assertEquals(1, outcome.status());
        assertTrue(outcome.errors().contains("m.tl:1:48: error: `<` needs a number, not \"a\""), outcome.errors());
    }

    private BufferedImage picture(String source) throws IOException {
        Path file = folder.resolve("run.png");
        simulate(source, "--picture", file.toString());
        return ImageIO.read(file.toFile());
    }

    @Test
    void aShortRunIsPicturedCellByCell() throws IOException {
        BufferedImage image = picture("1RB1LB_1LA1RZ");
        StringBuilder cells = new StringBuilder();
        for (int y = 12; y < image.getHeight() - 12; y += 24) {
            for (int x = 12; x < image.getWidth() - 12; x += 24) {
                boolean head = image.getRGB(x + 12, y + 12) != image.getRGB(x, y);
                cells.append((head ? "_X" : ".#").charAt(image.getRGB(x, y) == -1 ? 0 : 1));
            }
            cells.append(' ');
        }
        assertEquals(".._. ..#_ ..X# ._## _### #X## ##X# ", cells.toString());
    }

    @Test
    void aLongRunIsSampled() throws IOException {
        BufferedImage image = picture("1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA");
        assertEquals(12_289 / 16 + 1 + 24, image.getWidth(), 1);
        assertEquals(47_176_870 / 65_536 + 2 + 24, image.getHeight());
    }

    @Test
    void aPictureIsOfOneWordAndReplacesNoSource() {
        String picture = folder.resolve("run.png").toString();
        refused(2, "one word, not of 2", "1RB1LB_1LA1RZ", "0", "1", "--picture", picture);
        assertFalse(Files.exists(Path.of(picture)));
        refused(2, "has to end in .png", "1RB1LB_1LA1RZ", "--picture", file("m.tl", EVEN));
        refused(2, "it is a source file", file("run.png", EVEN), "--picture", picture);
    }

    @Test
    void theProgressLineIsClearedAfterwards() {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Progress progress = new Progress(
                Host.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), errors), Duration.ZERO);
        progress.see(0, "a", List.of());
        progress.see(1_234_567, "a", List.of());
        progress.end();
        String written = errors.toString(StandardCharsets.UTF_8);
        assertTrue(written.matches("\r1,234,567 steps in [^\r\n]*\r {30,}\r"), written);
    }
}
