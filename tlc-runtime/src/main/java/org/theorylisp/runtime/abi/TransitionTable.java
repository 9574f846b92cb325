package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * The plain steps of a large one-tape machine. Thousands of states as code would miss the processor's caches and
 * predictors at every step, and wait long for the JIT; as a table they cost one load.
 *
 * <p>A row stands for a state or a decision, whose number is the row's less one. Columns are stored one after another, so that those of symbols that seldom come stay out of the cache. Column 0 is for uncoded cells, column
 * 1 for the symbols that no state tests for or writes, and the others for one code each.
 */
public final class TransitionTable extends StepTable {
    /** In an entry: no plain step, so the state's own code decides. */
    public static final int NO_STEP = -1;

    /** In an entry: the cell keeps its symbol. Else the lowest byte is the code to write. */
    public static final int KEEP = 1 << 8;

    /** In an entry: the head moves left. */
    public static final int LEFT = 1 << 9;

    /** In an entry: the head moves right. */
    public static final int RIGHT = 1 << 10;

    /** In an entry: where the next state's row starts. */
    public static final int ROW_SHIFT = 11;

    /** The most entries that a table can have. */
    public static final int CAPACITY = 1 << (Integer.SIZE - 1 - ROW_SHIFT);

    /** The number of the start state. Those below it are decisions. */
    public static final int FIRST_STATE = 2;

    /** The first column that stands for one code. */
    public static final int FIRST_CODE = 2;

    /** How many moves to the right the code of earlier compilers makes before it first calls {@link #leap}. */
    public static final int FIRST_LEAP = Credit.FIRST_WAIT;

    private static final int WRITE = KEEP | 0xff;
    private static final int MOST_FUSED = 8;

    private final String data;
    private final int[] codes;
    /** Where each code's column starts. */
    private final int[] columns = new int[256];

    private final int others;
    private final String[] names;

    /** Single steps. In column 0, anything but {@link #NO_STEP} says that a procedure is a symbol like any other. */
    private final int[] steps;

    /** Steps up to the next move of the head. They hold only away from cell 0. */
    private final int[] fused;

    /** For a {@link Meter}, what it calls each row whose step it counts, and nothing for the others; else no rows. */
    private final String[] paths;

    /** For a meter, how many steps it counts in each entry of {@link #fused}. */
    private final byte[] counts;

    /**
     * The data is {@link Packed}: the numbers of rows and columns, the columns' codes, and each row's name and entries.
     * The {@link #paths} may follow.
     */
    public TransitionTable(String data) {
        this.data = data;
        Packed packed = new Packed(data);
        names = new String[packed.number()];
        codes = new int[packed.number()];
        int rows = names.length;
        others = rows;
        Arrays.fill(columns, 0, Alphabet.UNCODED, others);
        for (int column = FIRST_CODE; column < codes.length; column++) {
            codes[column] = packed.number();
            columns[codes[column]] = column * rows;
        }
        steps = new int[rows * codes.length];
        for (int row = 0; row < rows; row++) {
            names[row] = packed.string();
            for (int i = row; i < steps.length; i += rows) {
                steps[i] = packed.number();
            }
        }
        paths = new String[packed.hasMore() ? rows : 0];
        for (int row = 0; row < paths.length; row++) {
            paths[row] = packed.string();
        }
        counts = new byte[paths.length * codes.length];
        fused = new int[steps.length];
        for (int i = 0; i < steps.length; i++) {
            fused[i] = i < rows ? NO_STEP : fuse(i, i % rows);
        }
    }

    private int fuse(int index, int row) {
        int entry = steps[index];
        count(index, row);
        for (int i = 0; i < MOST_FUSED && entry != NO_STEP && (entry & (LEFT | RIGHT)) == 0; i++) {
            int next = steps[(entry >> ROW_SHIFT) + ((entry & KEEP) != 0 ? index - row : columns[entry & 0xff])];
            if (next == NO_STEP) {
                break;
            }
            count(index, entry >> ROW_SHIFT);
            entry = (next & KEEP) != 0 ? (next & ~WRITE) | (entry & WRITE) : next;
        }
        // A meter is told of the last step, so that is taken singly.
        return paths.length > 0 && decides(entry) ? NO_STEP : entry;
    }

    private static boolean decides(int entry) {
        return stateOf(entry >> ROW_SHIFT) < FIRST_STATE;
    }

    private void count(int index, int row) {
        if (isCounted(row)) {
            counts[index]++;
        }
    }

    private boolean isCounted(int row) {
        return paths.length > 0 && !paths[row].isEmpty();
    }

    private int fusedCount(int row, int code) {
        return counts.length == 0 ? 0 : counts[row + columns[code]];
    }

    /** Takes plain steps from a state for as long as there are any, and gives the state or decision reached. */
    public static long run(long state, Object table, Object tapes) {
        TransitionTable self = (TransitionTable) table;
        return (long) stateOf(self.runTo(((Tape[]) tapes)[0], rowOf((int) state), NO_STEP));
    }

    /**
     * For the code of earlier compilers, once it has run for a while in a machine whose states are all in the table. Goes on
     * through the {@link WindowCache} while that pays, and then until the machine is in the same state again.
     *
     * @return if positive, how many moves to make before calling again; else the machine's decision less one
     */
    public static int leap(Tape tape, String data, int state) {
        if (tape.mayHoldUncoded()) {
            return Integer.MAX_VALUE;
        }
        TransitionTable table =
                tape.cache != null && tape.cache.table instanceof TransitionTable last && last.data.equals(data)
                        ? last
                        : new TransitionTable(data);
        WindowCache cache = table.cacheOn(tape);
        int first = rowOf(state);
        int row = table.runTo(tape, cache.run(tape, first), first);
        if (row == first && tape.head > 0) {
            return cache.nextWait();
        }
        if (stateOf(row) > 1) {
            throw table.stuck(tape, stateOf(row));
        }
        return stateOf(row) - 1;
    }

    private WindowCache cacheOn(Tape tape) {
        if (tape.cache == null || tape.cache.table != this) {
            tape.cache = new WindowCache(this, new Drift(), new Credit(), steps.length, true);
        }
        return tape.cache;
    }

    @Override
    int entry(int row, int code) {
        return fusedEntry(row, code);
    }

    @Override
    long counts(int row, int code) {
        return fusedCount(row, code);
    }

    public int rows() {
        return names.length;
    }

    /** Whether some state tests for the code, or writes it. */
    public boolean mentions(int code) {
        return columns[code] != others;
    }

    public int fusedEntry(int row, int code) {
        return fused[row + columns[code]];
    }

    public static int rowOf(int state) {
        return state + 1;
    }

    static int stateOf(int row) {
        return row - 1;
    }

    /** Stops when there is no plain step, or in the last row with the head off cell 0. */
    private int runTo(Tape tape, int firstRow, int lastRow) {
        int row = firstRow;
        int wait = Credit.FIRST_WAIT;
        while (row != lastRow || tape.head == 0) {
            row = runFused(tape, row, lastRow, wait);
            if (tape.head == 0 && tape.isTwoWay()) {
                tape.head = tape.leaveFirstCell();
                continue;
            }
            int entry = singleStep(tape, row);
            if (entry == NO_STEP || (row == lastRow && tape.head > 0)) {
                break;
            }
            int code = tape.cells[tape.head] & 0xff;
            if (tape.head > 0
                    && fusedEntry(row, code) != NO_STEP
                    && (tape.meter == null || fusedCount(row, code) <= tape.meter.fuel)) {
                WindowCache cache = cacheOn(tape);
                row = cache.run(tape, row);
                wait = Math.max(cache.nextWait(), 2 * Scan.STREAK);
            } else {
                row = step(tape, row, entry);
            }
        }
        return row;
    }

    /** Gives the row reached. */
    private int step(Tape tape, int row, int entry) {
        if (tape.meter != null && isCounted(row)) {
            tape.meter.step(paths[row]);
            if (decides(entry)) {
                tape.meter.end(paths[row]);
            }
        }
        if (tape.head == 0 || (entry & RIGHT) != 0) {
            tape.head++;
        } else if ((entry & LEFT) != 0) {
            tape.head--;
        } else if ((entry & KEEP) == 0) {
            tape.store(tape.head, entry);
        }
        if (tape.head == tape.length) {
            tape.extend();
        }
        return entry >> ROW_SHIFT;
    }

    /** For a state that has no code, when {@link #run} has stopped in it. */
    public static Object stuck(Object table, Object tapes, Object state) {
        throw ((TransitionTable) table).stuck(((Tape[]) tapes)[0], ((Long) state).intValue());
    }

    private RuntimeException stuck(Tape tape, int state) {
        return Automaton.stuck(names[state + 1], new Object[] {tape.read(tape.head)});
    }

    private int singleStep(Tape tape, int row) {
        int code = tape.cells[tape.head] & 0xff;
        if (code != Alphabet.UNCODED) {
            return steps[row + columns[code]];
        }
        Object symbol = tape.read(tape.head);
        if (symbol instanceof Procedure && steps[row] == NO_STEP) {
            return NO_STEP;
        }
        int equal = tape.match(symbol);
        return steps[row + (equal < 0 ? others : columns[equal])];
    }

    private int runFused(Tape tape, int firstRow, int lastRow, int mostSteps) {
        int[] table = fused;
        int[] columnOf = columns;
        byte[] cells = tape.cells;
        int head = tape.head;
        int last = tape.length - 1;
        int row = firstRow;
        int previous = NO_STEP;
        int streak = 0;
        Meter meter = tape.meter;
        for (int left = mostSteps; left > 0 && head > 0 && row != lastRow; left--) {
            int code = cells[head] & 0xff;
            int entry = table[row + columnOf[code]];
            if (entry == NO_STEP || (meter != null && fusedCount(row, code) > meter.fuel)) {
                break;
            }
            streak = entry == previous ? streak + 1 : 0;
            previous = entry;
            if (streak >= Scan.STREAK && entry >> ROW_SHIFT == row && (entry & (LEFT | RIGHT)) != 0) {
                head = sweep(tape, head, entry);
                previous = NO_STEP;
                continue;
            }
            if (meter != null) {
                meter.fuel -= fusedCount(row, code);
            }
            if ((entry & KEEP) == 0) {
                tape.store(head, entry);
            }
            row = entry >> ROW_SHIFT;
            if ((entry & LEFT) != 0) {
                head--;
            } else if ((entry & RIGHT) != 0 && head++ == last) {
                cells = tape.extend();
                last++;
            }
        }
        tape.head = head;
        return row;
    }

    /** Crosses the cells on which a state does what it does on this one. */
    private int sweep(Tape tape, int head, int entry) {
        int row = entry >> ROW_SHIFT;
        int code = tape.cells[head] & 0xff;
        int count = fusedCount(row, code);
        int stops = 0;
        int first = Alphabet.UNCODED;
        int second = Alphabet.UNCODED;
        for (int column = FIRST_CODE; column < codes.length; column++) {
            if (fusedEntry(row, codes[column]) != entry || fusedCount(row, codes[column]) != count) {
                second = codes[column];
                first = stops++ == 0 ? second : first;
            }
        }
        boolean right = (entry & RIGHT) != 0;
        int stop;
        if (fused[row + others] != entry || (counts.length > 0 && counts[row + others] != count) || stops > 2) {
            stop = right ? Scan.rightWhile(tape, head, code) : Scan.leftWhile(tape, head, code);
        } else {
            stop = right ? Scan.rightUntil(tape, head, first, second) : Scan.leftUntil(tape, head, first, second);
        }
        if (tape.meter != null) {
            stop = Meter.cross(stop, tape.meter, head, count);
        }
        return (entry & KEEP) != 0 ? stop : Scan.fill(stop, tape, head, entry & 0xff);
    }
}
