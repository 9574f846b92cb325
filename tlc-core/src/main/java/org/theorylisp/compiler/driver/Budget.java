package org.theorylisp.compiler.driver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Progress;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Runner;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/**
 * Limits the time and memory of one reading of a program. It watches from another thread, since steps alone would miss
 * a single operation that is huge or blocked. Each new form that is expanded or run has the whole budget.
 */
public final class Budget implements Progress {
    private static final long POLL_MILLIS = 20;

    /** How long stopped work is given to say where it was, before it is left behind. */
    private static final long GRACE_MILLIS = 500;

    /** For the compiler's own work on large sources, which is not told apart from their code's. */
    private static final double SECONDS_PER_CHARACTER = 1e-5;

    private static final long LEAST_MEGABYTES = 512;
    private static final long MEGABYTES_PER_SECOND = 100;

    private final double seconds;

    /** For each file, by name, the offset of the furthest form reached. Only going further renews the budget. */
    private final Map<String, Integer> furthest = new HashMap<>();

    private long characters;
    private @Nullable Span place;
    private long renewedAt;
    private long bytesAtRenewal;
    private List<CompileError> errors = List.of();

    /** With 0 seconds there is no limit. */
    public Budget(double seconds) {
        this.seconds = seconds;
    }

    @Override
    public synchronized void reads(SourceFile file) {
        if (furthest.putIfAbsent(file.name(), -1) == null) {
            characters += file.text().length();
        }
    }

    @Override
    public synchronized void reaches(Span form) {
        reads(form.file());
        place = form;
        if (form.offset() > furthest.getOrDefault(form.file().name(), -1)) {
            furthest.put(form.file().name(), form.offset());
            renewedAt = System.nanoTime();
            bytesAtRenewal = bytesInUse();
        }
    }

    @Override
    public synchronized void collects(List<CompileError> found) {
        errors = found;
    }

    /** Those that were found before the work was cut short. */
    public synchronized List<CompileError> errors() {
        return new ArrayList<>(errors);
    }

    /** The form that is being expanded or run; null before the first. */
    public synchronized @Nullable Span place() {
        return place;
    }

    /** Gives the work's result. Compile-time code that overspends or calls {@code exit} is a {@link CompileError}. */
    public <T> T spendOn(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread worker = new Thread(null, task, "compile time", Runner.STACK_BYTES);
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException running) {
                    Span form = place();
                    String passed = form == null || seconds == 0 ? null : limitPassed();
                    if (form != null && passed != null) {
                        worker.interrupt();
                        throw Errors.OVER_BUDGET.at(form, passed + stoppedAt(task));
                    }
                }
            }
        } catch (ExecutionException failed) {
            throw placed(Objects.requireNonNull(failed.getCause()));
        } catch (InterruptedException interrupted) {
            worker.interrupt();
            Thread.currentThread().interrupt();
            throw new Stop(RuntimeErrors.INTERRUPTED);
        }
    }

    private synchronized @Nullable String limitPassed() {
        double allowed = seconds + characters * SECONDS_PER_CHARACTER;
        if ((System.nanoTime() - renewedAt) / 1e9 > allowed) {
            return BigDecimal.valueOf(seconds).stripTrailingZeros().toPlainString() + " s";
        }
        long megabytes = Math.max(LEAST_MEGABYTES, (long) (allowed * MEGABYTES_PER_SECOND));
        if ((bytesInUse() - bytesAtRenewal) >> 20 <= megabytes) {
            return null;
        }
        // Much of it may be garbage.
        Runtime.getRuntime().gc();
        return (bytesInUse() - bytesAtRenewal) >> 20 > megabytes ? megabytes + " MB" : null;
    }

    private static long bytesInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static String stoppedAt(FutureTask<?> task) throws InterruptedException {
        try {
            task.get(GRACE_MILLIS, TimeUnit.MILLISECONDS);
            return "";
        } catch (ExecutionException | TimeoutException ended) {
            Position position =
                    ended.getCause() instanceof Stop stop ? stop.trace().innermost() : null;
            return position == null ? "" : ", at " + position;
        }
    }

    private RuntimeException placed(Throwable thrown) {
        Span form = place();
        if (form != null && thrown instanceof Exit) {
            return Errors.COMPILE_TIME_EXIT.at(form);
        }
        if (form != null && thrown instanceof OutOfMemoryError) {
            return Errors.CODE_OUT_OF_MEMORY.at(form);
        }
        if (form != null && thrown instanceof StackOverflowError) {
            return CompileError.caused(form, "compile-time code", Failure.tooDeep(Trace.NONE));
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        return (RuntimeException) thrown;
    }
}
