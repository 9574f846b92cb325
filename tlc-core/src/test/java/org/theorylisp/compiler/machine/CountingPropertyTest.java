package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.machine.PlainMachine.Ending;

/** Whatever scans, tables and caches skip, a run stops on the same step and tape as one that takes single steps. */
class CountingPropertyTest extends Commands {
    private static final int ROUNDS = Integer.getInteger("tlc.rounds", 12);

    /** They shuttle, count in binary to the left and to the right, and wander. */
    private static final List<String> BUSY = List.of(
            "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA",
            "1RB2LA1RA1RA_1LB1LA3RB1RZ",
            "0LB1RA2RA_2RA2RA1LB",
            "0RB1LA2LA_2LA2LA1RB",
            "1RB1LE_1LC0RA_0LD0LC_1RA1LB_0RA1LA");

    private final Random random = new Random(Long.getLong("tlc.seed", 1));

    private String word(int symbols) {
        return Stream.generate(
                        () -> String.valueOf(1 + random.nextInt(symbols - 1)).repeat(1 + random.nextInt(60)))
                .limit(random.nextInt(5))
                .collect(Collectors.joining());
    }

    private static String line(String word, Ending ending, String verdict, char blank) {
        return verdict + "\t" + ending.steps() + "\t" + word + "\t"
                + ending.tape().replace('0', blank) + "\n";
    }

    private void checkImported(PlainMachine machine, String word) {
        String source = file("m.yaml", machine.yaml());
        int limit = random.nextInt(400_000);
        Ending ending = machine.run(word, limit, false, false);
        String expected = line(word, ending, ending.verdict().replace("stuck", "halt"), '0');
        List<String> options = new ArrayList<>(List.of(word, "--show=tape", "--max-steps=" + limit));
        assertEquals(expected, outcome(source, options).output(), machine::yaml);
        options.add("--picture=" + folder.resolve("run.png"));
        assertEquals(expected, outcome(source, options).output(), machine::yaml);

        Ending traced = machine.run(word, 150, false, true);
        assertEquals(
                String.join("\n", traced.trace()) + "\n"
                        + line(word, traced, traced.verdict().replace("stuck", "halt"), '0'),
                simulate(source, word, "--show=tape", "--max-steps=150", "--trace"),
                machine::yaml);
    }

    @Test
    void busyMachinesAsCodeAndAsTables() {
        for (String text : BUSY) {
            checkImported(PlainMachine.parse(text), "");
            checkImported(PlainMachine.parse(text).padded(), "");
        }
    }

    @Test
    @Tag("slow")
    void randomImportedMachines() {
        for (int round = 0; round < ROUNDS; round++) {
            int symbols = 2 + random.nextInt(3);
            PlainMachine machine = PlainMachine.random(random, 2 + random.nextInt(5), symbols, false);
            checkImported(round % 3 == 0 ? machine.padded() : machine, word(symbols));
        }
    }

    @Test
    void randomTheoryLispMachinesOnBothKindsOfTape() {
        for (int round = 0; round < 2 * ROUNDS; round++) {
            int symbols = 2 + random.nextInt(3);
            PlainMachine small = PlainMachine.random(random, 2 + random.nextInt(8), symbols, true);
            PlainMachine machine = round % 3 == 0 ? small.padded() : small;
            String text = machine.theoryLisp(round % 5 == 0);
            boolean twoWay = round % 2 == 0;
            int limit = random.nextInt(150_000);
            List<String> options = new ArrayList<>(List.of("--show=tape", "--max-steps=" + limit));
            options.addAll(twoWay ? List.of("--two-way") : List.of());
            StringBuilder expected = new StringBuilder();
            for (int i = 0; i < 4; i++) {
                String word = word(symbols);
                Ending ending = machine.run(word, limit, !twoWay, false);
                expected.append(line(word, ending, ending.verdict(), '_'));
                options.add(word);
            }
            assertEquals(
                    expected.toString(), outcome(file("m.tl", text), options).output(), text);
        }
    }
}
