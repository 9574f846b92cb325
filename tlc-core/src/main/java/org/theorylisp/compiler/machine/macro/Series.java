package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;

/** A series whose terms are a polynomial of their index. It is summed by Newton's forward differences. */
final class Series {
    private static final int NEWTON_STEPS = 24;

    private final BigInteger[] differences;

    /** Takes the first terms, one more than the degree. */
    Series(BigInteger[] terms) {
        differences = terms.clone();
        for (int order = 1; order < terms.length; order++) {
            for (int i = terms.length - 1; i >= order; i--) {
                differences[i] = differences[i].subtract(differences[i - 1]);
            }
        }
    }

    /** Of the first so many terms. */
    BigInteger sum(BigInteger terms) {
        BigInteger sum = differences[0].multiply(terms);
        BigInteger binomial = terms;
        for (int i = 1; i < differences.length; i++) {
            binomial = binomial.multiply(terms.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
            sum = sum.add(differences[i].multiply(binomial));
        }
        return sum;
    }

    /** The most terms, of the first {@code most}, whose sum is within the bound. Those terms have to be positive. */
    BigInteger termsWithin(BigInteger bound, BigInteger most) {
        BigInteger low = BigInteger.ZERO;
        BigInteger high = most.min(bound);
        if (sum(high).compareTo(bound) <= 0) {
            return high;
        }
        // The sum is within the bound at low, and past it at high. Halving alone would take a round for each bit.
        while (high.subtract(low).compareTo(BigInteger.ONE) > 0) {
            BigInteger guess = high.bitLength() > low.bitLength() + 2
                    ? BigInteger.ONE.shiftLeft((high.bitLength() + low.bitLength()) / 2 - 1)
                    : low.add(high).shiftRight(1);
            for (int i = 0; i < NEWTON_STEPS && guess.compareTo(low) > 0 && guess.compareTo(high) < 0; i++) {
                BigInteger sum = sum(guess);
                boolean within = sum.compareTo(bound) <= 0;
                low = within ? guess : low;
                high = within ? high : guess;
                BigInteger lastTerm = sum.subtract(sum(guess.subtract(BigInteger.ONE)));
                BigInteger step = bound.subtract(sum).divide(lastTerm);
                guess = guess.add(step.signum() != 0 ? step : BigInteger.valueOf(within ? 1 : -1));
            }
        }
        return low;
    }
}
