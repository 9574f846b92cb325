package org.theorylisp.compiler.machine.marking;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.Errors;

/** Gives each answer a thread and so much time, and turns whatever it throws into its row. */
final class Deadline {
    private static final long STACK_BYTES = 256L << 20;

    private final double seconds;
    private boolean strained;

    /** With 0 seconds there is no limit. */
    Deadline(double seconds) {
        this.seconds = seconds;
    }

    /** Null only if the work gives that. Work that is late is interrupted, and not waited for. */
    @Nullable
    Mark mark(String file, Callable<@Nullable Mark> work) {
        FutureTask<@Nullable Mark> task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, "answer", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(seconds == 0 ? Long.MAX_VALUE : (long) (seconds * 1e9), TimeUnit.NANOSECONDS);
        } catch (ExecutionException failed) {
            Throwable thrown = Objects.requireNonNull(failed.getCause());
            strained |= thrown instanceof Error
                    || (thrown instanceof CompileError error && error.code().equals(Errors.OVER_BUDGET.code()));
            return Mark.error(file, Causes.of(thrown));
        } catch (TimeoutException late) {
            strained = true;
            task.cancel(true);
            return tooSlow(file, seconds);
        } catch (InterruptedException interrupt) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Whether some work may still be running, or may have left the process unsound. */
    boolean wasStrained() {
        return strained;
    }

    static Mark tooSlow(String file, double seconds) {
        String shown = BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString();
        return Mark.error(file, CourseworkProblems.ANSWER_TOO_SLOW.report(shown));
    }
}
