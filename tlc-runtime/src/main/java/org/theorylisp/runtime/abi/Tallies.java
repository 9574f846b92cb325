package org.theorylisp.runtime.abi;

/**
 * Runs many outputs at once that each only add a constant to a named cell. Nothing can look at the cell between them, and
 * on a small integer they cannot fail or round.
 */
public final class Tallies {
    /** A cell is named by its slot times this, plus which of the slot's cells it is. */
    public static final int PLACES = 3;

    /** Which cell: the global. */
    public static final int GLOBAL = 0;

    /** Which cell: the newest binding, else the global. */
    public static final int NEWEST = 1;

    /** Which cell: the newest binding. */
    public static final int BINDING = 2;

    /** The most that one output may add or take away. */
    public static final int LARGEST_AMOUNT = 1 << 16;

    /** From here, a tally for every cell of a tape cannot overflow. */
    private static final long LARGEST_START = 1L << 62;

    private Tallies() {}

    public static Cell cell(Context context, int name) {
        int slot = name / PLACES;
        return name % PLACES == GLOBAL
                ? context.globals[slot]
                : name % PLACES == NEWEST ? context.lookUp(slot) : context.binding(slot);
    }

    public static boolean canAdd(Cell cell) {
        return cell.ref == null && cell.bits < LARGEST_START && cell.bits > -LARGEST_START;
    }

    public static void add(long times, Cell cell, int amount) {
        cell.bits += times * amount;
    }
}
