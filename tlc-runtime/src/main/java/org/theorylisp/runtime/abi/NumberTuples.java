package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.NumberTuple;

/**
 * Makes {@link NumberTuple}s of {@link Wide} values, or ordinary pairs unless all are of the given kind. Tests for one of some
 * shape and kind, and reads the bits of the items of one that has passed the test.
 */
public final class NumberTuples {
    /** A kind of item. */
    public static final long INTEGERS = 0;

    /** The other. */
    public static final long REALS = 1;

    private NumberTuples() {}

    public static Object ofPair(long kind, @Nullable Object a, long w, @Nullable Object b, long x) {
        return fits(kind, a) && fits(kind, b)
                ? new NumberTuple.Dotted(kind == REALS, bits(a, w), bits(b, x))
                : Core.cons(Wide.box(a, w), Wide.box(b, x));
    }

    public static Object ofTwo(long kind, @Nullable Object a, long w, @Nullable Object b, long x) {
        return fits(kind, a) && fits(kind, b)
                ? new NumberTuple.Two(kind == REALS, bits(a, w), bits(b, x))
                : Core.cons(Wide.box(a, w), Core.cons(Wide.box(b, x), Core.NULL));
    }

    public static Object ofThree(
            long kind, @Nullable Object a, long w, @Nullable Object b, long x, @Nullable Object c, long y) {
        return fits(kind, a) && fits(kind, b) && fits(kind, c)
                ? new NumberTuple.Three(kind == REALS, bits(a, w), bits(b, x), bits(c, y))
                : Tuples.ofThree(Wide.box(a, w), Wide.box(b, x), Wide.box(c, y));
    }

    public static Object ofFour(
            long kind,
            @Nullable Object a,
            long w,
            @Nullable Object b,
            long x,
            @Nullable Object c,
            long y,
            @Nullable Object d,
            long z) {
        return fits(kind, a) && fits(kind, b) && fits(kind, c) && fits(kind, d)
                ? new NumberTuple.Four(kind == REALS, bits(a, w), bits(b, x), bits(c, y), bits(d, z))
                : Tuples.ofFour(Wide.box(a, w), Wide.box(b, x), Wide.box(c, y), Wide.box(d, z));
    }

    public static boolean isPair(long kind, Object value) {
        return value instanceof NumberTuple.Dotted tuple && tuple.holdsReals == (kind == REALS);
    }

    public static boolean isTwo(long kind, Object value) {
        return value instanceof NumberTuple.Two tuple && tuple.holdsReals == (kind == REALS);
    }

    public static boolean isThree(long kind, Object value) {
        return value instanceof NumberTuple.Three tuple && tuple.holdsReals == (kind == REALS);
    }

    public static boolean isFour(long kind, Object value) {
        return value instanceof NumberTuple.Four tuple && tuple.holdsReals == (kind == REALS);
    }

    public static long first(Object tuple) {
        return ((NumberTuple) tuple).first;
    }

    /** Of a list, or the second half of a pair. */
    public static long second(Object tuple) {
        return ((NumberTuple) tuple).second;
    }

    public static long lastOfThree(Object tuple) {
        return ((NumberTuple.Three) tuple).third;
    }

    public static long thirdOfFour(Object tuple) {
        return ((NumberTuple.Four) tuple).third;
    }

    public static long lastOfFour(Object tuple) {
        return ((NumberTuple.Four) tuple).fourth;
    }

    public static double real(long bits) {
        return Double.longBitsToDouble(bits);
    }

    private static boolean fits(long kind, @Nullable Object ref) {
        return kind == REALS ? ref == Wide.REAL || ref instanceof Double : ref == null || ref instanceof Long;
    }

    private static long bits(@Nullable Object ref, long bits) {
        return ref == null || ref == Wide.REAL ? bits : Wide.unboxedBits(ref, bits);
    }
}
