package org.theorylisp.runtime.abi;

/**
 * What a machine's {@link StepCache}s run on: the moves of compiled code that they have saved, less the cost of their
 * look-ups, misses and exits.
 */
final class Credit {
    /** How many moves a machine makes before a cache is first tried. */
    static final int FIRST_WAIT = 1 << 15;

    private static final int LONGEST_WAIT = 1 << 26;
    private static final int EXIT_COST = 24;

    /** A try that fails costs at most the wait before it, divided by this. */
    private static final int SHARE = 8;

    private int wait = FIRST_WAIT;
    private long balance = FIRST_WAIT / SHARE;

    boolean isLeft() {
        return balance > 0;
    }

    void add(long saved) {
        balance = Math.min(wait / SHARE, balance + saved);
    }

    /** After an exit: how many moves to make before the next run. That is the short wait while the caches pay; else it doubles. */
    int nextWait(int shortWait) {
        balance -= EXIT_COST;
        if (balance > 0) {
            return shortWait;
        }
        wait = Math.min(2 * wait, LONGEST_WAIT);
        balance = wait / SHARE;
        return wait;
    }
}
