package org.theorylisp.compiler.machine.markov;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The numbers that an {@link Elimination} works in. It never subtracts, and each kind fits in a {@code double}. */
abstract class Arithmetic {
    /** This arithmetic cannot serve the system: a number is beyond its range, or a pivot has no inverse. */
    static final class Unsuited extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unsuited() {
            super(null, null, false, false);
        }
    }

    abstract double of(BigInteger integer);

    abstract double add(double a, double b);

    abstract double multiply(double a, double b);

    abstract double inverse(double a);

    double zero() {
        return 0;
    }

    /** Is given each number that is kept to be multiplied. */
    double checked(double a) {
        return a;
    }

    /** Adds a multiple of the start of one row to another. */
    void addMultiple(double[] row, double factor, double[] other, int length) {
        for (int i = 0; i < length; i++) {
            row[i] = add(row[i], multiply(factor, other[i]));
        }
    }

    /** The sum of each weight times the value at its index. */
    double dot(double[] weights, int[] indexes, double[] values) {
        double sum = zero();
        for (int i = 0; i < indexes.length; i++) {
            sum = add(sum, multiply(weights[i], values[indexes[i]]));
        }
        return sum;
    }

    /** One whose numbers stand for reals. */
    abstract static class Rounding extends Arithmetic {
        abstract Quantity quantity(double a);
    }

    /** Plain doubles, held to a range in which no product can overflow or vanish. */
    static final class Reals extends Rounding {
        private static final double LARGEST = 1e150;

        @Override
        double of(BigInteger integer) {
            return checked(integer.doubleValue());
        }

        @Override
        double add(double a, double b) {
            return a + b;
        }

        @Override
        double multiply(double a, double b) {
            return a * b;
        }

        @Override
        double inverse(double a) {
            return checked(1 / a);
        }

        @Override
        double checked(double a) {
            if (a == 0 || (a > 1 / LARGEST && a < LARGEST)) {
                return a;
            }
            throw new Unsuited();
        }

        @Override
        void addMultiple(double[] row, double factor, double[] other, int length) {
            for (int i = 0; i < length; i++) {
                row[i] += factor * other[i];
            }
        }

        @Override
        Quantity quantity(double a) {
            return Quantity.rounded(a);
        }
    }

    /** Natural logarithms. They are slower and a little coarser, but hold a chance of 1e-5000. */
    static final class Logarithms extends Rounding {
        private static final int DIGITS = 8;

        @Override
        double of(BigInteger integer) {
            int shift = Math.max(0, integer.bitLength() - Long.SIZE);
            return Math.log(integer.shiftRight(shift).doubleValue()) + shift * Math.log(2);
        }

        @Override
        double zero() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        double add(double a, double b) {
            double larger = Math.max(a, b);
            return Math.min(a, b) == zero() ? larger : larger + Math.log1p(Math.exp(-Math.abs(a - b)));
        }

        @Override
        double multiply(double a, double b) {
            return a + b;
        }

        @Override
        double inverse(double a) {
            return -a;
        }

        @Override
        Quantity quantity(double a) {
            if (a == zero()) {
                return Quantity.rounded(0);
            }
            int exponent = (int) Math.floor(a / Math.log(10));
            BigDecimal mantissa = BigDecimal.valueOf(Math.exp(a - exponent * Math.log(10)));
            return Quantity.rounded(mantissa.scaleByPowerOfTen(exponent), DIGITS);
        }
    }

    /** Integers modulo a prime below 2^26, so that products are exact. A residue may be negative. */
    static final class Residues extends Arithmetic {
        /** So many products can be summed in a {@code long}. */
        private static final int BATCH = 1 << 10;

        private final long prime;
        private final double reciprocal;

        Residues(int prime) {
            this.prime = prime;
            reciprocal = 1.0 / prime;
        }

        @Override
        double of(BigInteger integer) {
            return integer.mod(BigInteger.valueOf(prime)).doubleValue();
        }

        @Override
        double add(double a, double b) {
            return reduced(a + b);
        }

        @Override
        double multiply(double a, double b) {
            return reduced(a * b);
        }

        @Override
        double inverse(double a) {
            if (reduced(a) == 0) {
                throw new Unsuited();
            }
            return BigInteger.valueOf((long) a)
                    .modInverse(BigInteger.valueOf(prime))
                    .doubleValue();
        }

        @Override
        double dot(double[] weights, int[] indexes, double[] values) {
            long sum = 0;
            for (int i = 0; i < indexes.length; i++) {
                sum = (i % BATCH == BATCH - 1 ? sum % prime : sum) + (long) (weights[i] * values[indexes[i]]);
            }
            return (double) (sum % prime);
        }

        private double reduced(double a) {
            return a - Math.rint(a * reciprocal) * (double) prime;
        }
    }
}
