package org.theorylisp.runtime.abi.muon;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/** The native actions on numbers, with {@link Wide} operands. Compiled code does the commonest cases in line. */
public final class Arithmetic {
    private Arithmetic() {}

    public static @Nullable Object add(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "+") && !Wide.sumFits(integer(a, x), integer(b, y))) {
            throw overflow("+");
        }
        return Wide.add(context, a, x, b, y);
    }

    public static @Nullable Object subtract(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "-") && !Wide.differenceFits(integer(a, x), integer(b, y))) {
            throw overflow("-");
        }
        return Wide.subtract(context, a, x, b, y);
    }

    public static @Nullable Object multiply(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "*") && !Wide.productFits(integer(a, x), integer(b, y))) {
            throw overflow("*");
        }
        return Wide.multiply(context, a, x, b, y);
    }

    public static @Nullable Object divide(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "/") && integer(a, x) % divisor(b, y, "/") == 0) {
            return Wide.result(null, wholeTimes(integer(a, x), integer(b, y), "/"), context);
        }
        return real(Wide.toReal(a, x, "/") / Wide.toReal(b, y, "/"), context);
    }

    public static @Nullable Object quotient(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "div")) {
            return Wide.result(null, wholeTimes(integer(a, x), divisor(b, y, "div"), "div"), context);
        }
        double ratio = Wide.toReal(a, x, "div") / Wide.toReal(b, y, "div");
        return real(ratio < 0 ? Math.ceil(ratio) : Math.floor(ratio), context);
    }

    public static @Nullable Object modulo(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if (areIntegers(a, b, "mod")) {
            return Wide.result(null, Math.floorMod(integer(a, x), divisor(b, y, "mod")), context);
        }
        double divisor = Wide.toReal(b, y, "mod");
        double remainder = Wide.toReal(a, x, "mod") % divisor;
        return real(remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder, context);
    }

    public static boolean less(@Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b, "<") ? integer(a, x) < integer(b, y) : Wide.less(a, x, b, y);
    }

    public static boolean lessOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b, "<=") ? integer(a, x) <= integer(b, y) : Wide.lessOrEqual(a, x, b, y);
    }

    public static boolean greater(@Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b, ">") ? integer(a, x) > integer(b, y) : Wide.greater(a, x, b, y);
    }

    public static boolean greaterOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b, ">=") ? integer(a, x) >= integer(b, y) : Wide.greaterOrEqual(a, x, b, y);
    }

    public static boolean equal(@Nullable Object a, long x, @Nullable Object b, long y) {
        return Terms.equal(Wide.box(a, x), Wide.box(b, y));
    }

    /** Fails unless both are numbers. */
    private static boolean areIntegers(@Nullable Object a, @Nullable Object b, String action) {
        boolean first = isInteger(a, action);
        return isInteger(b, action) && first;
    }

    private static boolean isInteger(@Nullable Object ref, String action) {
        if (ref == null || ref instanceof Long) {
            return true;
        }
        if (ref == Wide.REAL || ref instanceof Double) {
            return false;
        }
        throw Terms.expected(action, "a number", ref);
    }

    private static long integer(@Nullable Object ref, long bits) {
        return ref == null ? bits : (Long) ref;
    }

    private static long divisor(@Nullable Object ref, long bits, String action) {
        long divisor = integer(ref, bits);
        if (divisor == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO_IN, action);
        }
        return divisor;
    }

    private static long wholeTimes(long dividend, long divisor, String action) {
        if (dividend == Long.MIN_VALUE && divisor == -1) {
            throw overflow(action);
        }
        return dividend / divisor;
    }

    private static @Nullable Object real(double value, Context context) {
        return Wide.result(Wide.REAL, Double.doubleToRawLongBits(value), context);
    }

    static Failure overflow(String action) {
        return new Failure(RuntimeErrors.OVERFLOW, action);
    }
}
