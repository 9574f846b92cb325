package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.AnyText;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.macro.MacroRun;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Input;
import org.theorylisp.compiler.machine.table.TuringTable;
import org.theorylisp.compiler.source.SourceFile;

/** Blocks, chain steps and rules stop on the same step and tape as plain steps do. */
class MacroPropertyTest {
    private final Random random = new Random(Long.getLong("tlc.seed", 1));
    private final List<Champion> champions = Champion.all();

    /** Few random machines have rules, and many of those that are near a champion do. */
    private String nearAChampion() {
        char[] text = champions.get(random.nextInt(champions.size())).machine().toCharArray();
        int width = new String(text).indexOf('_');
        int states = (text.length + 1) / (width + 1);
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            int entry = random.nextInt(states) * (width + 1) + 3 * random.nextInt(width / 3);
            switch (random.nextInt(3)) {
                case 0 -> text[entry] = (char) ('0' + random.nextInt(width / 3));
                case 1 -> text[entry + 1] = random.nextBoolean() ? 'L' : 'R';
                default -> text[entry + 2] = (char) ('A' + random.nextInt(states));
            }
        }
        return new String(text);
    }

    private String word(int symbols) {
        StringBuilder word = new StringBuilder();
        for (int runs = random.nextInt(4); runs > 0; runs--) {
            word.append(("" + random.nextInt(symbols) + random.nextInt(symbols)).repeat(1 + random.nextInt(40)));
        }
        return word.toString();
    }

    private static TuringTable table(StateMachine machine, String word) {
        return TuringTable.of(machine, Input.of(word, machine.convention(), false, false, Set.of()));
    }

    private static String summary(Ending ending) {
        return ending.verdict() + " " + ending.steps() + " " + ending.tape().trimmed("0");
    }

    @Test
    void machinesNearTheChampionsAtAnyLimit() {
        int skipping = 0;
        int rounds = Effort.times(150);
        for (int round = 0; round < rounds; round++) {
            String text = nearAChampion();
            String word = word(text.indexOf('_') / 3);
            int limit = random.nextInt(1 << random.nextInt(14, 19));
            PlainMachine.Ending expected = PlainMachine.parse(text).run(word, limit, false, false);
            TuringTable table = table(Importer.bbchallenge(new SourceFile("m", text)), word);
            for (int size = 1; size <= 4; size++) {
                MacroRun run = new MacroRun(table, size, BigInteger.valueOf(limit));
                Ending ending = run.advance(3000);
                if (ending != null) {
                    skipping += expected.steps() > 20 * run.work() ? 1 : 0;
                    assertEquals(
                            expected.verdict() + " " + expected.steps() + " " + expected.tape(),
                            summary(ending),
                            text + " on " + word + " in blocks of " + size);
                }
            }
        }
        assertTrue(skipping > rounds / 2, skipping + " runs skipped steps");
    }

    @Test
    void randomMachinesThatStayAndMeetALeftEnd() {
        int compared = 0;
        for (int round = 0; round < Effort.times(60); round++) {
            int symbols = 2 + random.nextInt(3);
            PlainMachine plain = PlainMachine.random(random, 2 + random.nextInt(8), symbols, true);
            StateMachine machine = Importer.of(new SourceFile("m.tl", plain.theoryLisp(false)))
                    .certain(null, AnyText.sandbox(), new Pipeline(Target.PROGRAM));
            for (int size = 1; size <= 4; size++) {
                String word = word(symbols);
                boolean oneWay = random.nextBoolean();
                int limit = random.nextInt(20_000);
                Input input = Input.of(
                        word, new Convention(machine.convention().dialect(), "0", ""), false, oneWay, Set.of());
                Ending ending =
                        new MacroRun(TuringTable.of(machine, input), size, BigInteger.valueOf(limit)).advance(3000);
                if (ending != null) {
                    compared++;
                    PlainMachine.Ending expected = plain.run(word, limit, oneWay, false);
                    assertEquals(
                            expected.verdict() + " " + expected.steps() + " " + expected.tape(),
                            summary(ending),
                            () -> plain.theoryLisp(false) + " on " + word);
                }
            }
        }
        assertTrue(compared > Effort.times(200), compared + " runs were compared");
    }

    /** No plain steps get so far, but blocks of different sizes have different rules. */
    @Test
    void allSizesOfBlockAgreeOnFarLimits() {
        int compared = 0;
        for (int round = 0; round < Effort.times(30); round++) {
            String text = nearAChampion();
            BigInteger limit = new BigInteger(random.nextInt(30, 70), random);
            TuringTable table = table(Importer.bbchallenge(new SourceFile("m", text)), "");
            List<String> results = new ArrayList<>();
            for (int size : new int[] {1, 2, 3, 4, 6}) {
                Ending ending = new MacroRun(table, size, limit).advance(4000);
                if (ending != null) {
                    results.add(ending.verdict() + " " + ending.steps() + " "
                            + ending.tape().nonBlank());
                    assertEquals(results.get(0), results.get(results.size() - 1), text + " to " + limit);
                }
            }
            compared += results.size() > 1 ? 1 : 0;
        }
        assertTrue(compared > Effort.times(15), compared + " machines were compared");
    }
}
