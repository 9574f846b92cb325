package org.theorylisp.compiler.machine.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.macro.MacroRun;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Input;
import org.theorylisp.compiler.machine.table.TableRun;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.compiler.source.SourceFile;

/** No proof holds for a run that ends, and some proof does for nearly every small machine that never halts. */
class ProofTest {
    private static final String MISSING = "---";
    private static final StopCondition DECIDE = new StopCondition(BigInteger.valueOf(10_000), true);

    private record Census(int machines, int halting, int longest, int undecided) {}

    private static TuringTable table(String text, String word, boolean oneWay) {
        StateMachine machine = Importer.bbchallenge(new SourceFile("m", text));
        return TuringTable.of(machine, Input.of(word, machine.convention(), false, oneWay, Set.of()));
    }

    /** Each on its own, since a simulation would come to the end before it tried any. */
    private static void refuteEveryProof(TuringTable table, long steps, String name) {
        assertNull(new Cyclers(table).advance(steps + 1), name);
        assertFalse(BackwardSearch.proves(table, 2000), name);
        for (int[] kind : new int[][] {{1, 0}, {2, 0}, {3, 0}, {2, 2}, {3, 4}, {2, 8}}) {
            assertFalse(new ClosedSet(table, kind[0], kind[1]).closes(2000), name);
        }
        for (int size = 1; size <= 3; size++) {
            MacroRun run = new MacroRun(table, size, null);
            Ending ending = run.advance(5000);
            assertNull(run.endless(), name);
            assertEquals(steps, ending == null ? steps : ending.steps().longValueExact(), name);
        }
    }

    /** Walks the tree normal form. Those machines that halt after so many steps or more are held against each proof. */
    private static Census census(int states, int symbols, int knownLongest, int refutedFrom) {
        int[] counts = new int[4];
        Deque<String> waiting =
                new ArrayDeque<>(List.of(String.join("_", Collections.nCopies(states, MISSING.repeat(symbols)))));
        while (!waiting.isEmpty()) {
            String text = waiting.pop();
            TuringTable table = table(text, "", false);
            TableRun plain = new TableRun(table);
            counts[0]++;
            if (plain.stepTo(knownLongest)) {
                counts[3] += TableSimulation.run(table, DECIDE, Long.MAX_VALUE).proof() == null ? 1 : 0;
                continue;
            }
            counts[1]++;
            counts[2] = Math.max(counts[2], (int) plain.steps() + 1);
            if (plain.steps() >= refutedFrom) {
                refuteEveryProof(table, plain.steps(), text);
            }
            if (text.indexOf(MISSING) != text.lastIndexOf(MISSING)) {
                String symbol = plain.ending().tape().fromHead();
                int at = plain.state() * (3 * symbols + 1) + (symbol.isEmpty() ? 0 : 3 * (symbol.charAt(0) - '0'));
                addChildren(text, at, states, symbols, waiting);
            }
        }
        return new Census(counts[0], counts[1], counts[2], counts[3]);
    }

    private static void addChildren(String text, int at, int states, int symbols, Deque<String> children) {
        int lastState = text.chars().filter(c -> c >= 'A' && c < 'L').max().orElse('A');
        int lastSymbol = text.chars().filter(Character::isDigit).max().orElse('0');
        for (char target = 'A'; target <= lastState + 1 && target < 'A' + states; target++) {
            for (char write = '0'; write <= lastSymbol + 1 && write < '0' + symbols; write++) {
                for (char move : (text.startsWith(MISSING) ? "R" : "LR").toCharArray()) {
                    children.push(text.substring(0, at) + write + move + target + text.substring(at + 3));
                }
            }
        }
    }

    @Test
    void theSmallestMachinesAreAllDecided() {
        Census threeStates = census(3, 2, 21, 0);
        Census threeSymbols = census(2, 3, 38, 0);
        assertEquals(List.of(21, 0), List.of(threeStates.longest, threeStates.undecided));
        assertEquals(List.of(38, 0), List.of(threeSymbols.longest, threeSymbols.undecided));
    }

    /** The counts are those of the Coq-BB5 proof. */
    @Test
    @Tag("slow")
    void fourStatesHaltWithin107StepsOrNever() {
        assertEquals(new Census(858_909, 249_693, 107, 2), census(4, 2, 107, 20));
    }

    @Test
    void noProofHoldsForARandomRunThatEndsLate() {
        Random random = new Random(Long.getLong("tlc.seed", 1));
        for (int found = 0; found < Effort.times(200); ) {
            int states = 2 + random.nextInt(5);
            int symbols = 2 + random.nextInt(3);
            StringBuilder text = new StringBuilder();
            int halting = random.nextInt(states * symbols);
            for (int entry = 0; entry < states * symbols; entry++) {
                text.append(entry > 0 && entry % symbols == 0 ? "_" : "").append(random.nextInt(symbols));
                text.append(random.nextBoolean() ? 'L' : 'R');
                text.append(entry == halting ? 'Z' : (char) ('A' + random.nextInt(states)));
            }
            String word = ("" + random.nextInt(symbols) + random.nextInt(symbols)).repeat(random.nextInt(60))
                    + random.nextInt(symbols);
            boolean oneWay = random.nextInt(4) == 0;
            TuringTable table = table(text.toString(), word, oneWay);
            TableRun plain = new TableRun(table);
            if (!plain.stepTo(3000) && plain.steps() > 60) {
                refuteEveryProof(table, plain.steps(), text + " on " + word + (oneWay ? ", one way" : ""));
                found++;
            }
        }
    }

    @Test
    void eachProofSettlesItsOwnKind() {
        assertEquals(
                "cycler",
                new Cyclers(table("1RB1RB_1LA1LA", "", false))
                        .advance(20)
                        .proof()
                        .toString());
        assertEquals(
                "translated cycler",
                new Cyclers(table("1LB---_0LA---", "", false))
                        .advance(20)
                        .proof()
                        .toString());
        assertTrue(BackwardSearch.proves(table("1RB0LA_0LA0RB", "", false), 100));
        assertTrue(new ClosedSet(table("1RB1LA---_0LA0RB---", "", false), 1, 0).closes(100));
        assertEquals(
                "endless chain step",
                new MacroRun(table("1RA---", "", false), 1, null)
                        .advance(100)
                        .proof()
                        .toString());
        assertEquals(
                "endless rule",
                new MacroRun(table("1RB1LA_1LA1RB", "", false), 1, null)
                        .advance(1000)
                        .proof()
                        .toString());
    }
}
