package org.theorylisp.runtime.host;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;

/** Runs a program to its end on a stack deep enough for it, and turns whatever ends it into an exit status. */
public abstract class Runner implements Runnable {
    /** The status after a run-time error. */
    public static final int FAILED = 1;

    /** Room for a million calls even before the JIT has shrunk their frames. Only what is used is committed. */
    public static final long STACK_BYTES = 512L << 20;

    /** A short run is over before the heap's guard is loaded. */
    private static final long FIRST_POLL_MILLISECONDS = 200;

    private static final long POLL_MILLISECONDS = 10;

    /** A run that lasts so long may have its heap trimmed, if it has used so little that a collection takes no time. */
    private static final long TRIM_MILLISECONDS = 30;

    private static final long MOST_USED_FOR_TRIM = 48L << 20;

    private final Host host;
    private int status = FAILED;
    private volatile @Nullable HeapGuard heapGuard;

    protected Runner(Host host) {
        this.host = host;
    }

    /** Does the work, and gives the exit status. */
    protected abstract int work();

    /** One of the program's classes, for the place of an error that the JVM has raised. */
    public abstract @Nullable Class<?> named(String name);

    public final int runToEnd() {
        return runToEnd(false);
    }

    /**
     * With {@code trimsHeap}, for a JVM whose flags nobody has chosen for the program. It starts with a sixty-fourth of the machine's
     * memory and lets garbage fill most of that, each page of which the system has to clear first. After one early collection
     * the heap is small, and grows only as far as the program gains by it.
     */
    public final int runToEnd(boolean trimsHeap) {
        Thread thread = new Thread(null, this, "program", STACK_BYTES);
        thread.start();
        try {
            thread.join(TRIM_MILLISECONDS);
            Runtime runtime = Runtime.getRuntime();
            if (trimsHeap && thread.isAlive() && runtime.totalMemory() - runtime.freeMemory() < MOST_USED_FOR_TRIM) {
                runtime.gc();
            }
            thread.join(FIRST_POLL_MILLISECONDS);
            if (thread.isAlive()) {
                guardHeap(thread);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return status;
    }

    private void guardHeap(Thread program) throws InterruptedException {
        HeapGuard guard = new HeapGuard(program);
        heapGuard = guard;
        while (program.isAlive()) {
            guard.poll();
            program.join(POLL_MILLISECONDS);
        }
        guard.close();
    }

    @Override
    public final void run() {
        try {
            status = workUntilExit();
            host.output().flush();
        } catch (OutOfMemoryError exhausted) {
            status = FAILED;
            HeapGuard guard = heapGuard;
            if (guard != null) {
                guard.spendReserve();
            }
            host.printError(Trace.NONE.report(RuntimeErrors.OUT_OF_MEMORY));
        } catch (RuntimeException | Error thrown) {
            status = FAILED;
            status = new Ending(this, host).report(thrown);
        }
    }

    private int workUntilExit() {
        try {
            return work();
        } catch (RuntimeException thrown) {
            // A clause for it would have the verifier load the class at every start.
            if (thrown instanceof Exit exit) {
                return exit.status();
            }
            throw thrown;
        }
    }
}
