package org.theorylisp.compiler.machine.simulate;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.decide.TableSimulation;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Input;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;

/**
 * Runs a list of bbchallenge strings, each on a blank tape. One thread reads, one for each core runs machines, and the
 * caller's prints the rows in order.
 */
public final class MachineList {
    /** How many lines may be read before their rows are printed. */
    private static final int LINES_AHEAD = 1 << 12;

    /** A table takes so many steps in about the time that it takes to compile a machine and warm it up. */
    private static final long STEPS_WORTH_COMPILING = 1 << 25;

    /** The rows so far are flushed if the next keeps them waiting for so long. */
    private static final int PATIENCE_MILLISECONDS = 10;

    private static final Future<String> END = CompletableFuture.completedFuture("");

    private static final ThreadFactory DAEMONS = new ThreadFactory() {
        @Override
        public Thread newThread(Runnable work) {
            Thread thread = new Thread(null, work, "machines", Runner.STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        }
    };

    private final Host host;
    private final StopCondition stop;
    private final @Nullable Show show;
    private final @Nullable Progress progress;
    private final BlockingQueue<Future<String>> rows = new ArrayBlockingQueue<>(LINES_AHEAD);
    private long printed;

    public MachineList(Host host, StopCondition stop, @Nullable Show show, @Nullable Progress progress) {
        this.host = host;
        this.stop = stop;
        this.show = show;
        this.progress = progress;
    }

    /** The file {@code -} is the host's input. */
    public void run(Path file) {
        MachineLines lines = new MachineLines(file, host);
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), DAEMONS);
        Thread reader = DAEMONS.newThread(new LineReader(lines, workers));
        reader.start();
        try {
            for (Future<String> row = nextRow(); row != END; row = nextRow()) {
                print(await(row));
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
        } finally {
            reader.interrupt();
            workers.shutdownNow();
            if (progress != null) {
                progress.end();
            }
        }
    }

    private Future<String> nextRow() throws InterruptedException {
        Future<String> row = rows.poll(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (row == null) {
            host.output().flush();
        }
        return row != null ? row : rows.take();
    }

    private String await(Future<String> row) throws InterruptedException {
        while (true) {
            try {
                return row.get(PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                host.output().flush();
                showProgress();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }

    private void print(String row) {
        if (progress != null) {
            progress.makeWayForOutput();
        }
        host.output().write(row);
        printed++;
        showProgress();
    }

    private void showProgress() {
        if (progress != null && progress.isDue()) {
            progress.show(String.format(Locale.ROOT, "%,d machines", printed), "");
        }
    }

    private final class LineReader implements Runnable {
        private final MachineLines lines;
        private final ExecutorService workers;

        LineReader(MachineLines lines, ExecutorService workers) {
            this.lines = lines;
            this.workers = workers;
        }

        @Override
        public void run() {
            try {
                rows.put(submitAll());
            } catch (InterruptedException noMoreRowsAreWanted) {
                Thread.currentThread().interrupt();
            }
        }

        /** Gives what comes after the last row. */
        private Future<String> submitAll() throws InterruptedException {
            try (lines) {
                for (SourceFile line = lines.next(); line != null; line = lines.next()) {
                    rows.put(workers.submit(new Row(line)));
                }
                return END;
            } catch (RuntimeException | OutOfMemoryError failure) {
                return CompletableFuture.failedFuture(failure);
            }
        }
    }

    private final class Row implements Callable<String> {
        private final SourceFile line;
        private final String text;

        Row(SourceFile line) {
            this.line = line;
            text = line.text().strip();
        }

        @Override
        public String call() {
            try {
                Outcome outcome = simulate(Importer.bbchallenge(line));
                return new Outcome(outcome.verdict(), outcome.steps(), text, outcome.output()).line();
            } catch (CompileError error) {
                return errorRow(error);
            } catch (OutOfMemoryError exhausted) {
                return errorRow(MachineProblems.TAPE_TOO_LONG.at(new Span(line, 0, "")));
            }
        }

        private String errorRow(CompileError error) {
            return "error\t0\t" + Outcome.field(text) + "\t"
                    + Outcome.field(Finding.of(error).toString()) + "\n";
        }

        private Outcome simulate(StateMachine machine) {
            TuringTable table = TuringTable.of(machine, Input.BLANK_TAPE);
            long mostSteps = stop.plainLimit() <= 2 * STEPS_WORTH_COMPILING ? Long.MAX_VALUE : STEPS_WORTH_COMPILING;
            Ending ending = table == null ? null : TableSimulation.run(table, stop, mostSteps);
            if (ending != null) {
                return Outcome.of(ending, "", show, machine.convention());
            }
            MachineSource source = new MachineSource(line, machine, List.of());
            Simulator simulator = CountedProgram.load(source, null, List.of(), new Instance(), host, false)
                    .simulator();
            simulator.configure(stop, show, false, null, null);
            return simulator.run("", List.of(), true);
        }
    }
}
