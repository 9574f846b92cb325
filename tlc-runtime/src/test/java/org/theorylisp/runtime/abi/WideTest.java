package org.theorylisp.runtime.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Rational;

/** Two-word arithmetic gives what {@code BigInteger} and {@code double} give, however its operands are held. */
class WideTest {
    private static final int TRIALS = 20_000;

    private final Random random = new Random(1);
    private final Context context = Contexts.fresh();

    private interface Operation {
        Object apply(Context context, Object a, long x, Object b, long y);
    }

    /** Most are next to a power of two, where the fast paths end. */
    private BigInteger integer() {
        int bits = new int[] {0, 3, 31, 32, 53, 62, 63, 64, 100}[random.nextInt(9)];
        BigInteger magnitude = random.nextInt(4) == 0
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1));
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    private Object ref(Object value) {
        return random.nextBoolean() ? value : Wide.unboxedRef(value);
    }

    private Object apply(Operation operation, Object a, Object b) {
        return Wide.boxResult(
                operation.apply(context, ref(a), Wide.unboxedBits(a, 0), ref(b), Wide.unboxedBits(b, 0)), context);
    }

    private void assertOrder(boolean below, boolean above, Object a, Object b) {
        long x = Wide.unboxedBits(a, 0);
        long y = Wide.unboxedBits(b, 0);
        assertEquals(
                List.of(below, !above, above, !below, !below && !above),
                List.of(
                        Wide.less(ref(a), x, ref(b), y),
                        Wide.lessOrEqual(ref(a), x, ref(b), y),
                        Wide.greater(ref(a), x, ref(b), y),
                        Wide.greaterOrEqual(ref(a), x, ref(b), y),
                        Wide.equal(ref(a), x, ref(b), y)),
                () -> a + " and " + b);
    }

    private static void assertInteger(BigInteger expected, Object actual) {
        assertEquals(expected.bitLength() < Long.SIZE ? (Object) expected.longValue() : expected, actual);
    }

    private static void assertRatio(BigInteger numerator, BigInteger denominator, Object actual) {
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        Rational ratio = (Rational) actual;
        assertEquals(
                List.of(numerator.divide(common), denominator.divide(common)),
                List.of(ratio.numerator(), ratio.denominator()));
    }

    @Test
    void integersAreExactAndTakeTheSmallestForm() {
        for (int i = 0; i < TRIALS; i++) {
            BigInteger x = integer();
            BigInteger y = integer();
            Object a = Numbers.integer(x);
            Object b = Numbers.integer(y);
            assertInteger(x.add(y), apply(Wide::add, a, b));
            assertInteger(x.subtract(y), apply(Wide::subtract, a, b));
            assertInteger(x.multiply(y), apply(Wide::multiply, a, b));
            assertOrder(x.compareTo(y) < 0, x.compareTo(y) > 0, a, b);
            if (y.signum() != 0) {
                assertInteger(x.divide(y), apply(Wide::quotient, a, b));
                assertInteger(x.remainder(y), apply(Wide::modulo, a, b));
                assertRatio(x, y, apply(Wide::divide, a, b));
            }
            if (a instanceof Long dividend && b instanceof Long divisor && divisor > 0) {
                assertInteger(x.remainder(y), Wide.remainder(dividend, divisor));
            }
        }
    }

    @Test
    void anUnboxedWholeRationalActsAsABoxedOne() {
        for (int i = 0; i < TRIALS / 4; i++) {
            long whole = integer().longValue();
            Object boxed = Rational.whole(whole);
            Object other = random.nextInt(4) == 0
                    ? (Object) 1.5
                    : Numbers.integer(integer().setBit(0));
            for (Operation operation : List.<Operation>of(Wide::add, Wide::subtract, Wide::multiply, Wide::divide)) {
                Object expected = apply(operation, boxed, other);
                Object actual = Wide.boxResult(operation.apply(context, Wide.WHOLE, whole, other, 0), context);
                assertEquals(expected.getClass() + " " + expected, actual.getClass() + " " + actual);
            }
            assertEquals(Wide.less(boxed, 0, other, 0), Wide.less(Wide.WHOLE, whole, other, 0));
            assertEquals(Wide.equal(boxed, 0, other, 0), Wide.equal(Wide.WHOLE, whole, other, 0));
        }
    }

    @Test
    void rationalsAreInLowestTerms() {
        for (int i = 0; i < TRIALS / 4; i++) {
            BigInteger p = integer();
            BigInteger q = integer().abs().add(BigInteger.ONE);
            BigInteger r = integer();
            BigInteger s =
                    random.nextBoolean() ? BigInteger.ONE : integer().abs().add(BigInteger.TWO);
            Object a = Rational.of(p, q);
            Object b = s.equals(BigInteger.ONE) ? Numbers.integer(r) : Rational.of(r, s);
            BigInteger difference = p.multiply(s).subtract(r.multiply(q));
            assertRatio(p.multiply(s).add(r.multiply(q)), q.multiply(s), apply(Wide::add, a, b));
            assertRatio(difference, q.multiply(s), apply(Wide::subtract, a, b));
            assertRatio(p.multiply(r), q.multiply(s), apply(Wide::multiply, b, a));
            assertOrder(difference.signum() < 0, difference.signum() > 0, a, b);
            if (r.signum() != 0) {
                assertRatio(p.multiply(s), q.multiply(r), apply(Wide::divide, a, b));
            }
        }
    }

    @Test
    void oneRealMakesTheResultReal() {
        for (int i = 0; i < TRIALS / 4; i++) {
            BigInteger exact = integer();
            Object a = Numbers.integer(exact);
            double x = exact.doubleValue();
            double y = integer().doubleValue() / 8;
            assertEquals(x + y, apply(Wide::add, a, y));
            assertEquals(y - x, apply(Wide::subtract, y, a));
            assertEquals(x * y, apply(Wide::multiply, a, y));
            assertEquals(x / y, apply(Wide::divide, a, y));
            assertOrder(x < y, x > y, a, y);
        }
    }

    @Test
    void speculativeArithmeticGivesUpJustWhenALongIsTooSmall() {
        for (int i = 0; i < TRIALS / 10; i++) {
            BigInteger a = BigInteger.valueOf(integer().longValue());
            BigInteger b = BigInteger.valueOf(integer().longValue());
            assertExactOrRefused(a.add(b), () -> Small.add(a.longValue(), b.longValue()));
            assertExactOrRefused(a.subtract(b), () -> Small.subtract(a.longValue(), b.longValue()));
            assertExactOrRefused(a.multiply(b), () -> Small.multiply(a.longValue(), b.longValue()));
            assertExactOrRefused(a.abs(), () -> Small.abs(a.longValue()));
            assertExactOrRefused(a.negate(), () -> Small.quotient(a.longValue(), -1));
        }
    }

    private static void assertExactOrRefused(BigInteger expected, LongSupplier actual) {
        if (expected.bitLength() < Long.SIZE) {
            assertEquals(expected.longValue(), actual.getAsLong());
        } else {
            assertThrows(ArithmeticException.class, actual::getAsLong);
        }
    }

    @Test
    void wrongOperandsAreNamed() {
        for (Operation division : List.<Operation>of(Wide::divide, Wide::quotient, Wide::modulo)) {
            assertEquals(
                    "division by zero",
                    assertThrows(Failure.class, () -> apply(division, 1L, 0L)).getMessage());
        }
        assertEquals(
                "`*` needs a number, not #t",
                assertThrows(Failure.class, () -> apply(Wide::multiply, 1.5, true))
                        .getMessage());
    }
}
