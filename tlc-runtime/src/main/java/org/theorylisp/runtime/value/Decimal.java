package org.theorylisp.runtime.value;

import java.math.BigDecimal;

/** A decimal number as General Decimal Arithmetic has it: a {@code BigDecimal} whose zero has a sign. */
public final class Decimal {
    private final BigDecimal value;
    private final boolean negative;

    /** {@code negativeZero} counts only if the value is zero. */
    public Decimal(BigDecimal value, boolean negativeZero) {
        this.value = value;
        this.negative = value.signum() == 0 ? negativeZero : value.signum() < 0;
    }

    /** Takes what {@code BigDecimal} does. */
    public static Decimal parse(String text) {
        return new Decimal(new BigDecimal(text), text.startsWith("-"));
    }

    public BigDecimal value() {
        return value;
    }

    public boolean isNegative() {
        return negative;
    }

    @Override
    public String toString() {
        return (negative && value.signum() == 0 ? "-" : "") + value;
    }
}
