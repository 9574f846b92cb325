package org.theorylisp.runtime;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;

/** A rational number, in lowest terms and with a positive denominator. Conversions to integers round towards zero. */
public final class Fraction extends Number implements Comparable<Fraction> {
    private static final long serialVersionUID = 1;

    private final BigInteger numerator;
    private final BigInteger denominator;

    @SuppressWarnings("unused") // For Kryo, which then sets the fields.
    private Fraction() {
        numerator = BigInteger.ZERO;
        denominator = BigInteger.ONE;
    }

    Fraction(Rational ratio) {
        numerator = ratio.numerator();
        denominator = ratio.denominator();
    }

    /** {@return the quotient} A denominator of zero gives an {@link ArithmeticException}. */
    public static Fraction of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        return new Fraction(Rational.of(numerator, denominator));
    }

    /** {@return as {@link #of(BigInteger, BigInteger)}} */
    public static Fraction of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    /** {@return the numerator, which has the sign} */
    public BigInteger numerator() {
        return numerator;
    }

    /** {@return the denominator} */
    public BigInteger denominator() {
        return denominator;
    }

    Rational toValue() {
        return Rational.of(numerator, denominator);
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return numerator.divide(denominator).longValue();
    }

    @Override
    public float floatValue() {
        return (float) doubleValue();
    }

    @Override
    public double doubleValue() {
        return Numbers.toReal(toValue(), "doubleValue");
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fraction ratio
                && numerator.equals(ratio.numerator)
                && denominator.equals(ratio.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    @Override
    public String toString() {
        return toValue().toString();
    }
}
