package org.theorylisp.compiler.lang.theory.expand;

/**
 * Says when one form's expansion has taken half of the memory that was left for it. Nothing could be compiled from that
 * much, and going on would only make the collector thrash.
 */
final class HeapWatch {
    private final Runtime runtime = Runtime.getRuntime();
    private final long most;

    /** What the heap holds already may be a host's. */
    HeapWatch() {
        long taken = holdsMoreThan(runtime.maxMemory() / 4) ? used() : 0;
        most = taken + (runtime.maxMemory() - taken) / 2;
    }

    boolean isExhausted() {
        return holdsMoreThan(most);
    }

    private boolean holdsMoreThan(long bytes) {
        if (used() > bytes) {
            runtime.gc();
        }
        return used() > bytes;
    }

    private long used() {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
