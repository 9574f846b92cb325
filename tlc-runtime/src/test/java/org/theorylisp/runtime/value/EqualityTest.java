package org.theorylisp.runtime.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.abi.Procedure;

/** The language's {@code =}, and the set that goes by it. */
class EqualityTest {
    private static Object ratio(long numerator, long denominator) {
        return Rational.of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    private static Object nested(Object innermost, boolean inCar) {
        Object value = innermost;
        for (int i = 0; i < 200_000; i++) {
            value = inCar ? new Pair(value, 0L) : new Pair(0L, value);
        }
        return value;
    }

    @Test
    void valuesAreEqualJustWithinTheirClass() {
        List<List<Object>> classes = List.of(
                List.of(0L, 0.0, -0.0, ratio(0, 5)),
                List.of(2L, 2.0, ratio(4, 2)),
                List.of(0.5, ratio(-1, -2)),
                List.of(BigInteger.ONE.shiftLeft(70), 0x1p70),
                List.of(Double.POSITIVE_INFINITY),
                List.of(Text.of("23"), Text.of("123").slice(1, 3)),
                List.of(Atom.NULL),
                List.of(Atom.VOID),
                List.of(false),
                List.of(new Pair(2L, Atom.NULL), new Pair(2.0, Atom.NULL)),
                List.of(new Pair(new Pair(2L, 0L), 2L)),
                List.of(new Pair(new Pair(2L, 2L), 2L), new Pair(new Pair(2.0, 2L), ratio(2, 1))));
        ValueSet set = new ValueSet(classes.stream().flatMap(List::stream).toArray());
        for (List<Object> own : classes) {
            for (Object value : own) {
                for (List<Object> others : classes) {
                    others.forEach(other ->
                            assertEquals(own == others, Equality.equal(value, other), value + " and " + other));
                }
                assertEquals(value == own.get(0), set.add(value), value::toString);
            }
        }
    }

    @Test
    void nanAndProceduresEqualNothing() {
        for (Object value : List.of(Double.NaN, Procedure.of(Atom.VOID), new Pair(1L, Double.NaN))) {
            assertFalse(Equality.equal(value, value));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void depthTakesNoStack(boolean inCar) {
        assertTrue(Equality.equal(nested(1L, inCar), nested(1.0, inCar)));
        assertFalse(Equality.equal(nested(1L, inCar), nested(2L, inCar)));
        assertEquals(
                200_000 * "(cons 0 )".length() + 1,
                Printer.quoted(nested(1L, inCar)).length());
    }
}
