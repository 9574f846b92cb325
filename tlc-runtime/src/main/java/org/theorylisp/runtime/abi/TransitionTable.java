package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.Packed;

/**
 * The plain steps of a large one-tape machine. Thousands of states as code would miss the processor's caches and
 * predictors at every step, and wait long for the JIT; as a table they cost one load.
 */
public final class TransitionTable {
    /** In an entry: no plain step, so the state's own code decides. */
    public static final int NO_STEP = -1;

    /** In an entry: the cell keeps its symbol. Else the lowest byte is the code to write. */
    public static final int KEEP = 1 << 8;

    /** In an entry: where the two bits start that hold the head's move plus one. */
    public static final int MOVE_SHIFT = 9;

    /** In an entry: where the index of the next state's row starts. */
    public static final int ROW_SHIFT = 11;

    /** The most entries that a table can have. */
    public static final int CAPACITY = 1 << (Integer.SIZE - 1 - ROW_SHIFT);

    private final int width;
    private final int[] columns = new int[256];
    private final int[] entries;

    /** The data is {@link Packed}: the width, each code's column, the number of entries, and the entries by row. */
    public TransitionTable(String data) {
        Packed packed = new Packed(data);
        width = packed.number();
        for (int code = 0; code < columns.length; code++) {
            columns[code] = packed.number();
        }
        entries = new int[packed.number()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = packed.number();
        }
    }

    /** Takes plain steps from a state for as long as there are any, and gives the state that it stopped in. */
    public int run(Tape tape, int state) {
        int[] table = entries;
        int[] columnOf = columns;
        byte[] cells = tape.cells;
        int head = tape.head;
        int length = tape.length;
        int row = state * width;
        while (head > 0) {
            int code = cells[head] & 0xff;
            int entry = table[row + columnOf[code]];
            if (entry == NO_STEP) {
                break;
            }
            cells[head] = (byte) (entry | (code & -((entry & KEEP) >> Byte.SIZE)));
            head += ((entry >> MOVE_SHIFT) & 3) - 1;
            row = entry >> ROW_SHIFT;
            if (head == length) {
                cells = tape.extend();
                length++;
            }
        }
        tape.head = head;
        return row / width;
    }
}
