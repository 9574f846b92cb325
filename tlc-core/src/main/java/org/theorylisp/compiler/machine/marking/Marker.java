package org.theorylisp.compiler.machine.marking;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Objects;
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
public final class Marker implements AutoCloseable {
    /** What comes of reading more, or of running a machine for more steps, might not fit beside the other answers. */
    private static final long LARGEST_DRAWING = 4 << 20;

    private static final BigInteger MOST_STEPS_HERE = BigInteger.valueOf(10_000_000);

    private final Scheme scheme;
    private final Examiner examiner;
    private final Deadline deadline;
    private @Nullable Worker worker;

    /** The key's faults are thrown, and its warnings go to the host. */
    public Marker(Scheme scheme, Host host) {
        this.scheme = scheme;
        MachineSource key = scheme.key() == null ? null : Importer.read(scheme.key());
        host.printError(key == null ? "" : key.warningReport());
        examiner = new Examiner(scheme, key);
        deadline = new Deadline(scheme.seconds());
        Difference fault = examiner.faultOfKey();
        if (fault != null) {
            String report = CourseworkProblems.KEY_FAILS.report(
                    Spelling.shown(fault.word()), Spelling.shown(fault.first()), Spelling.shown(fault.second()));
            host.printError("tlc: warning: " + report + "\n");
        }
    }

    public Mark mark(Submission submission) {
        String file = submission.file();
        if (submission.fault() != null) {
            return Mark.error(file, submission.fault());
        }
        boolean small = new File(file).length() <= LARGEST_DRAWING
                && scheme.criteria().maxSteps().compareTo(MOST_STEPS_HERE) <= 0;
        Mark mark = small ? deadline.mark(file, () -> markDrawing(file)) : null;
        return mark != null ? mark : markApart(file);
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
                close();
            }
            return reply.mark();
        } catch (IOException lost) {
            close();
            return Mark.error(
                    file,
                    CourseworkProblems.WORKER_LOST.report(
                            Objects.requireNonNullElse(lost.getMessage(), "it gave no reason")));
        }
    }

    @Override
    public void close() {
        if (worker != null) {
            worker.close();
            worker = null;
        }
    }
}
