package org.theorylisp.runtime;

import java.math.BigInteger;

/** A rational number. Those that come from a program are in lowest terms, with a positive denominator. */
public record Fraction(BigInteger numerator, BigInteger denominator) {
    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }
}
