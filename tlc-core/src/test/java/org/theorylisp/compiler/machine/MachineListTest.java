package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;

/** {@code tlc simulate --machines}. */
class MachineListTest extends Commands {
    private static final String TWO_STATES = "1RB1LB_1LA1RZ";
    private static final String ITS_ROW = "halt\t6\t" + TWO_STATES + "\t4 non-blank\n";

    @Test
    void everyLineHasItsRowInOrder() {
        Champion slow = Champion.all().get(0);
        String lines =
                slow.machine() + "\n1RB1XB_1LA1RZ\n\n 1RA--- \r\n" + (TWO_STATES + "\n").repeat(5000) + TWO_STATES;
        String rows = slow.row(slow.machine())
                + "error\t0\t1RB1XB_1LA1RZ\t-:2:5: a move is L or R, not `X` [bad-move]\n"
                + "error\t0\t\t-:3:1: there is no machine here: it is empty [not-a-machine]\n"
                + "loops\t1\t1RA---\ttranslated cycler\n"
                + ITS_ROW.repeat(5001);
        assertEquals(new Outcome(rows, "", 0), Outcome.of(lines, "simulate", "--machines", "-"));
    }

    @Test
    void rowsAreThoseOfSingleRuns() {
        for (String options : List.of("--max-steps=6", "--max-steps=300 --decide --show=tape")) {
            for (String machine : List.of(TWO_STATES, "1RB1LA_1LA1RB", "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA")) {
                assertEquals(
                        simulate(machine, options.split(" ")).replace("\t\t", "\t" + machine + "\t"),
                        simulate("--machines=" + file("list.txt", machine), options.split(" ")));
            }
        }
    }

    @Test
    @Tag("slow")
    void aLongRunWithNoRulesIsCompiled() {
        String counter = "1RB1LA_0LA0RB";
        assertEquals(
                simulate(counter, "--max-steps=1e8", "--plain").replace("\t\t", "\t" + counter + "\t"),
                simulate("--machines=" + file("list.txt", counter), "--max-steps=1e8"));
    }

    @Test
    void aListMayComeFromAnyEditor() throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            String text = "\ufeff" + TWO_STATES + "\u00a0\r\n" + TWO_STATES + "\r" + TWO_STATES + "\r\n";
            Path list = Files.write(folder.resolve("list.txt"), text.getBytes(charset));
            assertEquals(ITS_ROW.repeat(3), simulate("--machines=" + list), charset.name());
        }
    }

    @Test
    void aLineOfAnyLengthCostsOneShortRow() {
        String rows = simulate("--machines=" + file("list.txt", "1\tA".repeat(100_000) + "\n" + TWO_STATES));
        assertTrue(rows.length() < 2000 && rows.startsWith("error\t0\t1 A") && rows.endsWith("]\n" + ITS_ROW), rows);
    }

    @Test
    void wrongUsageIsRefused() {
        refused(2, "it is a folder", "--machines=" + folder);
        refused(2, "[unreadable-file]", "--machines=" + folder.resolve("none.txt"));
        refused(2, "takes the place of a SOURCE", "--machines=-", TWO_STATES);
        refused(2, "--trace is for one machine", "--machines=-", "--trace");
        refused(2, "Missing required parameter: 'SOURCE'", "--decide");
    }
}
