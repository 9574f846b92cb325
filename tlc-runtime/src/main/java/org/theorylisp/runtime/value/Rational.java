package org.theorylisp.runtime.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;

/** A fraction in lowest terms with a positive denominator. A whole one, such as 4/2, stays a rational. */
public final class Rational {
    private static final int EXACT_DOUBLE_BITS = 53;

    /** Parts below this size can be multiplied, and the products added, in a {@code long}. */
    private static final int SMALL_BITS = 31;

    /** The parts, if both are small; else the denominator here is 0. */
    private final long top;

    private final long bottom;
    private final @Nullable Parts large;

    private record Parts(BigInteger numerator, BigInteger denominator) {}

    private Rational(long top, long bottom, @Nullable Parts large) {
        this.top = top;
        this.bottom = bottom;
        this.large = large;
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            return of(numerator.longValue(), denominator.longValue());
        }
        if (denominator.signum() == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO);
        }
        BigInteger divisor =
                denominator.signum() < 0 ? numerator.gcd(denominator).negate() : numerator.gcd(denominator);
        return reduced(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** Neither part may be the lowest {@code long}. */
    private static Rational of(long numerator, long denominator) {
        if (denominator == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO);
        }
        if (denominator == 1) {
            return reduced(numerator, 1);
        }
        long divisor = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return divisor == 1 ? reduced(numerator, denominator) : reduced(numerator / divisor, denominator / divisor);
    }

    public static Rational whole(Object integer) {
        return integer instanceof Long small ? reduced(small, 1) : reduced((BigInteger) integer, BigInteger.ONE);
    }

    private static Rational reduced(long numerator, long denominator) {
        return (Math.abs(numerator) | denominator) >>> SMALL_BITS == 0
                ? new Rational(numerator, denominator, null)
                : new Rational(0, 0, new Parts(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator)));
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        boolean fits = numerator.bitLength() < Long.SIZE && denominator.bitLength() < Long.SIZE;
        return fits
                ? reduced(numerator.longValue(), denominator.longValue())
                : new Rational(0, 0, new Parts(numerator, denominator));
    }

    /** Stein's algorithm, which needs no division. */
    private static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        long odd = a >> Long.numberOfTrailingZeros(a);
        for (long other = b; other != 0; ) {
            other >>= Long.numberOfTrailingZeros(other);
            long least = Math.min(odd, other);
            other = odd == 1 ? 0 : Math.abs(other - odd);
            odd = least;
        }
        return odd << Long.numberOfTrailingZeros(a | b);
    }

    public BigInteger numerator() {
        return large == null ? BigInteger.valueOf(top) : large.numerator;
    }

    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(bottom) : large.denominator;
    }

    public boolean isWhole() {
        return large == null ? bottom == 1 : large.denominator.equals(BigInteger.ONE);
    }

    /** The value as a {@code Long} if it is whole and small, else this. */
    Object narrowed() {
        return bottom == 1 ? (Object) top : this;
    }

    private boolean bothSmall(Rational other) {
        return large == null && other.large == null;
    }

    Rational add(Rational other) {
        return bothSmall(other)
                ? of(top * other.bottom + other.top * bottom, bottom * other.bottom)
                : of(
                        numerator()
                                .multiply(other.denominator())
                                .add(other.numerator().multiply(denominator())),
                        denominator().multiply(other.denominator()));
    }

    Rational negate() {
        return large == null ? reduced(-top, bottom) : reduced(large.numerator.negate(), large.denominator);
    }

    Rational multiply(Rational other) {
        return bothSmall(other)
                ? of(top * other.top, bottom * other.bottom)
                : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
    }

    Rational divide(Rational other) {
        return bothSmall(other)
                ? of(top * other.bottom, bottom * other.top)
                : of(numerator().multiply(other.denominator()), denominator().multiply(other.numerator()));
    }

    int compare(Rational other) {
        return bothSmall(other)
                ? Long.compare(top * other.bottom, other.top * bottom)
                : numerator()
                        .multiply(other.denominator())
                        .compareTo(other.numerator().multiply(denominator()));
    }

    double toReal() {
        if (large == null) {
            return (double) top / (double) bottom;
        }
        if (isWhole()) {
            return large.numerator.doubleValue();
        }
        if (large.numerator.bitLength() <= EXACT_DOUBLE_BITS && large.denominator.bitLength() <= EXACT_DOUBLE_BITS) {
            return large.numerator.doubleValue() / large.denominator.doubleValue();
        }
        return new BigDecimal(large.numerator)
                .divide(new BigDecimal(large.denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public String toString() {
        return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
    }
}
