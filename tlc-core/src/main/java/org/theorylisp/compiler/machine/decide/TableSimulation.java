package org.theorylisp.compiler.machine.decide;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.TableRun;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * Runs a machine that has not been compiled: the table's plain steps and a {@link LongRun} take turns, on one thread
 * and with no clock. An interrupt ends it with a {@link CancellationException}.
 */
public final class TableSimulation {
    private static final int FIRST_STEPS = 256;
    private static final int LONGEST_STRIDE = 1 << 22;

    /** Plain steps reach such a limit before other methods have started. */
    private static final int NEAR_LIMIT = 1 << 20;

    /** About so many plain steps take the time of one unit of a long run's work. */
    private static final int STEPS_PER_WORK = 64;

    /** After the first allowance, plain steps get this many times the time of a long run that is behind. */
    private static final int PLAIN_SHARE = 20;

    private TableSimulation() {}

    /** Null if it has taken about so many plain steps with no ending. */
    public static @Nullable Ending run(TuringTable table, StopCondition stop, long mostPlainSteps) {
        TableRun plain = new TableRun(table);
        long limit = stop.plainLimit();
        if (!plain.stepTo(Math.min(FIRST_STEPS, limit)) || plain.hasEnded()) {
            return plain.ending();
        }
        LongRun other = new LongRun(table, stop);
        Ending found = other.decide();
        while (found == null && plain.steps() < mostPlainSteps) {
            long next = Math.min(limit, plain.steps() + Math.min(plain.steps(), LONGEST_STRIDE));
            if (!plain.stepTo(next) || next == limit) {
                return plain.ending();
            }
            heedInterrupt();
            while (found == null && limit > NEAR_LIMIT && !other.isExhausted() && hasTurn(other, next)) {
                found = other.advance();
                heedInterrupt();
            }
        }
        return found;
    }

    private static boolean hasTurn(LongRun run, long plainSteps) {
        long allowance = Math.min(plainSteps, LongRun.FIRST_ALLOWANCE) + plainSteps / STEPS_PER_WORK / PLAIN_SHARE;
        return run.work() < allowance || run.steps().doubleValue() > 2.0 * STEPS_PER_WORK * run.work();
    }

    private static void heedInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the run was interrupted");
        }
    }
}
