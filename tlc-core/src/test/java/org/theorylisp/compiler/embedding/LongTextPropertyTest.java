package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.theorylisp.runtime.Machine;

/** On texts long enough to be run in lanes, {@code accepts} agrees with a plain walk through the table. */
class LongTextPropertyTest {
    /** The last stands for every other character. */
    private static final int[] LETTERS = "abcé€😀\ufffdz".codePoints().toArray();

    @Property(tries = 10, seed = "18")
    void acceptsAgreesWithTheTable(@ForAll Random random) throws IOException {
        int states = 2 + random.nextInt(random.nextBoolean() ? 9 : 70);
        // A machine that counts never forgets its start, so guesses fail, and no character can be lost unnoticed.
        boolean counts = random.nextBoolean();
        int[][] next = new int[states][LETTERS.length];
        for (int state = 0; state < states; state++) {
            for (int letter = 0; letter < LETTERS.length; letter++) {
                next[state][letter] = counts ? (state + letter + 1) % states : random.nextInt(states);
            }
        }
        Machine machine = Scripts.start(source(next, random.nextBoolean())).machine("m");
        for (int i = 0; i < 8; i++) {
            int rarity = 1 << random.nextInt(18);
            int usual = 3 + random.nextInt(3); // ASCII, Latin-1, or any single char.
            StringBuilder text = new StringBuilder();
            for (int length = 8000 + random.nextInt(i == 0 ? 150_000 : 9000); text.length() < length; ) {
                text.appendCodePoint(LETTERS[random.nextInt(random.nextInt(rarity) == 0 ? LETTERS.length : usual)]);
            }
            boolean expected = walk(next, text.toString());
            assertEquals(expected, machine.accepts(text.toString()));
            assertEquals(expected, machine.accepts(text));
            String word = text.substring(0, text.offsetByCodePoints(0, random.nextInt(20)));
            assertEquals(walk(next, word), machine.accepts(word));
            assertEquals(expected, machine.accepts(CharBuffer.wrap("x" + text).position(1)));
            assertEquals(expected, machine.accepts(Streams.reader(text.toString(), 9001)));

            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            assertEquals(expected, machine.accepts(bytes));
            for (int at = 512; at < bytes.length; at += 512 * (1 + random.nextInt(4))) {
                bytes[at - random.nextInt(2)] = (byte) (0x80 + random.nextInt(0x78));
            }
            expected = walk(next, new String(bytes, StandardCharsets.UTF_8));
            assertEquals(expected, machine.accepts(bytes));
            assertEquals(expected, machine.accepts(Streams.stream(bytes, 9001)));
        }
    }

    /** With a test that is more than a comparison, the steps are learned as they are needed. */
    private static String source(int[][] next, boolean learned) {
        StringBuilder source = new StringBuilder("(define m (automaton\\1\n");
        for (int state = 0; state < next.length; state++) {
            source.append("(s%d ({= blank} . %s)".formatted(state, state % 2 == 0 ? "accept" : "reject"));
            for (int letter = 0; letter < LETTERS.length; letter++) {
                String test = letter < LETTERS.length - 1
                        ? "{= \"" + Character.toString(LETTERS[letter]) + "\"}"
                        : learned ? "string?" : "{#t}";
                source.append(" (%s -> s%d)".formatted(test, next[state][letter]));
            }
            source.append(")\n");
        }
        return source + "))";
    }

    private static boolean walk(int[][] next, String text) {
        int state = 0;
        for (int point : text.codePoints().toArray()) {
            int letter = 0;
            while (letter < LETTERS.length - 1 && LETTERS[letter] != point) {
                letter++;
            }
            state = next[state][letter];
        }
        return state % 2 == 0;
    }
}
