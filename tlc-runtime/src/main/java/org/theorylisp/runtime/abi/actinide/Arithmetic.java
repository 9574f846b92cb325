package org.theorylisp.runtime.abi.actinide;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.actinide.Decimals;
import org.theorylisp.runtime.actinide.Equivalence;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;

/** Arithmetic on {@link Wide} integers and decimals. Compiled code does most of that on small integers itself. */
public final class Arithmetic {
    private Arithmetic() {}

    public static @Nullable Object add(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b) ? Wide.add(context, a, x, b, y) : Decimals.add(decimal(a, x, "+"), decimal(b, y, "+"));
    }

    public static @Nullable Object subtract(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b)
                ? Wide.subtract(context, a, x, b, y)
                : Decimals.subtract(decimal(a, x, "-"), decimal(b, y, "-"));
    }

    public static @Nullable Object multiply(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return areIntegers(a, b)
                ? Wide.multiply(context, a, x, b, y)
                : Decimals.multiply(decimal(a, x, "*"), decimal(b, y, "*"));
    }

    public static @Nullable Object negate(Context context, @Nullable Object a, long x) {
        return areIntegers(a, null) ? Wide.negate(context, a, x) : Decimals.negate(decimal(a, x, "-"));
    }

    /** Only integers round down. */
    public static @Nullable Object floorDivide(
            Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        if ((a == null || a instanceof Long) && (b == null || b instanceof Long) && Wide.unboxedBits(b, y) > 0) {
            return Wide.result(null, Math.floorDiv(Wide.unboxedBits(a, x), Wide.unboxedBits(b, y)), context);
        }
        if (!areIntegers(a, b)) {
            return Decimals.divide(decimal(a, x, "/"), decimal(b, y, "/"));
        }
        BigInteger divisor = Numbers.toInteger(Wide.box(b, y), "/");
        if (divisor.signum() == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO);
        }
        BigInteger[] parts = Numbers.toInteger(Wide.box(a, x), "/").divideAndRemainder(divisor);
        return Numbers.integer(parts[1].signum() * divisor.signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0]);
    }

    public static boolean less(@Nullable Object a, long x, @Nullable Object b, long y) {
        return compare(a, x, b, y, "<") < 0;
    }

    public static boolean lessOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return compare(a, x, b, y, "<=") <= 0;
    }

    public static boolean greater(@Nullable Object a, long x, @Nullable Object b, long y) {
        return compare(a, x, b, y, ">") > 0;
    }

    public static boolean greaterOrEqual(@Nullable Object a, long x, @Nullable Object b, long y) {
        return compare(a, x, b, y, ">=") >= 0;
    }

    public static boolean equal(@Nullable Object a, long x, @Nullable Object b, long y) {
        return (a == null && b == null) ? x == y : Equivalence.isEqual(Wide.box(a, x), Wide.box(b, y));
    }

    /** {@code +}, {@code -}, {@code *} or {@code /} of a list of any length that it takes. */
    public static Object fold(Context context, Object operator, Object numbers) {
        String name = operator.toString();
        if (!(numbers instanceof Pair first)) {
            return 0L;
        }
        Object result = first.car();
        for (Object rest = first; rest instanceof Pair pair; rest = pair.cdr()) {
            if (!Numbers.isInteger(pair.car())) {
                Decimals.of(pair.car(), name);
                result = name.equals("/") ? Decimals.of(result, name) : result;
            }
        }
        if (first.cdr() == Atom.NULL && name.equals("-")) {
            return Wide.boxResult(negate(context, result, 0), context);
        }
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            Object step = switch (name.charAt(0)) {
                case '+' -> add(context, result, 0, pair.car(), 0);
                case '-' -> subtract(context, result, 0, pair.car(), 0);
                case '*' -> multiply(context, result, 0, pair.car(), 0);
                default -> floorDivide(context, result, 0, pair.car(), 0);
            };
            result = Wide.boxResult(step, context);
        }
        return result;
    }

    private static double compare(@Nullable Object a, long x, @Nullable Object b, long y, String operation) {
        return areIntegers(a, b)
                ? Numbers.compare(Wide.box(a, x), Wide.box(b, y), operation)
                : decimal(a, x, operation)
                        .value()
                        .compareTo(decimal(b, y, operation).value());
    }

    private static boolean areIntegers(@Nullable Object a, @Nullable Object b) {
        return (a == null || Numbers.isInteger(a)) && (b == null || Numbers.isInteger(b));
    }

    private static Decimal decimal(@Nullable Object ref, long bits, String operation) {
        return Decimals.of(Wide.box(ref, bits), operation);
    }
}
