package org.theorylisp.compiler.machine.algorithms.search;

import java.util.concurrent.CancellationException;

/** The limits of a search that need not end. */
record Bounds(long longestPath) {
    /** What a configuration takes beside its symbols, with its place in a set and a queue. */
    static final int OVERHEAD_BYTES = 160;

    /** Whether a search that holds so many configurations, of so many bytes in all, has to stop. */
    boolean arePassed(int configurations, long bytes) {
        heedInterrupt();
        long most = longestPath == Long.MAX_VALUE ? Search.USUAL_LIMIT : Math.max(Search.USUAL_LIMIT, longestPath);
        return configurations >= most || bytes > Runtime.getRuntime().maxMemory() / 3;
    }

    static void heedInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
    }
}
