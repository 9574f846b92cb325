package org.theorylisp.runtime.abi;

import java.util.Arrays;

/**
 * Follows, through a series of steps, how near the {@link Counters} come to changing the outcome of a test.
 *
 * <p>Each condition has a lane of sixteen bits. In a <i>slack</i>, that has how far the condition's sum may go towards zero
 * and keep its sign. One addition then tells whether all the tests of a series would go as they did when it was learned,
 * and another applies the series.
 */
final class Drift {
    /** A slack of 0 in every lane. */
    static final long PASSED = 0x8000800080008000L;

    /** In the place of {@link #lowest}: no slack allows it. */
    static final long NEVER = -0x6000;

    /** A greater distance counts as this. */
    static final int MOST_SLACK = 0x2000;

    static final int LANE_BITS = 16;

    /** The second bit of each lane stops a slack that has grown before it can overflow. */
    private static final long CHECKED = 0xc000c000c000c000L;

    /** How far one series may move a sum. */
    private static final int FURTHEST = 0x800;

    /** The lowest point of a sum that is not tested. It stops a slack that has shrunk before it can overflow. */
    private static final int UNTESTED = 0x1000;

    private final long[][] effects;
    private final int countBits;
    private final long[] lowest;
    private long[] moved;
    private long[] ahead;

    /** For a machine that tests no counter. */
    Drift() {
        this(new long[0][], StepTable.COUNT_BITS);
    }

    /** By condition and tally, the effects are how far the tally takes the sum away from zero. */
    Drift(long[][] effects, int countBits) {
        this.effects = effects;
        this.countBits = countBits;
        this.lowest = new long[effects.length];
        this.moved = new long[effects.length];
        this.ahead = new long[effects.length];
    }

    static boolean allows(long slack, long lowest) {
        return ((slack + lowest) & CHECKED) == PASSED;
    }

    boolean hasLanes() {
        return effects.length > 0;
    }

    /** Starts a series. */
    void begin() {
        Arrays.fill(lowest, UNTESTED);
        Arrays.fill(moved, 0);
    }

    /** Adds a step, given the bits of the conditions that it tests. False, and it is not added, if it goes too far. */
    boolean follow(int tested, long counts) {
        for (int i = 0; i < effects.length; i++) {
            ahead[i] = moved[i];
            for (int tally = 0; tally < effects[i].length; tally++) {
                ahead[i] += effects[i][tally]
                        * ((counts >>> (countBits * (tally + 1) % Long.SIZE)) & ((1 << countBits) - 1));
            }
            if (Math.abs(ahead[i]) > FURTHEST) {
                return false;
            }
        }
        for (int i = 0; i < effects.length; i++) {
            lowest[i] = ((tested >> i) & 1) == 0 ? lowest[i] : Math.min(lowest[i], moved[i]);
        }
        long[] before = moved;
        moved = ahead;
        ahead = before;
        return true;
    }

    /** By lane, the least that the series had added to a sum's distance from zero when it tested that. */
    long lowest() {
        return inLanes(lowest);
    }

    /** What the whole series adds to a slack. */
    long change() {
        return inLanes(moved);
    }

    private static long inLanes(long[] values) {
        long lanes = 0;
        for (int i = 0; i < values.length; i++) {
            lanes += values[i] << (LANE_BITS * i);
        }
        return lanes;
    }
}
