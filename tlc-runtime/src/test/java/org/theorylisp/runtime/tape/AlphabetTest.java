package org.theorylisp.runtime.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** Two symbols that have codes are {@code =} exactly when their codes are. */
class AlphabetTest {
    private final Random random = new Random(5);

    private Object symbol(int kinds) {
        long number = random.nextInt(kinds);
        return switch (random.nextInt(8)) {
            case 0 -> number / 2.0;
            case 1 -> Rational.of(BigInteger.valueOf(number), BigInteger.TWO);
            case 2 -> Text.of(Long.toString(number));
            case 3 -> new Pair(symbol(2), symbol(2));
            case 4 ->
                List.<Object>of(true, Atom.NULL, Atom.VOID, Double.NaN, -0.0, 1L << 53, 0x1p53)
                        .get(random.nextInt(7));
            default -> number;
        };
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 40, 400})
    void codesAgreeWithEquality(int kinds) {
        Alphabet alphabet = new Alphabet(new Object[] {1L, Text.of("1")});
        List<Object> symbols = Stream.generate(() -> symbol(kinds)).limit(600).toList();
        for (Object sought : symbols) {
            int match = alphabet.match(sought);
            for (Object stored : symbols) {
                int code = alphabet.code(stored);
                if (code != Alphabet.UNCODED) {
                    assertEquals(
                            Equality.equal(sought, stored),
                            match == code,
                            () -> Printer.source(new Pair(sought, stored)));
                }
            }
            int code = alphabet.code(sought);
            assertEquals(
                    Printer.source(sought), Printer.source(code == Alphabet.UNCODED ? sought : alphabet.symbol(code)));
        }
        assertEquals(kinds == 400, alphabet.code(Text.of("late")) == Alphabet.UNCODED);
        assertEquals(Alphabet.FIRST_NAMED + 1, alphabet.code(Text.of("1")));
    }
}
