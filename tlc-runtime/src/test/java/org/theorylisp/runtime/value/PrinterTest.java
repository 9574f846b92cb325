package org.theorylisp.runtime.value;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which a value is written. */
class PrinterTest {
    private record Closure(String source, Object[] captures) implements Described {}

    private static void assertWritten(Object value, String displayed, String quoted, String source) {
        assertEquals(
                List.of(displayed, quoted, source),
                List.of(Printer.display(value), Printer.quoted(value), Printer.source(value)));
    }

    @Test
    void eachKindHasItsForms() {
        assertWritten(Text.of("a b"), "a b", "\"a b\"", "\"a b\"");
        assertWritten(Text.of("a\"b"), "a\"b", "\"a\"b\"", "(strcat \"a\" (quotation-mark) \"b\")");
        assertWritten(Rational.of(BigInteger.TEN, BigInteger.TWO), "5", "5", "5/1");
        assertWritten(0.1, "0.100000", "0.100000", "0.1");
        assertWritten(Double.NEGATIVE_INFINITY, "-inf", "-inf", "(/ -1.0 0)");
        String list = "(cons \"a\" (cons #f (cons (void) null)))";
        assertWritten(Pair.list(new Object[] {Text.of("a"), false, Atom.VOID}), list, list, list);
        String closure = "(let ((a 0.5) (b null)) {+ a})";
        assertWritten(new Closure("{+ a}", new Object[] {"a", 0.5, "b", Atom.NULL}), closure, closure, closure);
    }

    @ParameterizedTest
    @CsvSource({
        "0.0078125, 0.007812",
        "0.0234375, 0.023438",
        "5e-7, 0.000000",
        "-1e-9, -0.000000",
        "1e22, 10000000000000000000000.000000",
        "NaN, nan"
    })
    void aRealIsRoundedFromItsExactBinaryValue(double real, String expected) {
        assertEquals(expected, Printer.display(real));
    }

    @Test
    void aBriefFormEndsSoonAndBetweenCharacters() {
        assertEquals("\"" + "😀".repeat(79) + "...", Printer.brief(Text.of("😀".repeat(100))));
        Object shared = 1L;
        for (int i = 0; i < 100; i++) {
            shared = new Pair(shared, shared);
        }
        assertEquals("(cons ".repeat(13) + "(c...", Printer.brief(shared));
    }
}
