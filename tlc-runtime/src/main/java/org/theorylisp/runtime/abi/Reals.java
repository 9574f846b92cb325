package org.theorylisp.runtime.abi;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;

/** The functions of C's mathematics library that Java's lacks, and conversions between kinds of number. */
public final class Reals {
    private static final double SQRT_PI = Math.sqrt(Math.PI);

    /** Beyond this a square would overflow, and adding 1 to it changes nothing. */
    private static final double HUGE = 1e150;

    /** Below this erf's series converges quickly, above it erfc's continued fraction. */
    private static final double ERF_SPLIT = 2;

    private static final int FRACTION_TERMS = 120;

    /** From here on Stirling's series is as exact as a double. */
    private static final double STIRLING_START = 20;

    private static final double LARGEST_GAMMA_ARGUMENT = 172;

    private Reals() {}

    public static double acosh(double x) {
        if (x < 1) {
            return Double.NaN;
        }
        return x > HUGE ? Math.log(x) + Math.log(2) : Math.log1p(x - 1 + Math.sqrt((x - 1) * (x + 1)));
    }

    public static double asinh(double x) {
        double a = Math.abs(x);
        double result = a > HUGE ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
        return Math.copySign(result, x);
    }

    public static double atanh(double x) {
        return (Math.log1p(x) - Math.log1p(-x)) / 2;
    }

    public static double erf(double x) {
        if (Math.abs(x) >= ERF_SPLIT) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        double term = x;
        double sum = x;
        for (int n = 3; Math.abs(term) > Math.ulp(sum); n += 2) {
            term *= 2 * x * x / n;
            sum += term;
        }
        return 2 / SQRT_PI * Math.exp(-x * x) * sum;
    }

    public static double erfc(double x) {
        if (x < ERF_SPLIT) {
            return 1 - erf(x);
        }
        double fraction = x;
        for (int n = FRACTION_TERMS; n > 0; n--) {
            fraction = x + n / 2.0 / fraction;
        }
        return Math.exp(-x * x) / SQRT_PI / fraction;
    }

    public static double tgamma(double x) {
        if (x == 0) {
            return 1 / x;
        }
        if (x < 0) {
            return x == Math.rint(x) ? Double.NaN : Math.PI / (sinPi(x) * tgamma(1 - x));
        }
        if (x >= LARGEST_GAMMA_ARGUMENT) {
            return Double.POSITIVE_INFINITY;
        }
        if (x == Math.rint(x)) {
            BigInteger factorial = BigInteger.ONE;
            for (long factor = 2; factor < (long) x; factor++) {
                factorial = factorial.multiply(BigInteger.valueOf(factor));
            }
            return factorial.doubleValue();
        }
        if (x < STIRLING_START) {
            return tgamma(x + 1) / x;
        }
        double halfPower = Math.pow(x, (x - 0.5) / 2);
        return halfPower * Math.exp(-x) * halfPower * Math.sqrt(2 * Math.PI) * Math.exp(stirlingTail(x));
    }

    public static double lgamma(double x) {
        if (Double.isInfinite(x) || (x <= 0 && x == Math.rint(x))) {
            return Double.POSITIVE_INFINITY;
        }
        if (x < 0) {
            return Math.log(Math.PI / Math.abs(sinPi(x))) - lgamma(1 - x);
        }
        return x < STIRLING_START
                ? Math.log(tgamma(x))
                : (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + stirlingTail(x);
    }

    private static double stirlingTail(double x) {
        double s = 1 / (x * x);
        return (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / x;
    }

    private static double sinPi(double x) {
        return Math.sin(Math.PI * (x % 2));
    }

    /** Java gives nan where C gives 1. */
    public static double pow(double base, double exponent) {
        return base == 1 || (base == -1 && Double.isInfinite(exponent)) ? 1 : Math.pow(base, exponent);
    }

    public static double trunc(double x) {
        return x < 0 ? Math.ceil(x) : Math.floor(x);
    }

    /** Halves go away from zero. */
    public static double round(double x) {
        double whole = trunc(x);
        return Math.abs(x - whole) >= 0.5 ? whole + Math.signum(x) : whole;
    }

    public static boolean isNormal(double x) {
        return Double.isFinite(x) && Math.abs(x) >= Double.MIN_NORMAL;
    }

    public static @Nullable Object abs(Context context, @Nullable Object ref, long bits) {
        if (Core.isReal(ref, bits)) {
            return Wide.result(Wide.REAL, Double.doubleToRawLongBits(Math.abs(Wide.toReal(ref, bits, "abs"))), context);
        }
        boolean negative = (ref == null || ref == Wide.WHOLE) ? bits < 0 : Numbers.compare(ref, 0L, "abs") < 0;
        return negative ? Wide.subtract(context, null, 0, ref, bits) : Wide.result(ref, bits, context);
    }

    public static @Nullable Object toInteger(Context context, @Nullable Object ref, long bits) {
        if (ref == Wide.WHOLE) {
            return Wide.result(null, bits, context);
        }
        if (ref instanceof Rational rational) {
            return Numbers.integer(rational.numerator().divide(rational.denominator()));
        }
        if (Core.isInteger(ref, bits)) {
            return Wide.result(ref, bits, context);
        }
        double real = Wide.toReal(ref, bits, "to-integer");
        if (!Double.isFinite(real)) {
            throw Failure.expected("to-integer", "a finite number", real);
        }
        return Math.abs(real) < 0x1p63
                ? Wide.result(null, (long) real, context)
                : Numbers.integer(new BigDecimal(real).toBigInteger());
    }
}
