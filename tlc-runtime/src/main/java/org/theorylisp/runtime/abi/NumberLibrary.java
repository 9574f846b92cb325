package org.theorylisp.runtime.abi;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;

/** The procedures on numbers that come from R7RS. */
public final class NumberLibrary {
    private NumberLibrary() {}

    public static boolean isEven(@Nullable Object ref, long bits) {
        return ref == null
                ? (bits & 1) == 0
                : !integer(Wide.box(ref, bits), "even?").testBit(0);
    }

    public static boolean isOdd(@Nullable Object ref, long bits) {
        return ref == null
                ? (bits & 1) != 0
                : integer(Wide.box(ref, bits), "odd?").testBit(0);
    }

    private static BigInteger integer(Object number, String operation) {
        return Numbers.toInteger(Numbers.exactIfWhole(number), operation);
    }

    /** Takes a list. */
    public static Object gcd(Object numbers) {
        Object divisor = 0L;
        for (Object rest = numbers; rest instanceof Pair pair; rest = pair.cdr()) {
            divisor = divisor instanceof Long a && pair.car() instanceof Long b && b != Long.MIN_VALUE
                    ? (Object) euclid(a, Math.abs(b))
                    : Numbers.integer(integer(divisor, "gcd").gcd(integer(pair.car(), "gcd")));
        }
        return divisor;
    }

    /** As {@link #gcd} of two. */
    public static @Nullable Object gcdOfTwo(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return a == null && b == null && x != Long.MIN_VALUE && y != Long.MIN_VALUE
                ? Wide.result(null, euclid(Math.abs(x), Math.abs(y)), context)
                : gcd(new Pair(Wide.box(a, x), new Pair(Wide.box(b, y), Atom.NULL)));
    }

    private static long euclid(long first, long second) {
        long a = first;
        for (long b = second; b != 0; ) {
            long remainder = Wide.remainder(a, b);
            a = b;
            b = remainder;
        }
        return a;
    }

    /** Exact if the base is, and the exponent is an integer. */
    public static Object power(Object base, Object exponent) {
        boolean whole = Numbers.isInteger(exponent) || (exponent instanceof Rational ratio && ratio.isWhole());
        if (!whole || !(Numbers.isInteger(base) || base instanceof Rational)) {
            return Reals.pow(Numbers.toReal(base, "expt"), Numbers.toReal(exponent, "expt"));
        }
        BigInteger count = Numbers.toInteger(exponent, "expt");
        Object power = base instanceof Rational ratio
                ? Rational.of(power(ratio.numerator(), count.abs()), power(ratio.denominator(), count.abs()))
                : Numbers.integer(power(Numbers.toInteger(base, "expt"), count.abs()));
        return count.signum() < 0 ? Numbers.divide(1L, power) : power;
    }

    private static BigInteger power(BigInteger base, BigInteger count) {
        if (base.abs().bitLength() <= 1) {
            return base.pow(count.signum() == 0 ? 0 : count.testBit(0) ? 1 : 2);
        }
        if (count.bitLength() >= Integer.SIZE
                || (long) base.abs().bitLength() * count.intValue() >= Integer.MAX_VALUE) {
            throw new Failure(RuntimeErrors.POWER_TOO_LARGE);
        }
        return base.pow(count.intValue());
    }

    public static @Nullable Object smaller(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return Wide.smaller(context, a, x, b, y);
    }

    public static @Nullable Object larger(Context context, @Nullable Object a, long x, @Nullable Object b, long y) {
        return Wide.larger(context, a, x, b, y);
    }

    /** Takes one list, or a number and the list of further ones. */
    public static Object min(Object first, Object others) {
        return others == Atom.NULL && !Numbers.isNumber(first)
                ? Lists.min(first)
                : inexactIfAnyIs(Lists.min(new Pair(first, others)), first, others);
    }

    public static Object max(Object first, Object others) {
        return others == Atom.NULL && !Numbers.isNumber(first)
                ? Lists.max(first)
                : inexactIfAnyIs(Lists.max(new Pair(first, others)), first, others);
    }

    private static Object inexactIfAnyIs(Object chosen, Object first, Object others) {
        Object result = chosen;
        for (Object rest = new Pair(first, others); rest instanceof Pair pair; rest = pair.cdr()) {
            if (pair.car() instanceof Double real) {
                result = real.isNaN() ? real : Numbers.toReal(result, "");
            }
        }
        return result;
    }
}
