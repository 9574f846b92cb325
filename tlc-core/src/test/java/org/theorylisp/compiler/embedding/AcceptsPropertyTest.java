package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.TheoryException;

/** Every form of {@code accepts} agrees with {@code run} on a tape, for random machines that read and move right. */
class AcceptsPropertyTest {
    private static final List<String> SYMBOLS = List.of("a", "b", "_", "0", "1", "é", "ÿ", "Ā", "€", "😀", "\ufffd");
    private static final List<String> STRANGERS = List.of("z", "7", "\0", "中", "😁", "\ud83d", "\ude00");
    private static final List<String> CLASSES =
            List.of("number?", "{(and (string? $1) (> (car (s2i $1)) 200))}", "{list-contains letters $1}");
    private static final int[] ODD_BYTES = {0x80, 0xbf, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xa0, 0xf0, 0x9f, 0xf4, 0x90, 0xff
    };
    private static final int[] LENGTHS = {0, 1, 2, 3, 5, 8, 20, 60, 1023, 1025, 2100, 8191, 9000};

    private final Set<String> seen = new TreeSet<>();

    @Property(tries = 100, seed = "5")
    void acceptsAgreesWithRun(@ForAll Random random) throws IOException {
        List<String> symbols = new ArrayList<>(SYMBOLS);
        Collections.shuffle(symbols, random);
        symbols = symbols.subList(0, 1 + random.nextInt(5));
        String source = program(random, symbols);
        Machine natural = Scripts.start(source).machine("m");
        for (int length : LENGTHS) {
            Machine machine = random.nextInt(5) == 0 ? natural.withLeadingBlank(random.nextBoolean()) : natural;
            String text = text(random, symbols, length);
            String about = source + "\non " + length + " symbols: " + text.substring(0, Math.min(80, text.length()));
            int most = random.nextBoolean() ? 1 + random.nextInt(4) : Integer.MAX_VALUE;
            boolean expected = onTape(machine, text);
            assertEquals(expected, machine.accepts(text), about);
            assertEquals(expected, machine.accepts(new StringBuilder(text)), about);
            assertEquals(expected, machine.accepts(Streams.reader(text, most)), about);
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            for (int i = random.nextBoolean() ? 0 : 1 + length / 8; i > 0 && length > 0; i--) {
                bytes[random.nextInt(bytes.length)] = (byte) ODD_BYTES[random.nextInt(ODD_BYTES.length)];
            }
            expected = onTape(machine, new String(bytes, StandardCharsets.UTF_8));
            assertEquals(expected, machine.accepts(bytes), about);
            assertEquals(expected, machine.accepts(Streams.stream(bytes, most)), about);
        }
    }

    @AfterProperty
    void everyEndWasMet() {
        assertEquals("[ACCEPT, ACCEPT far, HALT, HALT far, REJECT, REJECT far, stuck]", seen.toString());
    }

    private boolean onTape(Machine machine, String text) {
        try {
            Machine.Result result = machine.run(machine.tapeOf(text));
            seen.add(result.decision() + (result.tapes().get(0).head() > 8192 ? " far" : ""));
            return result.decision() == Machine.Decision.ACCEPT;
        } catch (TheoryException stuck) {
            Scripts.assertContains("no transition", stuck.reason());
            seen.add("stuck");
            return false;
        }
    }

    /** Half of the machines are total, so that they get to the end of a long text. */
    private static String program(Random random, List<String> symbols) {
        int states = 1 + random.nextInt(random.nextBoolean() ? 12 : 40);
        boolean total = random.nextBoolean();
        boolean ownBlank = random.nextInt(5) == 0;
        StringBuilder source = new StringBuilder(ownBlank ? "(define blank \"_\")\n" : "");
        source.append("(define letters (string->list \"az€\"))\n");
        source.append("(define m (automaton\\1\n");
        source.append(random.nextInt(4) == 0 ? "(start:R)\n" : "");
        int quoting = random.nextInt(3);
        boolean hasClasses = random.nextInt(3) == 0;
        for (int i = 0; i < states; i++) {
            source.append("(s").append(i).append(i == 0 && random.nextInt(8) == 0 ? ":R" : "");
            if (hasClasses && random.nextBoolean()) {
                source.append(" (")
                        .append(CLASSES.get(random.nextInt(CLASSES.size())))
                        .append(" -> s")
                        .append(random.nextInt(states))
                        .append(')');
            }
            for (String symbol : symbols) {
                boolean integer =
                        Character.isDigit(symbol.charAt(0)) && (quoting == 2 ? random.nextBoolean() : quoting == 0);
                if (random.nextInt(10) > 0) {
                    String action = !total && random.nextInt(8) == 0
                            ? (random.nextBoolean() ? "-> " : ". ") + end(random)
                            : "-> s" + random.nextInt(states);
                    source.append(" ({= ")
                            .append(integer ? symbol : '"' + symbol + '"')
                            .append("} ")
                            .append(action)
                            .append(')');
                }
            }
            source.append(ownBlank ? " ({= blank} -> s" + random.nextInt(states) + ") ({= null} " : " ({= blank} ");
            source.append(
                            i + 1 < states && random.nextInt(4) == 0
                                    ? (random.nextBoolean() ? "-> next" : ". next")
                                    : ". " + end(random))
                    .append(')');
            source.append(total || random.nextBoolean() ? " ({#t} -> s" + random.nextInt(states) + "))\n" : ")\n");
        }
        return source + "))";
    }

    private static String end(Random random) {
        return List.of("accept", "accept", "reject", "halt").get(random.nextInt(4));
    }

    private static String text(Random random, List<String> symbols, int length) {
        int rarity = random.nextBoolean() ? 6 : 3000;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            List<String> from = random.nextInt(rarity) == 0 ? STRANGERS : symbols;
            text.append(from.get(random.nextInt(from.size())));
        }
        return text.toString();
    }
}
