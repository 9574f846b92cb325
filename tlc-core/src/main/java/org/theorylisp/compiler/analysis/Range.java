package org.theorylisp.compiler.analysis;

import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.runtime.abi.Wide;

/**
 * The bounds between which a value lies, if it is a small integer.
 *
 * <p>A bound of {@link #FAR} marks a <i>counter</i>: a number that started below 2^59, and has since moved by steps of at
 * most 8. It would take nearly 2^58 steps, which is years, to get as far as that bound. So a further step leaves the bound as it is.
 *
 * @param isSmall whether the value is sure to be a small integer
 */
public record Range(long low, long high, boolean isSmall) {
    /** Of what may be any value. */
    public static final Range ANY = new Range(Long.MIN_VALUE, Long.MAX_VALUE, false);

    static final Range SMALL = new Range(Long.MIN_VALUE, Long.MAX_VALUE, true);
    static final Range COUNT = new Range(0, Integer.MAX_VALUE, true);

    /** Where no value arrives. */
    static final Range NONE = new Range(1, 0, true);

    private static final long NEAR = 1L << 59;
    private static final long FAR = 1L << 61;
    private static final Range STEP = new Range(-8, 8, true);

    /** The bounds that a growing range jumps to. */
    private static final long[] LIMITS = {-1, 0, 1, 1 << 30, Integer.MAX_VALUE, FAR};

    static Range of(Object constant) {
        return constant instanceof Long integer ? between(integer, integer) : ANY;
    }

    /** Never a counter's. */
    private static Range between(long low, long high) {
        return new Range(
                low < -NEAR ? Math.min(low, -FAR - 1) : Math.min(low, NEAR),
                high > NEAR ? Math.max(high, FAR + 1) : Math.max(high, -NEAR),
                true);
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Whether the value fits an {@code int}, if it is a small integer. */
    public boolean fitsInt() {
        return COUNT.high >= high && -COUNT.high - 1 <= low;
    }

    boolean contains(Range other) {
        return other.isEmpty() || (low <= other.low && high >= other.high && (other.isSmall || !isSmall));
    }

    Range union(Range other) {
        if (contains(other) || other.contains(this)) {
            return contains(other) ? this : other;
        }
        return new Range(Math.min(low, other.low), Math.max(high, other.high), isSmall && other.isSmall);
    }

    /** The union, with each bound that has to move taken on to the next limit, so that it moves only a few times. */
    Range widen(Range other) {
        Range both = union(other);
        if (!both.isSmall) {
            return ANY;
        }
        long top = both.high == high ? high : Long.MAX_VALUE;
        long bottom = both.low == low ? low : Long.MIN_VALUE;
        for (long limit : LIMITS) {
            top = limit >= both.high ? Math.min(top, limit) : top;
            bottom = -limit <= both.low ? Math.max(bottom, -limit) : bottom;
        }
        return new Range(bottom, top, true);
    }

    /** What is left if the value is at most another, which is surely small; with {@code strictly}, below it. */
    Range atMost(Range other, boolean strictly) {
        long bound = strictly && other.high != FAR && other.high != FAR + 1 ? other.high - 1 : other.high;
        return cut(low, other.isEmpty() ? high : Math.min(high, bound));
    }

    /** Likewise. */
    Range atLeast(Range other, boolean strictly) {
        long bound = strictly && other.low != -FAR && other.low != -FAR - 1 ? other.low + 1 : other.low;
        return cut(other.isEmpty() ? low : Math.max(low, bound), high);
    }

    /** What is left if the value differs from another, which is surely small. */
    Range without(Range other) {
        if (other.low != other.high) {
            return this;
        }
        return cut(low == other.low ? low + 1 : low, high == other.high ? high - 1 : high);
    }

    /** A value that is no small integer may pass a test that none does. */
    private Range cut(long from, long to) {
        return from <= to ? new Range(from, to, isSmall) : isSmall ? NONE : this;
    }

    /**
     * The results of an arithmetic operation on small integers from the two ranges. It is {@link #ANY} if it may overflow.
     *
     * @param counts whether the operation is done one step at a time, so that a counter stays one
     */
    Range apply(Intrinsic operation, Range other, boolean counts) {
        if (isEmpty() || other.isEmpty()) {
            return NONE;
        }
        return switch (operation) {
            case ADD -> counts && STEP.contains(this) ? other.plus(this, true) : plus(other, counts);
            case SUBTRACT -> minus(other, counts);
            case MULTIPLY -> times(other);
            case MINIMUM -> new Range(Math.min(low, other.low), Math.min(high, other.high), true);
            case MAXIMUM -> new Range(Math.max(low, other.low), Math.max(high, other.high), true);
            case MODULO -> remainder(other);
            case QUOTIENT, FLOOR_QUOTIENT -> quotient(other);
            default -> ANY;
        };
    }

    /** Of the value and its negative. */
    Range mirrored() {
        return isEmpty() ? NONE : !isSmall || low == Long.MIN_VALUE ? ANY : union(new Range(-high, -low, true));
    }

    private Range plus(Range other, boolean counts) {
        if (!Wide.sumFits(low, other.low) || !Wide.sumFits(high, other.high)) {
            return ANY;
        }
        Range sum = between(low + other.low, high + other.high);
        return counts && other.low >= STEP.low && other.high <= STEP.high
                ? new Range(low == -FAR ? low : sum.low, high == FAR ? high : sum.high, true)
                : sum;
    }

    private Range minus(Range other, boolean counts) {
        return other.low == Long.MIN_VALUE
                ? ANY
                : apply(Intrinsic.ADD, new Range(-other.high, -other.low, true), counts);
    }

    private Range times(Range other) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (long left : new long[] {low, high}) {
            for (long right : new long[] {other.low, other.high}) {
                if (!Wide.productFits(left, right)) {
                    return ANY;
                }
                least = Math.min(least, left * right);
                greatest = Math.max(greatest, left * right);
            }
        }
        return between(least, greatest);
    }

    /** It has the sign of the dividend. */
    private Range remainder(Range divisor) {
        if (divisor.low < 0) {
            return SMALL;
        }
        long most = Math.max(0, divisor.high - 1);
        return between(low >= 0 ? 0 : -most, high <= 0 ? 0 : most);
    }

    /** Rounded either way. */
    private Range quotient(Range divisor) {
        long least = Math.max(1, divisor.low);
        return divisor.low < 0 ? ANY : between(Math.min(0, Math.floorDiv(low, least)), Math.max(0, high / least));
    }
}
