package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * A constant plus multiples of variables. Outside a proof it is only the constant. A coefficient that outgrows a
 * {@code long} throws {@link ArithmeticException}.
 */
final class Linear {
    private static final long[] NONE = {};

    static final Linear ZERO = of(BigInteger.ZERO);
    static final Linear ONE = of(BigInteger.ONE);

    final BigInteger constant;

    /** By variable, with no zero at the end. */
    private final long[] coefficients;

    private Linear(BigInteger constant, long[] coefficients) {
        this.constant = constant;
        this.coefficients = coefficients;
    }

    static Linear of(BigInteger constant) {
        return new Linear(constant, NONE);
    }

    static Linear variablePlus(int variable, BigInteger constant) {
        long[] coefficients = new long[variable + 1];
        coefficients[variable] = 1;
        return new Linear(constant, coefficients);
    }

    boolean isConstant() {
        return coefficients.length == 0;
    }

    long coefficient(int variable) {
        return variable < coefficients.length ? coefficients[variable] : 0;
    }

    /** Equal for those that differ only in their constants. */
    Object variablePart() {
        return LongBuffer.wrap(coefficients);
    }

    Linear withConstant(BigInteger other) {
        return new Linear(other, coefficients);
    }

    Linear plus(Linear other) {
        return new Linear(constant.add(other.constant), combined(other, 1));
    }

    Linear minus(Linear other) {
        return new Linear(constant.subtract(other.constant), combined(other, -1));
    }

    Linear times(BigInteger factor) {
        return new Linear(
                constant.multiply(factor), isConstant() ? NONE : ZERO.combined(this, factor.longValueExact()));
    }

    /** Rounded down, for a constant that is not negative. Where that is not linear, it is only the constant's quotient. */
    Linear dividedBy(BigInteger divisor) {
        long[] quotients = new long[coefficients.length];
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] = coefficients[i] / divisor.longValueExact();
            if (coefficients[i] % divisor.longValueExact() != 0) {
                return of(constant.divide(divisor));
            }
        }
        return new Linear(constant.divide(divisor), quotients);
    }

    private long[] combined(Linear other, long factor) {
        if (other.isConstant()) {
            return coefficients;
        }
        int length = Math.max(coefficients.length, other.coefficients.length);
        long[] sum = Arrays.copyOf(coefficients, length);
        for (int i = 0; i < other.coefficients.length; i++) {
            sum[i] = Math.addExact(sum[i], Math.multiplyExact(factor, other.coefficients[i]));
        }
        while (length > 0 && sum[length - 1] == 0) {
            length--;
        }
        return length == sum.length ? sum : Arrays.copyOf(sum, length);
    }

    /** With these in the place of the variables. */
    Linear at(Linear[] values) {
        Linear sum = of(constant);
        for (int i = 0; i < coefficients.length; i++) {
            if (coefficients[i] != 0) {
                sum = sum.plus(coefficients[i] == 1 ? values[i] : values[i].times(BigInteger.valueOf(coefficients[i])));
            }
        }
        return sum;
    }

    /** By how much it grows if the variables grow by these constants. */
    BigInteger growth(Linear[] changes) {
        return withConstant(BigInteger.ZERO).at(changes).constant;
    }
}
