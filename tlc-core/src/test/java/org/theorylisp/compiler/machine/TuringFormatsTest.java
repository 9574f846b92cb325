package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.Outcome;

/** The formats of bbchallenge and turingmachine.io. */
class TuringFormatsTest extends Commands {
    private static final String DECREMENT = """
            # Takes one from a binary numeral.
            input: '100'
            blank: ' '
            start state: seek
            synonyms:
              fail: {R: reject}
            table:
              borrow:
                0: {write: 1, L}
                1: {write: 0, L: accept}
                ' ': fail
              seek:
                [0, 1]: R
                '+,,': {write: ' ', R}
                ' '  : {L: borrow}
              accept:
              reject:
            """;

    @Test
    void championsGiveTheirPublishedCounts() {
        assertEquals("halt\t6\t\t4 non-blank\n", simulate("1RB1LB_1LA1RZ"));
        assertEquals("halt\t21\t\t5 non-blank\n", simulate("1RB1RZ_1LB0RC_1LC1LA"));
        assertEquals("halt\t14\t\t6 non-blank\n", simulate("1RB1RZ_0RC1RB_1LC1LA"));
        assertEquals("halt\t107\t\t13 non-blank\n", simulate("1RB1LB_1LA0LC_1RZ1LD_1RD0RA"));
        assertEquals("halt\t47176870\t\t4098 non-blank\n", simulate("1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA"));
        assertEquals("halt\t38\t\t9 non-blank\n", simulate("1RB2LB1RZ_2LA2RB1LB"));
        assertEquals("halt\t3932964\t\t2050 non-blank\n", simulate("1RB2LA1RA1RA_1LB1LA3RB1RZ"));
    }

    @Test
    void anUndefinedTransitionHaltsBeforeItsStep() {
        assertEquals("halt\t47176869\t\t4097 non-blank\n", simulate("1RB1LC_1RC1RB_1RD0LE_1LA1LD_---0LA"));
    }

    @Test
    void theLastAllowedStepMayHalt() {
        assertEquals("halt\t6\t\t1111\n", simulate(file("bb.txt", "1RB1LB_1LA1RH\n"), "--max-steps=6", "--show=tape"));
        assertEquals("limit\t5\t\t4 non-blank\n", simulate("1RB1LB_1LA1RZ", "--max-steps=5"));
        assertEquals("limit\t0\t\t0 non-blank\n", simulate("1RB1LB_1LA1RZ", "--max-steps=0"));
        assertEquals("stuck\t1\t02\t2 non-blank\n", simulate("1RB1LB_1LA1RZ", "02"));
    }

    @Test
    void aMistypedStringIsExplained() {
        refused(4, "1:9: error: a move is L or R, not `X`", "1RB1LB_1XA1RZ");
        refused(4, "state B has 3 characters, and state A has 6", "1RB1LB_1LA");
        refused(4, "the symbol to write is 0 to 1, not `2`", "1RB2LB_1LA1RZ");
        refused(2, "there is no such file", "beaver.jff");
    }

    @Test
    void yamlHasItsOwnInputAndVerdicts() {
        String source = file("m.YML", DECREMENT);
        assertEquals("accept\t7\t100\t011\n", simulate(source));
        assertEquals("reject\t4\t0\t1\nhalt\t1\t1x\t1x\naccept\t6\t1,+1\t1  0\n", simulate(source, "0", "1x", "1,+1"));
    }

    @Test
    void pastedTextIsReadAsItLooks() {
        String clean = "accept\t7\t100\t011\n";
        assertEquals(clean, simulate(file("m.yaml", DECREMENT.replace(' ', '\u00a0'))));
        assertEquals(clean, simulate(file("m.yaml", DECREMENT.replace("  ", "\t"))));
        assertEquals(clean, simulate(file("m.yaml", DECREMENT.replace(": ", ":\t"))));
        assertEquals("halt\t6\t\t4 non-blank\n", simulate(file("bb.txt", "1RB1LB_1LA1RZ\u00a0\n")));
        assertEquals(clean, simulate(file("m.yaml", "```yaml\n" + DECREMENT + "```\n")));
        refused(4, "(TAB)", file("m.yaml", DECREMENT.replace("    ", "\t")));
        refused(4, "2:8: error: ‘ is a curly quote", file("m.yaml", DECREMENT.replace("'100'", "‘100’")));
    }

    @Test
    void theSiteWrapsItsMachines() {
        String saved = "name: minus one\nsource code: |\n" + DECREMENT.indent(2) + "positions:\n  seek: {x: 1, y: 2}\n";
        assertEquals("accept\t7\t100\t011\n", simulate(file("saved", saved)));
        refused(
                4,
                "m.yaml:17:18: error: the table has no state `borow`",
                file("m.yaml", saved.replace("L: borrow", "L: borow")));
    }

    @Test
    void yamlFaultsAreNamed() {
        refused(4, "it has no `start state`", file("m.yaml", DECREMENT.replace("start state", "start")));
        refused(4, "needs either L or R, not `L, R`", file("m.yaml", DECREMENT.replace("1, L}", "1, L, R}")));
        refused(4, "`stay` is not L, R or a synonym", file("m.yaml", DECREMENT.replace("]: R", "]: stay")));
        refused(4, "must be one character, not `10`", file("m.yaml", DECREMENT.replace("write: 1", "write: 10")));
        refused(4, "18:3: error: the key `accept` comes twice", file("m.yaml", DECREMENT + "  accept:\n"));
        refused(4, "this is not valid YAML", file("m.yaml", "table: {"));
        refused(4, "it has no `table`", file("m.yaml", "services: none"));
    }

    /** A machine that starts in `s`, and whose table goes on with these lines. */
    private String yaml(String... lines) {
        return file("m.yaml", "blank: _\nstart state: s\ntable:\n  " + String.join("\n  ", lines) + "\n");
    }

    private static String tape(String source, String... word) {
        String line = simulate(source, word).strip();
        return line.substring(line.lastIndexOf('\t') + 1);
    }

    @Test
    void aMappingsOwnKeysWinOverMergedOnesAndTheFirstMergedOverTheNext() {
        String source = yaml(
                "p: &p {a: &x {write: x, R}, b: *x}",
                "q: &q {<<: {d: {<<: *x, write: z}}, b: &y {write: y, R}, c: *y}",
                "s: {a: R, <<: [*p, *q], e: *y, <<: {e: L, f: *x}}");
        assertEquals("axyzyx", tape(source, "abcdef"));
        assertEquals("b", tape(yaml("<<: {s: {a: {write: b, R: t}}, t: {_: L}}", "t:"), "a"));
        assertEquals("b", tape(file("m.yaml", """
                base: &base {blank: _, input: c, synonyms: {<<: {swap: {write: b, R}}}}
                <<: *base
                input: a
                start state: s
                table: {s: {a: swap}}""")));
        refused(4, "4:11: error: `<<` takes a mapping", yaml("s: {<<: p}"));
    }

    @Test
    void mergesHaveALimit() {
        String[] chain = IntStream.range(0, 1500)
                .mapToObj(i -> "q" + i + ": &m" + i + " {k" + i + ": R" + (i == 0 ? "" : ", <<: *m" + (i - 1)) + "}")
                .toArray(String[]::new);
        refused(4, "past the limit of 1000000 merged keys", yaml(chain));
    }

    @Test
    void aDigitOnItsOwnComesBeforeOtherKeys() {
        String rules = "s: {[0, 1, a]: {write: x, R}, 0: {write: y, R}, '1': {write: y, R}, a: {write: y, R}, 2: R}";
        assertEquals("xxy2", tape(yaml(rules), "01a2"));
        assertEquals("x", tape(yaml("s: {<<: {[0, 1]: {write: x, R}}, 0: R}"), "0"));
        assertEquals("x", tape(yaml("s: {<<: {a: L, [a, b]: {write: x, R}}, a: R}"), "a"));
    }

    @Test
    void aRepeatedKeyIsRefusedHoweverItIsSpelled() {
        for (String key : List.of("1", "'1'", "01", "1.0", "[1]", "0x1")) {
            refused(4, "4:13: error: the key `1` comes twice", yaml("s: {1: R, " + key + ": L}"));
        }
        refused(4, "the key `a,b` comes twice", yaml("s: {[a, b]: R, 'a,b': L}"));
        refused(4, "the key `a` comes twice", yaml("s: {<<: {a: R}, a: R, a: L}"));
    }

    @Test
    void scalarsAreWhatJavaScriptMakesOfThem() {
        assertEquals("2~", tape(yaml("s: {01: {write: 2.0, R: True}}", "true: {~: {write: x, R}, ab: L}"), "1~"));
        assertEquals("x", tape(yaml("s: {'~': {write: x, R: 0x10}}", "16: []"), "~"));
        assertEquals("xx", tape(yaml("s: {a: {write: x, R: NULL}}"), "aa"));
        refused(4, "must be one character, not `null`", yaml("s: {a: {write: ~, R}}"));
    }

    @Test
    void theImportedFileRunsAsTheOriginalDoes() throws IOException {
        String source = file("minus.yaml", DECREMENT);
        Path written = folder.resolve("new folder/minus.tl");
        assertEquals(new Outcome("", "", 0), Outcome.of("", "import", source, "-o", written.toString()));
        assertEquals(simulate(source, "--trace"), simulate(written.toString(), "--trace"));
        String use = file("use.tl", Files.readString(written) + "(get-decision (minus (make-two-way-tape \"0\")))");
        assertEquals(new Outcome("-1\n", "", 0), Outcome.of("", "run", use));
    }

    @Test
    void yamlThatIsNotReadAsTypedGetsAWarningFromEveryCommand() {
        String source = file("m.yaml", "input: 0110\nblank: ' '\nstart state: s\ntable: {s: }");
        for (String command : List.of("simulate", "import", "check", "diagram --format dot")) {
            Outcome outcome = Outcome.of("", (command + " " + source).split(" ", command.contains(" ") ? 4 : 2));
            assertTrue(outcome.errors().contains(":1:8: warning: turingmachine.io reads `0110` as `72`"), command);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            import,               m.jff m.JFLAP m.xml m.yaml m.yml m.ac m.lisp m.mx m.mu, m.svg m.jar
            compile,              m.jff m.yaml m.tl m.mu,                                 m.png m.class
            diagram --format=dot, m.jff m.yaml m.tl m.mu,                                 m.png m.svg
            """)
    void aNameThatTlcReadsIsRefusedAndAnotherMisleadingOneGetsAWarning(String command, String read, String others) {
        String source = command.equals("compile") ? file("one.tl", "1") : "1RB1LB_1LA1RZ";
        for (String name : (read + " " + others).split(" ", -1)) {
            List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
            arguments.addAll(List.of(source, "-o", folder.resolve(name).toString()));
            Outcome outcome = Outcome.of("", arguments.toArray(String[]::new));
            boolean refused = read.contains(name);
            assertEquals(refused ? 2 : 0, outcome.status(), name);
            assertTrue(
                    outcome.errors().contains(refused ? "it names a source file, not a" : "whatever its name says"),
                    outcome.errors());
            assertEquals(!refused, Files.exists(folder.resolve(name)), name);
        }
    }

    @Test
    void onlyTheLastEndingOfANameCounts() {
        String text = folder.resolve("m.jff.txt").toString();
        assertEquals(new Outcome("", "", 0), Outcome.of("", "import", "1RB1LB_1LA1RZ", "-o", text));
        assertEquals("halt\t6\t\t4 non-blank\n", simulate(text));
    }

    @Test
    void importLeavesItsSourceAlone() throws IOException {
        String source = file("m.yaml", DECREMENT);
        Outcome overSource = Outcome.of("", "import", source, "-o", folder + "/./m.yaml");
        assertEquals(2, overSource.status());
        assertTrue(overSource.errors().contains("m.yaml: it names a source file"), overSource.errors());
        assertEquals(DECREMENT, Files.readString(Path.of(source)));
        Outcome ofProgram = Outcome.of("", "import", file("m.tl", "1"));
        assertEquals(2, ofProgram.status());
        assertTrue(ofProgram.errors().contains("m.tl is not a JFLAP file"), ofProgram.errors());
    }
}
