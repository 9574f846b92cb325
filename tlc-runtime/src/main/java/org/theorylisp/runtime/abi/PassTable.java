package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Runs a one-tape machine for as long as its head keeps going one way, as a finite automaton's or a transducer's does. It takes two
 * cells for a look-up and has no branch on them, so it serves where a {@link WindowCache} cannot: on a text or on random
 * digits, whose windows do not repeat, and on which the processor mispredicts the machine's own branches.
 */
final class PassTable extends StepCache {
    private static final int MOST_ENTRIES = 1 << 21;
    private static final int MOST_STEPS_ON_CELL = 8;

    /** Between looks at the meter and for a long sweep it takes a block of pairs of cells. Blocks double, from this size to that. */
    private static final int FIRST_BLOCK = 8;

    private static final int LONGEST_BLOCK = 256;

    /** If one state merely crosses so many pairs, a scan does better. */
    private static final int LONG_SWEEP = 24;

    /** What a run costs beyond a cache's exit, in moves of compiled code. Each cell saves about one. */
    private static final int RUN_COST = 24;

    // An entry is 0 until it is known. It has a byte for each count, these two bits, the codes that are left, and the
    // column reached.
    private static final int HALF_FULL = 0x80808080;
    private static final long KNOWN = 1L << Integer.SIZE;
    private static final long CROSSES = KNOWN << 1;
    private static final int CODES_SHIFT = Integer.SIZE + 2;
    private static final int COLUMN_SHIFT = CODES_SHIFT + Short.SIZE;
    private static final long EXIT = -1;

    /** How many cells the last run crossed. */
    int crossed;

    private final StateRules rules;
    private final Alphabet alphabet;
    private final boolean writes;

    /** A column is a row of the rules for going right, or as many more for going left. */
    private final int columns;

    /** It has room for the codes below this. */
    private int symbols;

    /** How many bits of an index stand for the two codes. */
    private int pairBits;

    /** By the column, the code under the head, and the next code, so that those in use lie close together. */
    private long[] entries = {};

    /** Where a run stands. */
    private int column;

    // What following the steps on a cell has given.
    private int row;
    private int written;
    private long counts;

    PassTable(StateRules rules, Alphabet alphabet, boolean writes, Credit credit) {
        super(credit);
        this.rules = rules;
        this.alphabet = alphabet;
        this.writes = writes;
        this.columns = 2 * rules.rows();
    }

    @Override
    void clear() {
        rules.forget();
        Arrays.fill(entries, 0);
    }

    /** Gives the row reached. It stays off both ends of the tape. */
    int run(Tape tape, int firstRow) {
        tallies = 0;
        shortWait = 2;
        row = firstRow;
        int start = tape.head;
        int way = start > 0 && !tape.mayHoldUncoded() && makeRoom() ? follow(tape.cells[start] & 0xff) : 0;
        column = firstRow + (way < 0 ? rules.rows() : 0);
        for (int block = way == 0 ? 0 : FIRST_BLOCK; block > 0 && (tallies & NEARLY_FULL) == 0; ) {
            int room = (way > 0 ? tape.length - 1 - tape.head : tape.head - 1) / 2;
            if (sweeps(tape, way, Math.min(room, LONG_SWEEP))) {
                shortWait = 2 * Scan.STREAK;
                credit.add(-2L * (block + LONG_SWEEP)); // The last block may have been a part of that sweep.
                break;
            }
            int pairs = Math.min(block, room);
            boolean goesOn = (tape.meter == null || tape.meter.allows(2L * pairs * MOST_STEPS_ON_CELL))
                    && reach(tape, tape.head + 2 * pairs * way, way);
            block = goesOn && pairs == block ? Math.min(2 * block, LONGEST_BLOCK) : 0;
        }
        crossed = Math.abs(tape.head - start);
        if (writes && crossed > 0) {
            tape.noteWrite(start);
            tape.noteWrite(tape.head - way);
        }
        credit.add((long) crossed - RUN_COST);
        return column - (way < 0 ? rules.rows() : 0);
    }

    /** False if the table would be too large. */
    private boolean makeRoom() {
        int wanted = alphabet.size();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(wanted * wanted - 1);
        long size = (long) columns << bits;
        if (wanted > symbols && size <= MOST_ENTRIES && columns >> (Long.SIZE - 1 - COLUMN_SHIFT) == 0) {
            entries = new long[(int) size];
            symbols = wanted;
            pairBits = bits;
        }
        return wanted == symbols;
    }

    private int index(byte[] cells, int at, int way) {
        return (cells[at] & 0xff) * symbols + (cells[at + way] & 0xff) + (column << pairBits);
    }

    /** Whether the present state merely crosses so many pairs of cells. */
    private boolean sweeps(Tape tape, int way, int pairs) {
        for (int pair = 0; pair < pairs; pair++) {
            long entry = entry(tape.cells, tape.head + 2 * pair * way, way);
            if (entry == EXIT || (entry & CROSSES) == 0) {
                return false;
            }
        }
        return true;
    }

    /** Takes the head to the end. False if it meets an exit before that. */
    private boolean reach(Tape tape, int end, int way) {
        while (tape.head != end && entry(tape.cells, tape.head, way) != EXIT) {
            int sum = pass(tape, end, way);
            long spread = 0;
            for (int i = 0; i < Integer.BYTES; i++) {
                spread |= (long) ((sum >> (i * Byte.SIZE)) & 0xff) << (i * StepTable.COUNT_BITS);
            }
            count(tape, spread);
        }
        return tape.head == end;
    }

    /** Goes through known entries, with as little as possible to keep in registers, and gives their counts. */
    private int pass(Tape tape, int end, int way) {
        byte[] cells = tape.cells;
        long[] known = entries;
        int width = symbols;
        int bits = pairBits;
        int reached = column;
        int sum = 0;
        int at = tape.head;
        do {
            int next = at + way;
            long entry = known[(cells[at] & 0xff) * width + (cells[next] & 0xff) + (reached << bits)];
            if (entry <= 0) {
                break;
            }
            if (writes) {
                cells[at] = (byte) (entry >> CODES_SHIFT);
                cells[next] = (byte) (entry >> (CODES_SHIFT + Byte.SIZE));
            }
            sum += (int) entry;
            reached = (int) (entry >> COLUMN_SHIFT);
            at = next + way;
        } while (at != end && (sum & HALF_FULL) == 0);
        tape.head = at;
        column = reached;
        return sum;
    }

    /** For the two cells from there on, in the present column. */
    private long entry(byte[] cells, int at, int way) {
        int index = index(cells, at, way);
        if (entries[index] == 0) {
            entries[index] = learn(cells[at] & 0xff, cells[at + way] & 0xff, way);
        }
        return entries[index];
    }

    private long learn(int first, int second, int way) {
        int start = column % rules.rows();
        row = start;
        counts = 0;
        boolean goesOn = follow(first) == way;
        boolean crosses = row == start && written == first;
        long codes = written;
        if (!goesOn || follow(second) != way || alphabet.size() > symbols) {
            return EXIT;
        }
        long entry = ((long) (column - start + row) << COLUMN_SHIFT)
                | ((codes | ((long) written << Byte.SIZE)) << CODES_SHIFT)
                | (crosses && row == start && written == second ? CROSSES : 0)
                | KNOWN;
        for (int i = 0; i < Integer.BYTES; i++) {
            entry |= ((counts >> (i * StepTable.COUNT_BITS)) & 0xff) << (i * Byte.SIZE);
        }
        return entry;
    }

    /** Takes the steps on one cell from the present row, and gives the way in which the head leaves it, or 0 for an exit. */
    private int follow(int code) {
        written = code;
        for (int steps = 0; steps < MOST_STEPS_ON_CELL; steps++) {
            int entry = rules.entry(row, written);
            if (entry == TransitionTable.NO_STEP || rules.tested(row, written) != 0) {
                break;
            }
            counts += rules.counts(row, written);
            written = (entry & TransitionTable.KEEP) == 0 ? entry & 0xff : written;
            row = entry >> TransitionTable.ROW_SHIFT;
            if ((entry & (TransitionTable.LEFT | TransitionTable.RIGHT)) != 0) {
                return (entry & TransitionTable.LEFT) != 0 ? -1 : 1;
            }
        }
        return 0;
    }
}
