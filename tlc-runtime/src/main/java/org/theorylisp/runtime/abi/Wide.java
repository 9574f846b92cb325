package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/**
 * Values as two words, {@code (ref, bits)}, so that numbers need no box. If {@code ref} is null, {@code bits} is an
 * integer; if it is {@link #REAL}, a double's bits; if it is {@link #WHOLE}, the value of a whole rational;
 * else {@code ref} is the value, and may be a boxed number. A method
 * returns {@code ref} and leaves {@code bits} in the {@link Context}.
 *
 * <p>Compiled code does small-integer arithmetic itself, and comes here for the rest.
 */
public final class Wide {
    /** The {@code ref} of an unboxed real. */
    public static final Object REAL = new Object();

    /** The {@code ref} of a rational whose denominator is 1, as {@code (/ n 2)} gives for an even {@code n}. */
    static final Object WHOLE = new Object();

    private Wide() {}

    public static Object box(@Nullable Object ref, long bits) {
        if (ref == null) {
            return bits;
        }
        return (ref == REAL || ref == WHOLE) ? boxMarked(ref, bits) : ref;
    }

    /** Apart, so that {@link #box} stays within the 35 bytes that the JIT always inlines. */
    private static Object boxMarked(Object marker, long bits) {
        return marker == REAL ? (Object) Double.longBitsToDouble(bits) : Rational.whole(bits);
    }

    /** Boxes a result, reading the context only after the call that gave {@code ref}. */
    public static Object boxResult(@Nullable Object ref, Context context) {
        return box(ref, context.bits);
    }

    public static @Nullable Object result(@Nullable Object ref, long bits, Context context) {
        context.bits = bits;
        return ref;
    }

    public static @Nullable Object unboxedRef(@Nullable Object ref) {
        if (ref instanceof Long) {
            return null;
        }
        return ref instanceof Double ? REAL : ref;
    }

    public static long unboxedBits(@Nullable Object ref, long bits) {
        if (ref instanceof Long integer) {
            return integer;
        }
        return ref instanceof Double real ? Double.doubleToRawLongBits(real) : bits;
    }

    public static double toReal(@Nullable Object ref, long bits, String operation) {
        if (ref == REAL) {
            return Double.longBitsToDouble(bits);
        }
        return ref == null || ref == WHOLE ? (double) bits : boxedToReal(ref, operation);
    }

    private static double boxedToReal(Object value, String operation) {
        return value instanceof Double real ? real : Numbers.toReal(value, operation);
    }

    public static boolean isTrue(Object condition) {
        if (condition == Boolean.TRUE) {
            return true;
        }
        if (condition == Boolean.FALSE) {
            return false;
        }
        throw notBoolean(condition);
    }

    /** Apart, so that {@link #isTrue} stays within the 35 bytes that the JIT always inlines. */
    private static Failure notBoolean(Object condition) {
        return new Failure(RuntimeErrors.CONDITION_TYPE, Printer.brief(condition));
    }

    public static boolean sumFits(long x, long y) {
        long sum = x + y;
        return ((x ^ sum) & (y ^ sum)) >= 0;
    }

    public static boolean differenceFits(long x, long y) {
        return ((x ^ y) & (x ^ (x - y))) >= 0;
    }

    public static boolean productFits(long x, long y) {
        return Math.multiplyHigh(x, y) == (x * y) >> 63;
    }

    public static @Nullable Object add(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return (areUnboxedWhole(a, b) && sumFits(x, y))
                ? result(wider(a, b), x + y, context)
                : addAny(context, a, x, b, y);
    }

    private static @Nullable Object addAny(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(toReal(a, x, "+") + toReal(b, y, "+"), context);
        }
        return unbox(Numbers.add(box(a, x), box(b, y)), context);
    }

    public static @Nullable Object subtract(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return (areUnboxedWhole(a, b) && differenceFits(x, y))
                ? result(wider(a, b), x - y, context)
                : subtractAny(context, a, x, b, y);
    }

    private static @Nullable Object subtractAny(
            Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(toReal(a, x, "-") - toReal(b, y, "-"), context);
        }
        return unbox(Numbers.subtract(box(a, x), box(b, y)), context);
    }

    public static @Nullable Object multiply(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return (areUnboxedWhole(a, b) && productFits(x, y))
                ? result(wider(a, b), x * y, context)
                : multiplyAny(context, a, x, b, y);
    }

    private static @Nullable Object multiplyAny(
            Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(toReal(a, x, "*") * toReal(b, y, "*"), context);
        }
        return unbox(Numbers.multiply(box(a, x), box(b, y)), context);
    }

    public static @Nullable Object divide(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return (areUnboxedWhole(a, b) && y > 0 && x % y == 0)
                ? result(WHOLE, x / y, context)
                : divideAny(context, a, x, b, y);
    }

    private static @Nullable Object divideAny(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(toReal(a, x, "/") / toReal(b, y, "/"), context);
        }
        if (isWhole(a) && isWhole(b) && small(b, y) > 0 && small(a, x) % small(b, y) == 0) {
            return result(WHOLE, small(a, x) / small(b, y), context);
        }
        return Numbers.divide(box(a, x), box(b, y));
    }

    public static @Nullable Object modulo(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areUnboxedWhole(a, b) && y > 0) {
            return result(null, x % y, context);
        }
        return unbox(Numbers.modulo(box(a, x), box(b, y)), context);
    }

    public static @Nullable Object quotient(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areUnboxedWhole(a, b) && y > 0) {
            return result(null, x / y, context);
        }
        return unbox(Numbers.quotient(box(a, x), box(b, y)), context);
    }

    /** It is a real if either is. */
    public static @Nullable Object smaller(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(smallerReal(toReal(a, x, "min"), toReal(b, y, "min")), context);
        }
        return unbox(compare(a, x, b, y, "min") > 0 ? box(b, y) : box(a, x), context);
    }

    /** Likewise. */
    public static @Nullable Object larger(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (isReal(a) || isReal(b)) {
            return real(largerReal(toReal(a, x, "max"), toReal(b, y, "max")), context);
        }
        return unbox(compare(a, x, b, y, "max") < 0 ? box(b, y) : box(a, x), context);
    }

    /** Of equal reals, such as the two zeros, it gives the first. Of nan and any other, nan. */
    public static double smallerReal(double x, double y) {
        return x <= y ? x : Math.min(x, y);
    }

    /** Likewise. */
    public static double largerReal(double x, double y) {
        return x >= y ? x : Math.max(x, y);
    }

    /** Whether one is a real and the other a small integer, with or without their boxes. */
    public static boolean areMixed(@Nullable Object a, @Nullable Object b) {
        return isReal(a) ? isSmall(b) : isReal(b) && isSmall(a);
    }

    /** Of either of two that {@link #areMixed}. Like that, it is short enough for the JIT to inline where it seldom runs. */
    public static double widen(@Nullable Object ref, long bits) {
        return ref == null ? (double) bits : ref == REAL ? Double.longBitsToDouble(bits) : unboxReal(ref);
    }

    private static double unboxReal(Object boxed) {
        return boxed instanceof Double real ? real : (double) (Long) boxed;
    }

    private static boolean isSmall(@Nullable Object ref) {
        return ref == null || ref instanceof Long;
    }

    /** Subtracts from zero, so that a real zero stays positive. */
    public static @Nullable Object negate(Context context, @Nullable Object a, long x) {
        return subtract(context, null, 0, a, x);
    }

    /** For a positive divisor. Many processors divide 32-bit numbers several times as fast. */
    public static long remainder(long x, long y) {
        return (x | y) >>> (Integer.SIZE - 1) == 0 ? (int) x % (int) y : x % y;
    }

    /** For a positive divisor. */
    public static long floorQuotient(long x, long y) {
        return x >= 0 ? x / y : Math.floorDiv(x, y);
    }

    public static boolean less(@Nullable Object a, long x, @Nullable Object b, long y) {
        return (isReal(a) || isReal(b)) ? toReal(a, x, "<") < toReal(b, y, "<") : compare(a, x, b, y, "<") < 0;
    }

    public static boolean lessOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return (isReal(a) || isReal(b)) ? toReal(a, x, "<=") <= toReal(b, y, "<=") : compare(a, x, b, y, "<=") <= 0;
    }

    public static boolean greater(@Nullable Object a, long x, @Nullable Object b, long y) {
        return (isReal(a) || isReal(b)) ? toReal(a, x, ">") > toReal(b, y, ">") : compare(a, x, b, y, ">") > 0;
    }

    public static boolean greaterOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return (isReal(a) || isReal(b)) ? toReal(a, x, ">=") >= toReal(b, y, ">=") : compare(a, x, b, y, ">=") >= 0;
    }

    public static boolean equal(@Nullable Object a, long x, @Nullable Object b, long y) {
        if (areUnboxedWhole(a, b)) {
            return x == y;
        }
        if (a instanceof Text text) {
            return text.equals(b);
        }
        if (isWhole(a) && isWhole(b)) {
            return small(a, x) == small(b, y);
        }
        if (isReal(a) && isReal(b)) {
            return toReal(a, x, "=") == toReal(b, y, "=");
        }
        return Equality.equal(box(a, x), box(b, y));
    }

    private static double compare(@Nullable Object a, long x, @Nullable Object b, long y, String operation) {
        return isWhole(a) && isWhole(b)
                ? Long.compare(small(a, x), small(b, y))
                : Numbers.compare(box(a, x), box(b, y), operation);
    }

    /** It reads no object, and so comes first. */
    private static boolean areUnboxedWhole(@Nullable Object a, @Nullable Object b) {
        return (a == null || a == WHOLE) && (b == null || b == WHOLE);
    }

    /** Whether it is an integer or a whole rational that {@link #small} can give. */
    private static boolean isWhole(@Nullable Object ref) {
        return ref == null || ref == WHOLE || ref instanceof Long;
    }

    private static long small(@Nullable Object ref, long bits) {
        return ref instanceof Long boxed ? boxed : bits;
    }

    /** A rational operand makes the result rational. */
    private static @Nullable Object wider(@Nullable Object a, @Nullable Object b) {
        return a == WHOLE || b == WHOLE ? WHOLE : null;
    }

    private static boolean isReal(@Nullable Object ref) {
        return ref == REAL || ref instanceof Double;
    }

    private static Object real(double value, Context context) {
        context.bits = Double.doubleToRawLongBits(value);
        return REAL;
    }

    private static @Nullable Object unbox(Object number, Context context) {
        return result(unboxedRef(number), unboxedBits(number, 0), context);
    }
}
