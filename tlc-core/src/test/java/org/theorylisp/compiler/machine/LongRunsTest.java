package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.TuringMachine;
import org.theorylisp.compiler.TuringRun;

/** Runs that are very long or never end, through {@code tlc simulate} and through {@link TuringMachine}. */
class LongRunsTest extends Commands {
    private static final Champion THREE_BY_THREE = Champion.all().get(0);
    private static final String BOUNCER = "1RB1LA_1LA1RB";

    private static void expectCounts(Champion champion, String machine) {
        TuringRun run = TuringMachine.parse(machine).run();
        assertEquals(champion, new Champion(champion.machine(), run.steps(), run.nonBlankCells()));
        assertEquals(TuringRun.Verdict.HALT, run.verdict());
    }

    @Test
    void championsHaveTheirPublishedCounts() {
        Champion.all().stream()
                .filter(champion -> champion.steps().bitLength() < 1000)
                .forEach(champion -> expectCounts(champion, champion.machine()));
    }

    @Test
    @Tag("slow")
    void soDoTheirMirrorImagesAndImportedFiles() {
        for (Champion champion : Champion.all()) {
            expectCounts(champion, champion.mirrored());
            assertEquals(champion.row(""), simulate(imported(champion.machine())));
        }
    }

    private String imported(String source) {
        return file("imported.tl", Outcome.of("", "import", source).output());
    }

    @Test
    void everyFormatSkipsSteps() {
        assertEquals(THREE_BY_THREE.row(""), simulate(THREE_BY_THREE.machine()));
        PlainMachine plain = PlainMachine.parse(THREE_BY_THREE.machine());
        String yaml = file("m.yaml", plain.padded().yaml());
        assertEquals("halt\t119112334170342540\t\t11 2^374676381\n", simulate(yaml));
        assertEquals(THREE_BY_THREE.row(""), simulate(imported(yaml), "--show=count"));
        List<String> parts = new ArrayList<>(
                List.of(state(0, "<initial/>"), state(1, ""), state(2, ""), state('Z' - 'A', "<final/>")));
        for (int entry = 0; entry < 9; entry++) {
            PlainMachine.Rule rule = plain.rules().get(entry / 3).get(entry % 3);
            String effect = "<write>%s</write><move>%s</move>"
                    .formatted(List.of("", "x", "y").get(rule.write()), rule.move() < 0 ? "L" : "R");
            parts.add(edge(entry / 3, rule.target(), read(List.of("", "x", "y").get(entry % 3)) + effect));
        }
        assertEquals(
                THREE_BY_THREE.row("").replace("halt", "accept"),
                simulate(file("m.jff", jflap("turing", parts.toArray(String[]::new))), "--show=count"));
    }

    @Test
    void aLimitOfAnySizeIsExact() {
        BigInteger before = THREE_BY_THREE.steps().subtract(BigInteger.ONE);
        assertEquals(
                "limit\t" + before + "\t\t374676382 non-blank\n",
                simulate(THREE_BY_THREE.machine(), "--max-steps=" + before));
        assertEquals(
                THREE_BY_THREE.row(""), simulate(THREE_BY_THREE.machine(), "--max-steps=" + THREE_BY_THREE.steps()));
        assertEquals(
                "limit\t1" + "0".repeat(30) + "\t\t(12)^5" + "0".repeat(29) + "\n",
                simulate("1RB------_2RA------", "--max-steps=10^30", "--show=tape"));
        for (String wrong : List.of("1e999999999", "1e-999999999", "-1", "2.5")) {
            refused(2, "is not a whole number from 0 to 1e1000000", BOUNCER, "--max-steps=" + wrong);
        }
    }

    @Test
    void aLimitHidesAProofUnlessOneIsAskedFor() {
        assertEquals("loops\t1\t\ttranslated cycler\n", simulate("1RA---"));
        assertEquals("limit\t100\t\t14 non-blank\n", simulate(BOUNCER, "--max-steps=100"));
        assertEquals("loops\t0\t\tno way to halt\n", simulate(BOUNCER, "--max-steps=100", "--decide"));
        assertTrue(simulate(THREE_BY_THREE.machine(), "--max-steps=100", "--decide")
                .startsWith("limit\t100\t"));
    }

    /** The limits are so far that the long run gets there first. */
    @Test
    @Tag("slow")
    void skippedStepsLeaveTheRowOfPlainOnes() {
        Random random = new Random(Long.getLong("tlc.seed", 1));
        for (Champion champion : Champion.all().subList(0, 8)) {
            String source =
                    file("m.yaml", PlainMachine.parse(champion.machine()).yaml());
            List<String> options = new ArrayList<>(List.of(
                    "1".repeat(random.nextInt(3)),
                    "--max-steps=" + random.nextInt(100_000_000, 200_000_000),
                    random.nextBoolean() ? "--show=tape" : "--show=head",
                    random.nextBoolean() ? "--leading-blank" : "--no-leading-blank"));
            Outcome skipping = outcome(source, options);
            options.add("--plain");
            assertEquals(outcome(source, options), skipping, champion.machine());
        }
    }

    /** What is written in Theory Lisp has the same ending in its table as in its compiled code. */
    @Test
    void tablesAgreeWithCompiledMachines() {
        Random random = new Random(Long.getLong("tlc.seed", 1));
        List<String> symbols = List.of("blank", "null", "1", "two", "\"a\"", "17");
        for (int round = 0; round < Effort.times(10); round++) {
            StringBuilder text = new StringBuilder("(define two 2) (define two? {= two}) (define m (automaton\\1");
            for (int state = 0; state < 4; state++) {
                text.append("\n(s" + state + (random.nextInt(6) == 0 ? " {display " + state + "}" : ""));
                for (int left = random.nextInt(6); left > 0; left--) {
                    String symbol = symbols.get(random.nextInt(symbols.size()));
                    List<String> tests = List.of(
                            "{= " + symbol + "}",
                            "{!= $1 " + symbol + "}",
                            "{#t}",
                            "two?",
                            "{| = $1 \"b\" = $1 " + symbol + "}",
                            "null?",
                            "{= left-end}");
                    List<String> operations = List.of("<-", "->", "<-", "->", ".", symbols.get(random.nextInt(6)));
                    List<String> targets = List.of("s0", "s1", "s2", "s3", "self", "s0", "s1", "next", "accept");
                    text.append(" (%s %s %s)"
                            .formatted(
                                    tests.get(random.nextInt(7)),
                                    operations.get(random.nextInt(6)),
                                    targets.get(random.nextInt(9))));
                    text.append(random.nextInt(8) == 0 ? " {display \"x\"}" : "");
                }
                text.append(")");
            }
            compare(text + "))", random.nextInt(1 << random.nextInt(9)), random.nextBoolean());
        }
    }

    private void compare(String text, int limit, boolean twoWay) {
        String source = file("m.tl", text);
        TuringMachine machine = TuringMachine.read(Path.of(source)).withMaxSteps(limit);
        List<String> options = new ArrayList<>(List.of("--max-steps=" + limit, "--digits=integers"));
        options.addAll(twoWay ? List.of("--two-way") : List.of());
        StringBuilder tapes = new StringBuilder();
        StringBuilder printed = new StringBuilder();
        for (String word : List.of("", "1", "a21", "22b1a", "b")) {
            TuringRun run = (twoWay ? machine.withTwoWayTape() : machine).run(word);
            String start = run.toString().replace(" after ", "\t").replace(" steps", "\t") + word + "\t";
            tapes.append(start + run.tape() + "\n");
            printed.append(start + run.printed() + "\n");
            options.add(word);
        }
        options.add("--show=tape");
        assertEquals(outcome(source, options).output(), tapes.toString(), text);
        options.set(options.size() - 1, "--show=printed");
        assertEquals(outcome(source, options).output(), printed.toString(), text);
    }

    /** In each, the text of an automaton does not say all that the machine does. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (define m WALK) (set! m (automaton\\1 (s ({#t} . s) {(inc! n)})))
            (define m WALK) (eval "(set! m (automaton\\1 (s ({#t} . s))))")
            (define m (let ((other WALK)) (automaton\\1 (s ({#t} -> s) {(if (> (inc! n) 20) (exit) 0)}))))
            (define go {#t}) (set! go {< (inc! n) 20}) (define m (automaton\\1 (s (go -> s) ({#t} . halt))))
            (defun (= a b) (< (inc! n) 20)) (define m WALK)
            """)
    void aMachineThatMayNotBeAsItIsWrittenGetsNoProof(String program) {
        String walk = "(automaton\\1 (s ({= blank} -> s) ({#t} . halt)))";
        String source = file("m.tl", "(define n 0) " + program.replace("WALK", walk));
        Outcome outcome = outcome(source, List.of("--decide", "--max-steps=10"));
        assertEquals("limit\t10\t\t\n", outcome.output(), outcome.errors());
        assertTrue(outcome.errors().contains("[no-table]"), outcome.errors());
        assertThrows(IllegalArgumentException.class, () -> TuringMachine.read(Path.of(source), "m"));
    }

    @Test
    void aProofKnowsTheTypeOfADigit() {
        String source = file("m.tl", "(define m (automaton\\1 (s ({#t} -> t)) (t ({= 1} . t) ({#t} . halt))))");
        assertEquals("loops\t1\t11\tcycler\n", simulate(source, "11", "--decide", "--max-steps=1"));
        assertEquals("limit\t1\t11\t\n", simulate(source, "11", "--decide", "--max-steps=1", "--digits=strings"));
    }

    @Test
    void anImportedFileThatIsEditedToEndEarlyGetsNoProof() {
        String text = Outcome.of("", "import", "1RB---_1RA---").output().replace("(B (", "(B ({#t} . halt) (");
        assertEquals("limit\t0\t\t0 non-blank\n", simulate(file("m.tl", text), "--decide", "--max-steps=0"));
    }

    @Test
    void javaCallersGetProofsErrorsAndInterrupts() {
        TuringMachine bouncer = TuringMachine.parse(BOUNCER).withMaxSteps(BigInteger.TEN.pow(40));
        assertEquals(BigInteger.TEN.pow(40), bouncer.run().steps());
        assertEquals("loops: no way to halt", bouncer.deciding().run().toString());
        assertTrue(assertThrows(IllegalArgumentException.class, () -> TuringMachine.parse("1RB1XB_1LA1RZ"))
                .getMessage()
                .contains("<machine>:1:5: error: a move is L or R"));
        assertThrows(IllegalArgumentException.class, () -> TuringMachine.read(folder.resolve("none.jff")));
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, bouncer::run);
        assertTrue(Thread.interrupted());
    }
}
