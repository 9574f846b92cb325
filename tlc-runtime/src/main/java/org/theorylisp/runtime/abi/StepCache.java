package org.theorylisp.runtime.abi;

/** Takes many of a machine's steps for one look-up, as far as one that needs the machine's code: an <i>exit</i>. */
abstract class StepCache {
    /** Once a sum of {@linkplain StepTable#counts counts} has one of these bits, more might overflow it. */
    static final long NEARLY_FULL = 0x8000800080008000L;

    final Credit credit;

    /** How far the counters are from changing a test's outcome, in the lanes of {@link Drift}. A run takes it over. */
    long slack = Drift.PASSED;

    /** Off if the lowest of the counts is that of a last tally. */
    boolean hasMeterLane = true;

    /** The counts of the last run, without the meter's. */
    long tallies;

    /** How many moves compiled code is to make after the last run, if the cache pays. */
    int shortWait;

    StepCache(Credit credit) {
        this.credit = credit;
    }

    /** For when more steps have become known. */
    abstract void clear();

    /** How often the last run ran the tally with this index. */
    long times(int tally) {
        return (tallies >>> ((tally + 1) * StepTable.COUNT_BITS % Long.SIZE)) & StepTable.COUNT_MASK;
    }

    /** Adds to the tallies, and has the tape's meter count the steps. */
    final void count(Tape tape, long counts) {
        if (!hasMeterLane) {
            tallies += counts;
            return;
        }
        if (tape.meter != null) {
            tape.meter.fuel -= counts & StepTable.COUNT_MASK;
        }
        tallies += counts & ~StepTable.COUNT_MASK;
    }

    final int nextWait() {
        return credit.nextWait(Math.max(shortWait, 1));
    }
}
