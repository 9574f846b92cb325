package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Finds the decision of a machine that only reads and moves right from its table, straight over a short list, with no tape. */
final class ListReader {
    /** No decision: the run is long, fails, or needs more than the table. It has had no effect, and can start again on a tape. */
    static final int UNDECIDED = TransitionTable.FIRST_STATE;

    /** A longer list repays its tape, which can be kept for the next run, and scanned. */
    private static final int MOST_STEPS = 128;

    private final TransitionTable table;

    /** Takes the data of a {@link TransitionTable}. */
    ListReader(String table) {
        this.table = new TransitionTable(table);
    }

    /** The tape is as a program gives it: the head's position, and then the cells. */
    int decide(Object tape, Alphabet alphabet) {
        if (!(tape instanceof Pair whole && whole.car() instanceof Long head && head > 0 && head < MOST_STEPS)) {
            return UNDECIDED;
        }
        Object rest = whole.cdr();
        for (int skipped = head.intValue(); skipped > 0; skipped--) {
            if (rest.getClass() != Pair.class) {
                return UNDECIDED;
            }
            rest = ((Pair) rest).plainCdr();
        }
        return read(rest, alphabet);
    }

    private int read(Object cells, Alphabet alphabet) {
        Object rest = cells;
        int row = TransitionTable.rowOf(TransitionTable.FIRST_STATE);
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            int code = Alphabet.NULL;
            Object after = rest;
            if (rest.getClass() == Pair.class) {
                code = alphabet.code(((Pair) rest).plainCar());
                after = ((Pair) rest).plainCdr();
            } else if (rest != Atom.NULL) {
                break;
            }
            int entry = table.fusedEntry(row, code);
            if (entry == TransitionTable.NO_STEP) {
                break;
            }
            row = entry >> TransitionTable.ROW_SHIFT;
            if (TransitionTable.stateOf(row) < TransitionTable.FIRST_STATE) {
                return Pair.isList(after) ? TransitionTable.stateOf(row) : UNDECIDED;
            }
            if ((entry & TransitionTable.RIGHT) != 0) {
                rest = after;
            }
        }
        return UNDECIDED;
    }
}
