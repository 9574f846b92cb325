package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;

/**
 * Remembers what a machine does inside a window of eight cells, up to the step that leaves it. A machine that works
 * back and forth on a few cells then takes many steps for one look-up.
 */
final class WindowCache {
    /** How many moves a machine makes before the cache is first tried. */
    static final int FIRST_WAIT = 1 << 15;

    private static final int LONGEST_WAIT = 1 << 26;
    private static final int WINDOW = Long.BYTES;
    private static final int MOST_STEPS = 1 << 12;

    /** A look-up takes about as long as this many steps of compiled code. */
    private static final int LOOK_UP_COST = 12;

    private static final int MISS_COST = 4;
    private static final int FEWEST_SLOT_BITS = 12;
    private static final int MOST_SLOT_BITS = 18;
    private static final long LOW_HALF = 0xffffffffL;
    private static final long MIXER = 0x9e3779b97f4a7c15L;

    /** A slot is: the cells before; the cells after; the situation before and after; the steps, and how many a meter counts. */
    private static final int SLOT = 4;

    /** A situation is a row, then the head's place in the window plus one, in this many bits. */
    private static final int PLACE_BITS = 4;

    final TransitionTable table;
    private final int slotBits;
    private final long[] slots;
    private int wait = FIRST_WAIT;

    WindowCache(TransitionTable table) {
        this.table = table;
        int tableBits = Integer.SIZE - Integer.numberOfLeadingZeros(table.size());
        this.slotBits = Math.min(MOST_SLOT_BITS, Math.max(FEWEST_SLOT_BITS, tableBits));
        this.slots = new long[SLOT << slotBits];
    }

    /** How many moves to make before the next try. It doubles, so that tries that fail cost a small share. */
    int nextWait() {
        wait = Math.min(2 * wait, LONGEST_WAIT);
        return wait;
    }

    /** Runs for as long as the cache pays, and gives the row reached. */
    int run(Tape tape, int firstRow) {
        int row = firstRow;
        int head = tape.head;
        long fullCredit = wait / 8;
        ByteBuffer words = tape.words();
        Meter meter = tape.meter;
        for (long credit = fullCredit; credit > 0 && head > 0 && tape.length > WINDOW; ) {
            int start = Math.max(1, Math.min(head - WINDOW / 2, tape.length - WINDOW));
            long cells = words.getLong(start);
            int situation = (row << PLACE_BITS) | (head - start + 1);
            int slot =
                    SLOT * (int) (((cells + situation) * MIXER + situation * (MIXER << 7)) >>> (Long.SIZE - slotBits));
            if (slots[slot] != cells || (int) slots[slot + 2] != situation) {
                learn(slot, cells, situation);
                credit -= MISS_COST * (slots[slot + 3] & LOW_HALF);
            }
            if (slots[slot + 3] == 0) {
                break;
            }
            long counted = slots[slot + 3] >>> Integer.SIZE;
            if (meter != null && counted > meter.fuel) {
                tape.head = head;
                row = table.stepPastPause(tape, meter, row);
                head = tape.head;
                words = tape.words();
            } else {
                if (meter != null) {
                    meter.fuel -= counted;
                }
                words.putLong(start, slots[slot + 1]);
                tape.noteWrite(start);
                tape.noteWrite(start + WINDOW - 1);
                int after = (int) (slots[slot + 2] >>> Integer.SIZE);
                row = after >>> PLACE_BITS;
                head = start + (after & ((1 << PLACE_BITS) - 1)) - 1;
                credit = Math.min(fullCredit, credit + (slots[slot + 3] & LOW_HALF) - LOOK_UP_COST);
            }
            if (head == tape.length) {
                tape.extend();
                words = tape.words();
            } else if (head == 0 && tape.isTwoWay()) {
                head = tape.leaveFirstCell();
                words = tape.words();
            }
        }
        tape.head = head;
        return row;
    }

    private void learn(int slot, long before, int situation) {
        long cells = before;
        int row = situation >>> PLACE_BITS;
        int place = (situation & ((1 << PLACE_BITS) - 1)) - 1;
        int steps = 0;
        long counted = 0;
        for (; place >= 0 && place < WINDOW && steps < MOST_STEPS; steps++) {
            int shift = place * Byte.SIZE;
            int code = (int) (cells >>> shift) & 0xff;
            int entry = table.fusedEntry(row, code);
            if (entry == TransitionTable.NO_STEP) {
                break;
            }
            counted += table.fusedCount(row, code);
            if ((entry & TransitionTable.KEEP) == 0) {
                cells = (cells & ~(0xffL << shift)) | ((entry & 0xffL) << shift);
            }
            place += (entry & TransitionTable.LEFT) != 0 ? -1 : (entry & TransitionTable.RIGHT) != 0 ? 1 : 0;
            row = entry >> TransitionTable.ROW_SHIFT;
        }
        slots[slot] = before;
        slots[slot + 1] = cells;
        slots[slot + 2] = ((long) ((row << PLACE_BITS) | (place + 1)) << Integer.SIZE) | situation;
        slots[slot + 3] = (counted << Integer.SIZE) | steps;
    }
}
