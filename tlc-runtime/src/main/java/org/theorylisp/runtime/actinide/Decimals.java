package org.theorylisp.runtime.actinide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;

/** Decimal arithmetic to 28 digits, ties to even. */
public final class Decimals {
    private static final MathContext DIGITS = new MathContext(28, RoundingMode.HALF_EVEN);

    /** A result must be below ten to this power. */
    private static final int OVERFLOW = 1_000_000;

    /** No digit of a result lies further to the right of the point. */
    private static final int FINEST = OVERFLOW + DIGITS.getPrecision() - 2;

    /** So many always fit in a {@code long}. */
    private static final int LONG_DIGITS = 18;

    private Decimals() {}

    /** Any number, exactly. */
    public static Decimal of(Object number, String operation) {
        if (number instanceof Decimal decimal) {
            return decimal;
        }
        if (!Numbers.isInteger(number)) {
            throw Notation.expected(operation, "a number", number);
        }
        return new Decimal(
                number instanceof Long small
                        ? BigDecimal.valueOf(small)
                        : new BigDecimal(Numbers.toInteger(number, operation)),
                false);
    }

    public static Decimal add(Decimal a, Decimal b) {
        BigDecimal sum = a.value().add(b.value(), DIGITS);
        return checked(sum, sum.signum() == 0 ? a.isNegative() && b.isNegative() : sum.signum() < 0);
    }

    public static Decimal subtract(Decimal a, Decimal b) {
        return add(a, new Decimal(b.value().negate(), !b.isNegative()));
    }

    public static Decimal negate(Decimal a) {
        return checked(a.value().negate(DIGITS), false);
    }

    public static Decimal multiply(Decimal a, Decimal b) {
        return checked(a.value().multiply(b.value(), DIGITS), a.isNegative() != b.isNegative());
    }

    public static Decimal divide(Decimal a, Decimal b) {
        if (b.value().signum() == 0) {
            throw new Failure(RuntimeErrors.DIVISION_BY_ZERO);
        }
        BigDecimal exact = shortQuotient(a.value(), b.value());
        return checked(exact != null ? exact : a.value().divide(b.value(), DIGITS), a.isNegative() != b.isNegative());
    }

    /**
     * Null unless the quotient is exact and has few digits, as that of a price and 100 has. The JDK would work out all 28, and
     * then take the zeros off one by one.
     */
    private static @Nullable BigDecimal shortQuotient(BigDecimal a, BigDecimal b) {
        long scale = (long) a.scale() - b.scale();
        if (a.precision() > LONG_DIGITS || b.precision() > LONG_DIGITS || Math.abs(scale) > FINEST) {
            return null;
        }
        long dividend = a.unscaledValue().longValue();
        long divisor = b.unscaledValue().longValue();
        for (int digits = a.precision(); digits < LONG_DIGITS && dividend % divisor != 0; digits++) {
            dividend *= 10;
            scale++;
        }
        return dividend % divisor == 0 ? BigDecimal.valueOf(dividend / divisor, (int) scale) : null;
    }

    /** Towards zero. */
    public static Object truncate(Decimal a) {
        if (a.value().signum() == 0 || digitsBeforePoint(a.value()) <= 0) {
            return 0L;
        }
        if (-a.value().scale() > OVERFLOW) {
            throw tooLarge();
        }
        return Numbers.integer(a.value().toBigInteger());
    }

    private static Decimal checked(BigDecimal value, boolean negative) {
        if (value.signum() == 0) {
            return new Decimal(
                    BigDecimal.valueOf(0, Math.max(1 - OVERFLOW, Math.min(FINEST, value.scale()))), negative);
        }
        if (digitsBeforePoint(value) > OVERFLOW) {
            throw tooLarge();
        }
        if (digitsBeforePoint(value) < -FINEST) {
            return new Decimal(BigDecimal.valueOf(0, FINEST), negative);
        }
        return new Decimal(value.scale() > FINEST ? value.setScale(FINEST, RoundingMode.HALF_EVEN) : value, negative);
    }

    private static long digitsBeforePoint(BigDecimal value) {
        return (long) value.precision() - value.scale();
    }

    private static Failure tooLarge() {
        return new Failure(RuntimeErrors.DECIMAL_OVERFLOW, OVERFLOW);
    }
}
