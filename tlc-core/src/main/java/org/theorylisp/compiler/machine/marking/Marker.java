package org.theorylisp.compiler.machine.marking;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.runtime.host.Host;

/**
 * Marks files so that a broken, hostile or endless one costs only its own row. A small drawing holds no code, and is
 * marked here, by algorithms that have limits. Any other answer goes to a {@link Worker}, whose memory is limited and
 * which can be ended whatever it is doing.
 */
public final class Marker {
    /** What comes of reading more, or of running a machine for more steps, might not fit beside the other answers. */
    private static final long LARGEST_DRAWING = 4 << 20;

    private static final BigInteger MOST_STEPS_HERE = BigInteger.valueOf(10_000_000);

    private static final long BYTES_PER_THREAD = 512L << 20;

    private final Scheme scheme;
    private final Examiner examiner;
    private @Nullable Worker worker;

    /** The key's faults are thrown, and its warnings go to the host. */
    public Marker(Scheme scheme, Host host) {
        this.scheme = scheme;
        MachineSource key = scheme.key() == null ? null : Importer.read(scheme.key());
        host.printError(
                key == null ? "" : key.warningReportAsStandard(scheme.criteria().acceptance()));
        examiner = new Examiner(scheme, key);
        Difference fault = examiner.faultOfKey();
        if (fault != null) {
            String report = CourseworkProblems.KEY_FAILS.report(
                    Spelling.shown(fault.word()), Spelling.shown(fault.first()), Spelling.shown(fault.second()));
            host.printError("tlc: warning: " + report + "\n");
        }
    }

    /** Drawings are marked on every core that the heap has room for. The marks come in the order of the submissions. */
    public void mark(List<Submission> submissions, Consumer<Mark> marks) {
        Runtime runtime = Runtime.getRuntime();
        long threads = Math.min(runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD);
        ExecutorService pool = Executors.newFixedThreadPool((int) Math.max(1, threads));
        try {
            List<Future<@Nullable Mark>> early = new ArrayList<>();
            for (Submission submission : submissions) {
                early.add(pool.<@Nullable Mark>submit(() -> markHere(submission)));
            }
            for (int i = 0; i < submissions.size(); i++) {
                Mark mark = early.get(i).get();
                marks.accept(mark != null ? mark : markApart(submissions.get(i).file()));
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException bug) {
            throw new IllegalStateException(bug.getCause());
        } finally {
            pool.shutdownNow();
            dismissWorker();
        }
    }

    /** Null if it is for the worker. So is one that finds the heap full, which may be another answer's doing. */
    private @Nullable Mark markHere(Submission submission) {
        String file = submission.file();
        if (submission.fault() != null) {
            return Mark.error(file, submission.fault());
        }
        boolean small = new File(file).length() <= LARGEST_DRAWING
                && scheme.criteria().maxSteps().compareTo(MOST_STEPS_HERE) <= 0;
        Mark mark = small ? new Deadline(scheme.seconds()).mark(file, () -> markDrawing(file)) : null;
        return mark == null || CourseworkProblems.ANSWER_TOO_LARGE.report().equals(mark.cause()) ? null : mark;
    }

    /** Null for a program. */
    private @Nullable Mark markDrawing(String file) {
        MachineSource source = read(file);
        return source.machine() == null ? null : examiner.mark(file, source);
    }

    /** Any text would count as Theory Lisp, and a student's notes are best not reported as its errors. */
    static MachineSource read(String file) {
        MachineSource source = Importer.read(file);
        if (source.machine() == null
                && !Importer.namesMachine(file)
                && !source.original().text().contains("(automaton")) {
            throw new Refusal(CourseworkProblems.NOT_AN_ANSWER.report());
        }
        return source;
    }

    private Mark markApart(String file) {
        try {
            if (worker == null) {
                worker = new Worker(scheme);
            }
            Worker.Reply reply = worker.mark(file);
            if (reply.retires()) {
                dismissWorker();
            }
            return reply.mark();
        } catch (IOException lost) {
            dismissWorker();
            return Mark.error(
                    file,
                    CourseworkProblems.WORKER_LOST.report(
                            Objects.requireNonNullElse(lost.getMessage(), "it gave no reason")));
        }
    }

    private void dismissWorker() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }
}
