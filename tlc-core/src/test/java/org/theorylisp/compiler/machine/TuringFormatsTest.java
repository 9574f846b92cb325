package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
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
        refused(4, "`accept` comes twice in the table", file("m.yaml", DECREMENT + "  accept:\n"));
        refused(4, "this is not valid YAML", file("m.yaml", "table: {"));
        refused(4, "it has no `table`", file("m.yaml", "services: none"));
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
    void importLeavesItsSourceAlone() throws IOException {
        String source = file("m.yaml", DECREMENT);
        assertEquals(
                2, Outcome.of("", "import", source, "-o", folder + "/./m.yaml").status());
        assertEquals(DECREMENT, Files.readString(Path.of(source)));
        assertEquals(2, Outcome.of("", "import", file("m.tl", "1")).status());
    }
}
