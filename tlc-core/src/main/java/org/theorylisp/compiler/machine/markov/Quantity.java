package org.theorylisp.compiler.machine.markov;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A result that is not negative.
 *
 * @param digits how many significant digits can be trusted, or 0 if it is an exact quotient of integers
 */
public record Quantity(BigDecimal numerator, BigDecimal denominator, int digits) {
    static final Quantity ONE = exact(BigInteger.ONE, BigInteger.ONE);
    static final Quantity ZERO = exact(BigInteger.ZERO, BigInteger.ONE);

    private static final int DOUBLE_DIGITS = 12;

    /** Between these powers of ten a decimal is written without an exponent. */
    private static final int LEAST_PLAIN = -6;

    private static final int MOST_PLAIN = 12;

    static Quantity exact(BigInteger numerator, BigInteger denominator) {
        return new Quantity(new BigDecimal(numerator), new BigDecimal(denominator), 0);
    }

    static Quantity rounded(BigDecimal value, int digits) {
        return new Quantity(value, BigDecimal.ONE, digits);
    }

    static Quantity rounded(double value) {
        return rounded(BigDecimal.valueOf(value), DOUBLE_DIGITS);
    }

    public boolean isExact() {
        return digits == 0;
    }

    Quantity times(Quantity other) {
        return new Quantity(numerator.multiply(other.numerator), denominator.multiply(other.denominator), worse(other));
    }

    Quantity over(Quantity other) {
        return denominator.compareTo(other.denominator) == 0
                ? new Quantity(numerator, other.numerator, worse(other))
                : new Quantity(
                        numerator.multiply(other.denominator), denominator.multiply(other.numerator), worse(other));
    }

    private int worse(Quantity other) {
        return isExact() || other.isExact() ? digits + other.digits : Math.min(digits, other.digits);
    }

    /** Such as {@code 0.25} or {@code 1.5e-20}. */
    public String decimal() {
        BigDecimal value = numerator
                .divide(denominator, new MathContext(isExact() ? DOUBLE_DIGITS : digits))
                .stripTrailingZeros();
        int exponent = value.precision() - value.scale() - 1;
        return exponent >= LEAST_PLAIN && exponent < MOST_PLAIN
                ? value.toPlainString()
                : value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A fraction in lowest terms if it is exact, and else a decimal. */
    @Override
    public String toString() {
        if (!isExact()) {
            return decimal();
        }
        BigInteger divisor = numerator.toBigInteger().gcd(denominator.toBigInteger());
        BigInteger bottom = denominator.toBigInteger().divide(divisor);
        return numerator.toBigInteger().divide(divisor) + (bottom.equals(BigInteger.ONE) ? "" : "/" + bottom);
    }
}
