package org.theorylisp.compiler.machine.decide;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Proof;
import org.theorylisp.compiler.machine.table.TableRun;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * Finds cyclers and translated cyclers, by Lin's recurrence. As in Brent's method, each configuration is compared with
 * one that is saved whenever the steps have doubled.
 */
final class Cyclers {
    private static final int MOST_CELLS = 1 << 22;

    private final TuringTable table;
    private final TableRun run;
    private boolean ended;

    private String saved = "";
    private long savedSteps;
    private int savedState;
    private int savedPosition;
    private int savedLeftmost;
    private int savedRightmost;

    /** The cells that the head has been on since then. */
    private int low;

    private int high;

    Cyclers(TuringTable table) {
        this.table = table;
        run = new TableRun(table);
        save();
    }

    long steps() {
        return run.steps();
    }

    boolean hasGivenUp() {
        return ended || run.size() > MOST_CELLS;
    }

    /** Looks at so many more steps. */
    @Nullable
    Ending advance(long steps) {
        for (long end = run.steps() + steps; run.steps() < end && !hasGivenUp(); ) {
            ended = !run.step();
            low = Math.min(low, run.position());
            high = Math.max(high, run.position());
            int shift = run.position() - savedPosition;
            if (!ended && run.state() == savedState && recurs(shift)) {
                return Ending.loops(
                        table, shift == 0 ? Proof.CYCLER : Proof.TRANSLATED_CYCLER, BigInteger.valueOf(run.steps()));
            }
            if (run.steps() > 2 * savedSteps) {
                save();
            }
        }
        return null;
    }

    private void save() {
        saved = run.cells();
        savedSteps = run.steps();
        savedState = run.state();
        savedPosition = run.position();
        savedLeftmost = run.leftmost();
        savedRightmost = run.rightmost();
        low = savedPosition;
        high = savedPosition;
    }

    /** Whether the tape is the saved one, shifted: as far back as the head has been, and all the way ahead. */
    private boolean recurs(int shift) {
        if (shift > 0) {
            return run.rightmost() == savedRightmost + shift && matches(low, savedRightmost, shift);
        }
        return shift < 0
                ? run.leftmost() == savedLeftmost + shift && matches(savedLeftmost, high, shift)
                : matches(low, high, 0);
    }

    private boolean matches(int first, int last, int shift) {
        for (int at = first; at <= last; at++) {
            char before =
                    at < savedLeftmost || at > savedRightmost ? TuringTable.BLANK : saved.charAt(at - savedLeftmost);
            if (before != run.cell(at + shift)) {
                return false;
            }
        }
        return true;
    }
}
