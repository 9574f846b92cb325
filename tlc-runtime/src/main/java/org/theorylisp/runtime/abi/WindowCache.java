package org.theorylisp.runtime.abi;

/**
 * Remembers what a machine does inside a window of eight cells, up to the step that leaves it or that needs the machine's
 * code. A machine that works on a few cells, or travels over a tape of few symbols, then takes many steps for one look-up.
 *
 * <p>It runs on credit: the moves that it has saved, less the cost of its look-ups, misses and exits.
 */
final class WindowCache {
    /** How many moves a machine makes before the cache is first tried. */
    static final int FIRST_WAIT = 1 << 15;

    private static final int LONGEST_WAIT = 1 << 26;
    private static final int WINDOW = Long.BYTES;
    private static final int MOST_STEPS = 1 << 11;

    // Costs, in moves of compiled code. A look-up is cheapest while the head keeps its direction.
    private static final int ONWARD_COST = 4;
    private static final int TURN_COST = 12;
    private static final int EXIT_COST = 24;
    private static final int MISS_COST = 4;

    /** After this many windows in a row that one state merely crosses, a scan does better. */
    private static final int MOST_SWEPT = 4;

    /** Windows need not overlap for a machine that turns less often than once in this many. */
    private static final int WINDOWS_FOR_TURN = 16;

    private static final int MOST_LOOKING_BACK = 16 * WINDOWS_FOR_TURN;

    private static final int FEWEST_SLOT_BITS = 12;
    private static final int MOST_GROWN_BITS = 16;
    private static final int MOST_SLOT_BITS = 18;
    private static final long MIXER = 0x9e3779b97f4a7c15L;
    private static final long SECOND_MIXER = 0xbf58476d1ce4e5b9L;

    /**
     * A slot is: the cells before; the cells after; the situations before and after, the moves saved, and in the sign
     * whether one state merely crossed; the {@linkplain StepTable#counts counts}.
     */
    private static final int SLOT = 4;

    /** A situation is a row, then the head's place in the window plus one, in this many bits. */
    private static final int PLACE_BITS = 4;

    private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;
    private static final int SITUATION_BITS = 24;
    private static final int SITUATION_MASK = (1 << SITUATION_BITS) - 1;
    private static final long TRAVEL_MASK = Long.MIN_VALUE | ((long) PLACE_MASK << SITUATION_BITS) | SITUATION_MASK;
    private static final int SAVED_MASK = 2 * MOST_STEPS - 1;

    /** Once a sum of counts has one of these bits, another window might overflow it. */
    private static final long NEARLY_FULL = 0x8000800080008000L;

    final StepTable table;
    private final boolean mayLookBack;

    /** The counts of the last {@link #run}, without the meter's. */
    long tallies;

    /** How far the window moves while the head keeps its direction. What is left over lets the machine look back. */
    private int stride = WINDOW;

    /** Rises when the head turns back out of a window, and falls as it goes on. Windows overlap once this is high. */
    private int lookingBack;

    private int slotBits;
    private long[] slots;
    private int misses;
    private int wait = FIRST_WAIT;
    private long credit = FIRST_WAIT / 8;
    private int shortWait;

    /** The way in which the head left the last window: 1, -1, or 0 if it did not. */
    private int way;

    private int swept;

    WindowCache(StepTable table, int entries, boolean mayLookBack) {
        this.table = table;
        this.mayLookBack = mayLookBack;
        int tableBits = Integer.SIZE - Integer.numberOfLeadingZeros(entries);
        this.slotBits = Math.min(MOST_SLOT_BITS, Math.max(FEWEST_SLOT_BITS, tableBits));
        this.slots = new long[SLOT << slotBits];
    }

    /** For when the table has come to know more steps. */
    void clear() {
        slots = new long[SLOT << slotBits];
        misses = 0;
    }

    /**
     * How many moves to make before the next run: few while the cache pays. Else the wait doubles, so that tries that fail
     * cost a small share.
     */
    int nextWait() {
        credit -= EXIT_COST;
        if (credit > 0) {
            return shortWait;
        }
        wait = Math.min(2 * wait, LONGEST_WAIT);
        credit = wait / 8;
        return wait;
    }

    /** Runs for as long as it can and it pays, and gives the row reached. */
    int run(Tape tape, int firstRow) {
        int row = firstRow;
        tallies = 0;
        shortWait = 0;
        swept = 0;
        way = 0;
        for (int before = 0; shortWait == 0 && credit > 0 && tape.head > 0 && tape.length > WINDOW; ) {
            if (tape.meter != null && tape.meter.fuel <= StepTable.COUNT_MASK) {
                tape.meter.topUp(0);
            }
            int place = WINDOW / 2;
            if (way != 0 && way == before) {
                place = way > 0 ? WINDOW - stride : stride - 1;
                if (tape.meter == null || tape.meter.fuel > StepTable.COUNT_MASK) {
                    row = travel(tape, row, place);
                }
            }
            before = way;
            if ((tallies & NEARLY_FULL) != 0) {
                break;
            }
            row = lookUp(tape, row, place);
            if (stride == WINDOW && mayLookBack && way * before < 0) {
                lookingBack += WINDOWS_FOR_TURN;
                stride = lookingBack > MOST_LOOKING_BACK ? WINDOW - 2 : WINDOW;
            }
            if (tape.head == tape.length) {
                tape.extend();
            } else if (tape.head == 0 && tape.isTwoWay()) {
                tape.head = tape.leaveFirstCell();
            }
        }
        shortWait = Math.max(shortWait, 1);
        return row;
    }

    /** Goes through one window, with the head at the place if the tape's ends allow. */
    private int lookUp(Tape tape, int row, int place) {
        byte[] codes = tape.cells;
        int start = Math.max(1, Math.min(tape.head - place, tape.length - WINDOW));
        int situation = (row << PLACE_BITS) | (tape.head - start + 1);
        long cells = Words.get(codes, start);
        int slot = slotOf(cells, situation, Long.SIZE - slotBits);
        if (slots[slot] != cells || ((int) slots[slot + 2] & SITUATION_MASK) != situation) {
            slot = learn(cells, situation);
        }
        long outcome = slots[slot + 2];
        if (tape.meter != null && (slots[slot + 3] & StepTable.COUNT_MASK) > tape.meter.fuel) {
            shortWait = 1 + (int) tape.meter.fuel / 4;
            return row;
        }
        Words.set(codes, start, slots[slot + 1]);
        int after = (int) (outcome >>> SITUATION_BITS) & SITUATION_MASK;
        int reached = (after & PLACE_MASK) - 1;
        tape.head = start + reached;
        way = reached >> (PLACE_BITS - 1);
        swept = outcome < 0 ? swept + 1 : 0;
        shortWait = swept == MOST_SWEPT ? 2 * Scan.STREAK : way == 0 ? 1 : 0;
        long saved = (outcome >>> (2 * SITUATION_BITS)) & SAVED_MASK;
        settle(tape, start, start, slots[slot + 3], saved - (outcome < 0 ? ONWARD_COST : TURN_COST));
        return after >>> PLACE_BITS;
    }

    /**
     * Goes on through the known windows that lead further the same way. The cells that two windows share stay in a
     * register, since reading them back from the tape would stall the processor.
     */
    private int travel(Tape tape, int row, int place) {
        int first = tape.head - place;
        int room = way > 0 ? tape.length - first - 2 * WINDOW : first - WINDOW - 1;
        if (room < 0 || first < 1 || first + WINDOW > tape.length) {
            return row;
        }
        byte[] codes = tape.cells;
        long[] known = slots;
        int shift = Long.SIZE - slotBits;
        int step = way * stride;
        int ahead = way * WINDOW;
        int end = first + (room / stride + 1) * step;
        long shared = stride == WINDOW ? 0 : way > 0 ? -1L << (Byte.SIZE * stride) : -1L >>> (Byte.SIZE * stride);
        long leaving = (way > 0 ? WINDOW + 1L : 0) << SITUATION_BITS;
        int start = first;
        int situation = (row << PLACE_BITS) | (place + 1);
        long counts = tallies;
        long saved = 0;
        for (long cells = Words.get(codes, start); start != end && (counts & NEARLY_FULL) == 0; start += step) {
            int slot = slotOf(cells, situation, shift);
            long outcome = known[slot + 2];
            if (known[slot] != cells || (outcome & TRAVEL_MASK) != (leaving | situation)) {
                break;
            }
            long after = known[slot + 1];
            counts += known[slot + 3];
            saved += (outcome >>> (2 * SITUATION_BITS)) - ONWARD_COST;
            situation = ((int) (outcome >>> SITUATION_BITS) & SITUATION_MASK) - step;
            cells = Words.get(codes, start + ahead);
            if (shared != 0) {
                cells = Long.rotateRight((after & shared) | (cells & ~shared), Byte.SIZE * step);
            }
            Words.set(codes, start, after);
        }
        tape.head = start + place;
        lookingBack = Math.max(0, lookingBack - Math.abs(start - first) / WINDOW);
        swept = start == first ? swept : 0;
        settle(tape, Math.min(first, start), Math.max(first, start), counts - tallies, saved);
        return situation >>> PLACE_BITS;
    }

    /** Accounts for the windows from one start to another. */
    private void settle(Tape tape, int lowest, int highest, long counts, long saved) {
        tape.noteWrite(lowest);
        tape.noteWrite(highest + WINDOW - 1);
        if (tape.meter != null) {
            tape.meter.fuel -= counts & StepTable.COUNT_MASK;
        }
        tallies += counts & ~StepTable.COUNT_MASK;
        credit = Math.min(wait / 8, credit + saved);
    }

    private static int slotOf(long cells, int situation, int shift) {
        return SLOT * (int) ((cells * MIXER + situation * SECOND_MIXER) >>> shift);
    }

    /** Fills the window's slot, and gives it. A cache that has missed often grows first. */
    private int learn(long before, int situation) {
        if (++misses > 1 << (slotBits - 1) && slotBits < MOST_GROWN_BITS) {
            slotBits += 2;
            clear();
        }
        int slot = slotOf(before, situation, Long.SIZE - slotBits);
        long cells = before;
        int row = situation >>> PLACE_BITS;
        int place = (situation & PLACE_MASK) - 1;
        int moves = 0;
        int lastMove = 0;
        boolean crosses = true;
        long counts = 0;
        for (int steps = 0; place >= 0 && place < WINDOW && steps < MOST_STEPS; steps++) {
            int shift = place * Byte.SIZE;
            int code = (int) (cells >>> shift) & 0xff;
            int entry = table.entry(row, code);
            if (entry == TransitionTable.NO_STEP) {
                break;
            }
            counts += table.counts(row, code);
            if ((entry & TransitionTable.KEEP) == 0) {
                cells = (cells & ~(0xffL << shift)) | ((entry & 0xffL) << shift);
            }
            if ((entry & (TransitionTable.LEFT | TransitionTable.RIGHT)) != 0) {
                place += (entry & TransitionTable.LEFT) != 0 ? -1 : 1;
                int move = entry & -TransitionTable.LEFT;
                crosses &= moves++ == 0 || move == lastMove;
                lastMove = move;
            }
            row = entry >> TransitionTable.ROW_SHIFT;
        }
        slots[slot] = before;
        slots[slot + 1] = cells;
        slots[slot + 2] = (crosses ? Long.MIN_VALUE : 0)
                | ((long) (crosses ? Math.min(moves, ONWARD_COST) : moves) << (2 * SITUATION_BITS))
                | ((long) ((row << PLACE_BITS) | (place + 1)) << SITUATION_BITS)
                | situation;
        slots[slot + 3] = counts;
        credit -= (long) MISS_COST * moves;
        return slot;
    }
}
