package org.theorylisp.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.theorylisp.runtime.report.RuntimeErrors;

/** Arithmetic over the whole tower. The wider operand decides: integer, then rational, then real. */
public final class Numbers {
    private static final int INTEGER = 0;
    private static final int RATIONAL = 1;
    private static final int REAL = 2;

    private Numbers() {}

    public static boolean isInteger(Object value) {
        return value instanceof Long || value instanceof BigInteger;
    }

    public static boolean isNumber(Object value) {
        return isInteger(value) || value instanceof Double || value instanceof Rational;
    }

    public static Object integer(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    public static Object add(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y && ((x ^ (x + y)) & (y ^ (x + y))) >= 0) {
            return x + y;
        }
        return switch (level(a, b, "+")) {
            case INTEGER -> integer(toInteger(a, "+").add(toInteger(b, "+")));
            case RATIONAL -> toRational(a).add(toRational(b));
            default -> toReal(a, "+") + toReal(b, "+");
        };
    }

    public static Object subtract(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y && ((x ^ y) & (x ^ (x - y))) >= 0) {
            return x - y;
        }
        return switch (level(a, b, "-")) {
            case INTEGER -> integer(toInteger(a, "-").subtract(toInteger(b, "-")));
            case RATIONAL -> toRational(a).add(toRational(b).negate());
            default -> toReal(a, "-") - toReal(b, "-");
        };
    }

    public static Object multiply(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y && Math.multiplyHigh(x, y) == (x * y) >> 63) {
            return x * y;
        }
        return switch (level(a, b, "*")) {
            case INTEGER -> integer(toInteger(a, "*").multiply(toInteger(b, "*")));
            case RATIONAL -> toRational(a).multiply(toRational(b));
            default -> toReal(a, "*") * toReal(b, "*");
        };
    }

    public static Object divide(Object a, Object b) {
        if (level(a, b, "/") == REAL) {
            return toReal(a, "/") / toReal(b, "/");
        }
        return toRational(a).divide(toRational(b));
    }

    public static Object modulo(Object a, Object b) {
        if (a instanceof Rational whole && whole.narrowed() instanceof Long x && b instanceof Long y && y != 0) {
            return x % y;
        }
        if (a instanceof Long x && b instanceof Long y && y != 0) {
            return x % y;
        }
        return integer(toInteger(a, "modulo").remainder(divisor(b, "modulo")));
    }

    public static Object quotient(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y && y > 0) {
            return x / y;
        }
        return integer(toInteger(a, "quotient").divide(divisor(b, "quotient")));
    }

    private static BigInteger divisor(Object value, String operation) {
        BigInteger divisor = toInteger(value, operation);
        if (divisor.signum() == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO);
        }
        return divisor;
    }

    /** Negative, zero or positive as {@code a} is below, at or above {@code b}; NaN if either is NaN. */
    public static double compare(Object a, Object b, String operation) {
        if (a instanceof Long x && b instanceof Long y) {
            return Long.compare(x, y);
        }
        if (a instanceof Double x && b instanceof Double y) {
            return compare(x.doubleValue(), y.doubleValue());
        }
        return switch (level(a, b, operation)) {
            case INTEGER -> toInteger(a, operation).compareTo(toInteger(b, operation));
            case RATIONAL -> toRational(a).compare(toRational(b));
            default -> compare(toReal(a, operation), toReal(b, operation));
        };
    }

    public static double compare(double a, double b) {
        return a == b ? 0 : a - b; // The difference of equal infinities is NaN.
    }

    public static double toReal(Object value, String operation) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value instanceof Rational rational) {
            return rational.toReal();
        }
        throw Failure.expected(operation, "a number", value);
    }

    /** The value of an integer or a whole rational. */
    public static BigInteger toInteger(Object value, String operation) {
        if (value instanceof Long small) {
            return BigInteger.valueOf(small);
        }
        if (value instanceof BigInteger big) {
            return big;
        }
        if (value instanceof Rational rational && rational.isWhole()) {
            return rational.numerator();
        }
        throw Failure.expected(operation, "an integer", value);
    }

    /** As {@link #toInteger}, clamped to {@code long}: for counts and indexes, which the caller checks anyway. */
    public static long toCount(Object value, String operation) {
        if (value instanceof Long small) {
            return small;
        }
        BigInteger big = toInteger(value, operation);
        return big.bitLength() < Long.SIZE ? big.longValue() : big.signum() * Long.MAX_VALUE;
    }

    /** The integer that a whole real equals, and any other value as it is. The library counts with {@code =}. */
    public static Object exactIfWhole(Object value) {
        if (!(value instanceof Double real) || real != Math.rint(real) || real.isInfinite()) {
            return value;
        }
        return Math.abs(real) < 0x1p63 ? (Object) real.longValue() : integer(new BigDecimal(real).toBigInteger());
    }

    private static Rational toRational(Object exact) {
        return exact instanceof Rational rational ? rational : Rational.whole(exact);
    }

    private static int level(Object a, Object b, String operation) {
        return Math.max(level(a, operation), level(b, operation));
    }

    private static int level(Object value, String operation) {
        if (isInteger(value)) {
            return INTEGER;
        }
        if (value instanceof Double) {
            return REAL;
        }
        if (value instanceof Rational) {
            return RATIONAL;
        }
        throw Failure.expected(operation, "a number", value);
    }
}
