package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;

/**
 * The cells and variables that a machine's tests compute with, and its <i>conditions</i>: sums of their multiples, whose
 * signs decide those tests. A {@link StepCache} holds for one set of signs.
 */
public final class Counters {
    /** Each has a lane in a {@link Drift}. */
    public static final int MOST_CONDITIONS = Long.SIZE / Drift.LANE_BITS;

    /** With this and the next two bounds no sum overflows. */
    public static final int MOST_COUNTERS = 8;

    /** Of a counter in a sum. */
    public static final int LARGEST_FACTOR = 1 << 10;

    /** In a sum. */
    public static final long LARGEST_CONSTANT = 1L << 60;

    // A set of signs has two bits for each condition.
    static final int SIGN_BITS = 2;
    static final int NEGATIVE = 1;
    static final int POSITIVE = 2;

    /** The sign of a sum that is zero, and that no tally changes. One that could change has none, and its tests are exits. */
    static final int ZERO = 3;

    /** In the place of a set of signs: some counter is no small integer. */
    static final int NOT_INTEGERS = -1;

    private static final long LARGEST_VALUE = 1L << 48;

    /** As of the last {@link #signs}. */
    long slack;

    /** As {@link Tallies#cell} takes them; or negative, the complement of an input's index. */
    private final int[] sources;

    private final @Nullable Object[] inputs;
    private final long[] values;
    private final long[] constants;

    /** By condition and counter. */
    private final long[][] factors;

    /** By condition and tally, what the tally adds to the sum. */
    private final long[][] effects;

    private final boolean[] changes;

    /** The data is the number of conditions, and for each its constant and its factors. */
    Counters(int[] sources, Packed data, @Nullable Object[] inputs, int[] tallyCells, int[] tallyAmounts) {
        this.sources = sources;
        this.inputs = inputs;
        this.values = new long[sources.length];
        this.constants = new long[data.number()];
        this.factors = new long[constants.length][sources.length];
        this.effects = new long[constants.length][tallyCells.length];
        this.changes = new boolean[constants.length];
        for (int i = 0; i < constants.length; i++) {
            constants[i] = data.wideNumber();
            for (int counter = 0; counter < sources.length; counter++) {
                factors[i][counter] = data.number();
                for (int tally = 0; tally < tallyCells.length; tally++) {
                    effects[i][tally] +=
                            tallyCells[tally] == sources[counter] ? factors[i][counter] * tallyAmounts[tally] : 0;
                    changes[i] |= effects[i][tally] != 0;
                }
            }
        }
    }

    /** One more than the highest set of signs. */
    int signSets() {
        return 1 << (SIGN_BITS * constants.length);
    }

    static int signOf(int condition, int signs) {
        return signs == NOT_INTEGERS ? 0 : (signs >> (SIGN_BITS * condition)) & ZERO;
    }

    /** Gives the conditions' signs as they are now, and sets the {@link #slack}. */
    int signs(Context context) {
        slack = Drift.PASSED;
        for (int counter = 0; counter < sources.length; counter++) {
            values[counter] = valueOf(context, sources[counter]);
            if (values[counter] >= LARGEST_VALUE || values[counter] <= -LARGEST_VALUE) {
                return NOT_INTEGERS;
            }
        }
        int signs = 0;
        for (int i = 0; i < constants.length; i++) {
            long sum = constants[i];
            for (int counter = 0; counter < sources.length; counter++) {
                sum += factors[i][counter] * values[counter];
            }
            signs |= (sum < 0 ? NEGATIVE : sum > 0 ? POSITIVE : changes[i] ? 0 : ZERO) << (SIGN_BITS * i);
            slack += (sum == 0 ? 0 : Math.min(Math.abs(sum) - 1, Drift.MOST_SLACK)) << (Drift.LANE_BITS * i);
        }
        return signs;
    }

    private long valueOf(Context context, int source) {
        if (source < 0) {
            return inputs[~source] instanceof Long integer ? integer : LARGEST_VALUE;
        }
        Cell cell = Tallies.cell(context, source);
        return cell.ref == null ? cell.bits : LARGEST_VALUE;
    }

    /** For the series of steps that are learned under these signs. */
    Drift drift(int signs, int countBits) {
        long[][] away = new long[effects.length][];
        for (int i = 0; i < effects.length; i++) {
            int sign = signOf(i, signs);
            away[i] = effects[i].clone();
            for (int tally = 0; tally < away[i].length; tally++) {
                away[i][tally] *= sign == POSITIVE ? 1 : sign == NEGATIVE ? -1 : 0;
            }
        }
        return new Drift(away, countBits);
    }
}
