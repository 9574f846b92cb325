package org.theorylisp.runtime.abi;

/** The steps of a one-tape machine that need none of its code, as a {@link WindowCache} takes them. */
abstract class StepTable {
    /** How wide each of the four numbers in {@link #counts} is. */
    static final int COUNT_BITS = 16;

    static final long COUNT_MASK = (1 << COUNT_BITS) - 1;

    /** What a state does on a cell other than cell 0, in the form of a {@link TransitionTable}'s entry. */
    abstract int entry(int row, int code);

    /** For that entry, from the lowest bits up: the steps that a meter counts, and how often each tally is run. */
    abstract long counts(int row, int code);

    /** For that entry, the bits of the conditions of the {@link Counters} on which it depends. */
    int tested(int row, int code) {
        return 0;
    }

    /** For when more has been learned. */
    void forget() {}
}
