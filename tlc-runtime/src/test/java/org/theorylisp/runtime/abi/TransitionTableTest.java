package org.theorylisp.runtime.abi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Fused steps, sweeps and the {@link WindowCache} leave a random machine just where single steps do. */
class TransitionTableTest {
    private static final int STEPS = 3 * Credit.FIRST_WAIT;
    private static final int START = TransitionTable.rowOf(TransitionTable.FIRST_STATE);
    private static final int LEFT = TransitionTable.KEEP | TransitionTable.LEFT;
    private static final int RIGHT = TransitionTable.KEEP | TransitionTable.RIGHT;

    /** By code. No state mentions void, so it takes the column for the others. */
    private static final List<Object> SYMBOLS = List.of(Atom.NULL, Atom.VOID, 0L, 1L);

    private static final int[] MENTIONED = {0, 2, 3};

    private final Random random = new Random(4);

    /** Where a run has come to. The cells are codes, and a two-way tape's are without the blanks at either end. */
    private record Configuration(int row, int head, String cells) {
        static Configuration of(int row, int head, byte[] codes, int from, int to) {
            int start = from;
            int end = to;
            while (start < head && codes[start] == Alphabet.NULL) {
                start++;
            }
            while (end > head + 1 && codes[end - 1] == Alphabet.NULL) {
                end--;
            }
            return new Configuration(row, head - start, HexFormat.of().formatHex(codes, start, end));
        }
    }

    /** A table as a machine, with a meter that ends the run after {@link #STEPS}. */
    private static final class Run extends Meter {
        Tape tape;
        int row;

        Run(String data, Object list, boolean counted) {
            TransitionTable table = new TransitionTable(data);
            Automaton machine = new Automaton() {
                @Override
                protected long run(Context context, Object tapes) {
                    tape = ((Tape[]) tapes)[0];
                    tape.meter = counted ? tape.meter : null;
                    return TransitionTable.run(TransitionTable.FIRST_STATE, table, tapes);
                }

                @Override
                public int prefixArity() {
                    return 1;
                }

                @Override
                protected String expectation() {
                    return "this machine takes 1 tape";
                }

                @Override
                public String source() {
                    return data;
                }
            };
            try {
                row = TransitionTable.rowOf((int) run(Contexts.fresh(0L, 1L), machine, new Object[] {list}));
            } catch (CancellationException paused) {
                row = Integer.parseInt(paused.getMessage());
            }
        }

        @Override
        protected long pause(String state) {
            if (steps() == STEPS) {
                throw new CancellationException(state);
            }
            return STEPS / 2;
        }

        Configuration configuration() {
            return Configuration.of(row, tape.head, tape.cells, 0, tape.length);
        }
    }

    /** By row and code. */
    private int[][] machine() {
        int[][] entries = new int[START + 3 + random.nextInt(8)][SYMBOLS.size()];
        for (int row = 0; row < entries.length; row++) {
            for (int code = 0; code < SYMBOLS.size(); code++) {
                int next = random.nextInt(40) == 0
                        ? random.nextInt(START)
                        : START + random.nextInt(entries.length - START);
                int action = new int[] {LEFT, LEFT, RIGHT, RIGHT, TransitionTable.KEEP, 0, 2, 3}[random.nextInt(8)];
                entries[row][code] = row < START || random.nextInt(80) == 0
                        ? TransitionTable.NO_STEP
                        : (random.nextInt(5) == 0 ? row : next) << TransitionTable.ROW_SHIFT | action;
            }
        }
        return entries;
    }

    private static String packed(int[][] entries, boolean counted) {
        StringBuilder data = new StringBuilder(entries.length + ",5,0,2,3,");
        for (int[] row : entries) {
            data.append("0,").append(TransitionTable.NO_STEP + "," + row[Alphabet.VOID] + ",");
            for (int code : MENTIONED) {
                data.append(row[code]).append(',');
            }
        }
        for (int row = 0; counted && row < entries.length; row++) {
            String path = row < START ? "" : Integer.toString(row);
            data.append(path.length()).append(',').append(path);
        }
        return data.toString();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTableTakesTheStepsThatItsEntriesSay(boolean twoWay) {
        int cached = 0;
        int ended = 0;
        for (int trial = 0; trial < 250; trial++) {
            int[][] entries = machine();
            Object[] given = new Object[2 + random.nextInt(100)];
            byte[] cells = new byte[2 * STEPS + given.length + 2];
            for (int i = 0; i < given.length; i++) {
                cells[STEPS + i] =
                        i == 0 || random.nextInt(10) == 0 ? (byte) (1 + random.nextInt(3)) : cells[STEPS + i - 1];
                given[i] = SYMBOLS.get(cells[STEPS + i]);
            }
            int head = STEPS + 1;
            int row = START;
            int steps = 0;
            for (; steps < STEPS && entries[row][cells[head]] != TransitionTable.NO_STEP; steps++) {
                int entry = entries[row][cells[head]];
                if ((!twoWay && head == STEPS) || (entry & RIGHT) == RIGHT) {
                    head++;
                } else if ((entry & LEFT) == LEFT) {
                    head--;
                } else if ((entry & TransitionTable.KEEP) == 0) {
                    cells[head] = (byte) entry;
                }
                row = entry >> TransitionTable.ROW_SHIFT;
            }
            Configuration expected = Configuration.of(row, head, cells, 0, cells.length);
            Object list = new Pair(twoWay ? new Pair(1L, Atom.NULL) : 1L, Pair.list(given));
            Run run = new Run(packed(entries, true), list, true);
            assertEquals(steps, run.steps(), packed(entries, true));
            assertEquals(expected, run.configuration(), packed(entries, true));
            cached += run.tape.cache == null ? 0 : 1;
            if (steps < STEPS) {
                ended++;
                assertEquals(expected, new Run(packed(entries, false), list, false).configuration());
            }
        }
        assertTrue(cached > 20 && ended > 20, cached + " runs used the cache, and " + ended + " ended");
    }
}
