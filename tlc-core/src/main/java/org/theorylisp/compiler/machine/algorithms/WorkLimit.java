package org.theorylisp.compiler.machine.algorithms;

import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.CourseworkProblems;

/** Ends an algorithm that does too much work with a {@link Refusal}, and one whose thread is interrupted. */
public final class WorkLimit implements LongConsumer {
    /** It keeps each algorithm here within some seconds, and some hundreds of megabytes. */
    private static final long MOST = 60_000_000;

    private final String task;
    private long spent;

    /** The task is the subject of the refusal's sentence. */
    public WorkLimit(String task) {
        this.task = task;
    }

    @Override
    public void accept(long work) {
        spent += work;
        if (spent > MOST) {
            throw new Refusal(CourseworkProblems.TOO_MUCH_WORK.report(task, MOST));
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
