package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.tape.IntegerCodes;

/**
 * Paces one run's visits to a machine's inner loop: the method that takes the steps which need no call. A burst is a
 * bounded number of them, for which the tapes are made long enough beforehand.
 */
public final class Bursts {
    /** The inner loop leaves a sweep to a scan or to lanes after this many turns, a power of two. */
    public static final int STREAK = 64;

    private static final int FIRST_LIMIT = 1 << 9;
    private static final int HIGHEST_LIMIT = 1 << 12;

    /** A burst of fewer steps has not repaid its start. */
    private static final int WORTHWHILE = 3 * STREAK / 2;

    private static final int LONGEST_PAUSE = (1 << 10) - 1;
    private static final Cell[] NO_CELLS = {};

    /** The steps after which the next burst is to end, at the first head of a loop. */
    public int limit = FIRST_LIMIT;

    /** The steps of the last burst. */
    public int taken;

    /** How many of those a meter is not to count. */
    public int uncounted;

    /** How many chances to start a burst are to be let pass. It doubles for as long as bursts are short. */
    public int pause;

    /** What is left of that, while a run goes from one of its machine's methods to another. */
    public int pauseLeft;

    // A burst finds its tapes and cells here again as it ends, so that they take no registers meanwhile.
    private final Tape[] tapes;
    private final Cell[] cells;

    /** Takes the array of tapes, and how many cells the inner loop uses. */
    public Bursts(Object tapes, int cellCount) {
        this.tapes = (Tape[]) tapes;
        this.cells = cellCount == 0 ? NO_CELLS : new Cell[cellCount];
    }

    /** Makes room for the head to go right by this many cells. False if the tape allows no burst. */
    public static boolean ready(Tape tape, int mostSteps) {
        tape.reserve(tape.head + 1L + mostSteps - tape.length);
        return tape.head > 0 && tape.hasLongCodes();
    }

    /** The same for the code of earlier compilers, which knows no long codes. */
    public static boolean prepare(Tape tape, int mostSteps) {
        return ready(tape, mostSteps) && !tape.mayHoldUncoded();
    }

    /** Whether the meter's grant has room for a burst that goes so far beyond its limit. If not, that counts as a short one. */
    public boolean fitsGrant(Meter meter, int overshoot) {
        if (!meter.allows(limit + overshoot)) {
            refuse();
            return false;
        }
        return true;
    }

    /** After a burst that has fitted the grant. */
    public void charge(Meter meter) {
        meter.fuel -= taken - uncounted;
        uncounted = 0;
    }

    /** Before a burst: notes a cell for {@link #store}, and gives it back. */
    public Cell hold(int index, Cell cell) {
        cells[index] = cell;
        return cell;
    }

    /** The cell still holds a small integer. */
    public void store(int index, long value) {
        cells[index].bits = value;
    }

    /** Before a burst: the code that can stand for the cell's value, or {@link Alphabet#UNCODED}. */
    public int codeIn(int index) {
        Object value = cells[index].value();
        if (value == null) {
            return Alphabet.UNCODED;
        }
        int code = tapes[0].code(value);
        boolean comesBack = code != Alphabet.UNCODED && (Alphabet.canName(value) || tapes[0].symbol(code) == value);
        return comesBack ? code : Alphabet.UNCODED;
    }

    /** The same as a {@linkplain IntegerCodes long code}. */
    public long longCodeIn(int index) {
        int code = codeIn(index);
        long late = code == Alphabet.UNCODED && cells[index].ref == null ? tapes[0].longCodeOf(cells[index].bits) : 0;
        return late == 0 ? code : late;
    }

    /** The cell gets the symbol that has this long code. */
    public void storeSymbol(int index, long code) {
        if (code > Alphabet.UNCODED) {
            cells[index].setUnboxed(null, tapes[0].integerOf(code));
        } else {
            cells[index].set(tapes[0].symbol((int) code), 0);
        }
    }

    /** Ends a burst that could not start. */
    public void refuse() {
        end(limit);
    }

    /** Takes what is left of the limit, which may be less than nothing. */
    public void end(int left) {
        taken = limit - left;
        pause = taken >= WORTHWHILE ? 0 : Math.min(2 * pause + 1, LONGEST_PAUSE);
        limit = left > 0 ? limit : Math.min(2 * limit, HIGHEST_LIMIT);
    }

    /** After {@link #end}: gives a tape its new head, and the furthest cell from which that has moved left. */
    public void settle(int index, int head, int furthest, boolean wrote) {
        Tape tape = tapes[index];
        if (wrote) {
            int lowest = Math.min(tape.head, head);
            int highest = Math.max(tape.head, head);
            int detour = (taken - (highest - lowest)) / 2;
            tape.noteWrite(Math.max(0, lowest - detour));
            tape.noteWrite(Math.max(highest, furthest));
        }
        tape.head = head;
        tape.length = Math.max(tape.length, Math.max(head, furthest) + 1);
    }
}
