package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/**
 * A tape while a machine runs: one {@link Alphabet} code a cell. Compiled code keeps the public fields in locals, and
 * stores them back before anything else may look at the tape. Past {@link #length} the array holds only nulls' codes.
 */
public final class Tape {
    /** Shifting a cell's index right by this gives its block. */
    public static final int BLOCK_SHIFT = 6;

    private static final int BLOCK = 1 << BLOCK_SHIFT;
    private static final int LONGEST = -2 * BLOCK & Integer.MAX_VALUE;

    public byte[] cells;
    /** For each block, a bit for each kind of {@link Scan} that can skip it. Whatever writes a cell clears them. */
    public byte[] crossed;

    public int head;

    /** How many cells were given or have been visited. */
    public int length;

    /** For the machine that last tried one on this tape. */
    @Nullable
    WindowCache cache;

    private final Alphabet alphabet;

    /** The symbols of the cells marked {@link Alphabet#UNCODED}; elsewhere stale. */
    private Object[] uncoded = {};

    private @Nullable ByteBuffer words;
    private @Nullable ByteBuffer crossedWords;

    /** The kinds of scan that have a bit, in the order of their bits. */
    private int[] scanKinds = {};

    private Tape(int length, Alphabet alphabet) {
        this.cells = new byte[(length + BLOCK) & -BLOCK];
        this.crossed = new byte[cells.length / BLOCK + Long.BYTES];
        this.length = length;
        this.alphabet = alphabet;
    }

    static Tape of(Object list, Alphabet alphabet) {
        int length = -1;
        Object end = list;
        for (; end instanceof Pair cell; end = cell.cdr) {
            length++;
        }
        if (!(list instanceof Pair pair) || end != Atom.NULL || !Numbers.isNumber(pair.car)) {
            throw new Failure("a tape must be a list of a head position and cells, not " + Printer.brief(list));
        }
        Tape tape = new Tape(length, alphabet);
        long head = Numbers.toCount(pair.car, "the head of a tape");
        if (head < 0 || head > tape.length) {
            throw new Failure("the head is at " + pair.car + ", outside its tape of " + tape.length + " cells");
        }
        int index = 0;
        for (Object rest = pair.cdr; rest instanceof Pair cell; rest = cell.cdr) {
            tape.write(index++, cell.car);
        }
        tape.head = (int) head;
        tape.length = Math.max(tape.length, tape.head + 1);
        return tape;
    }

    Object toList() {
        Object list = Atom.NULL;
        for (int i = length - 1; i >= 0; i--) {
            list = new Pair(read(i), list);
        }
        return new Pair((long) head, list);
    }

    public Object read(int index) {
        int code = cells[index] & 0xff;
        return code == Alphabet.UNCODED ? uncoded[index] : alphabet.symbol(code);
    }

    public void write(int index, Object symbol) {
        int code = alphabet.code(symbol);
        store(index, code);
        if (code == Alphabet.UNCODED) {
            if (index >= uncoded.length) {
                uncoded = Arrays.copyOf(uncoded, cells.length);
            }
            uncoded[index] = symbol;
        }
    }

    void store(int index, int code) {
        cells[index] = (byte) code;
        crossed[index >> BLOCK_SHIFT] = 0;
    }

    /** Zero once the bits have run out. */
    int bitFor(int kind) {
        for (int i = 0; i < scanKinds.length; i++) {
            if (scanKinds[i] == kind) {
                return 1 << i;
            }
        }
        if (scanKinds.length == Byte.SIZE) {
            return 0;
        }
        scanKinds = Arrays.copyOf(scanKinds, scanKinds.length + 1);
        scanKinds[scanKinds.length - 1] = kind;
        return 1 << (scanKinds.length - 1);
    }

    /** The code of the cells that are {@code =} to the symbol, leaving aside uncoded ones; negative if none can be. */
    public int match(Object symbol) {
        return alphabet.match(symbol);
    }

    /** The code to store for the symbol; {@link Alphabet#UNCODED} if it has to go through {@link #write}. */
    public int code(Object symbol) {
        return alphabet.code(symbol);
    }

    /** Adds the cell that the head has just moved onto, and gives the array, which may be a new one. */
    public byte[] extend() {
        if (length == cells.length) {
            if (length == LONGEST) {
                throw new OutOfMemoryError();
            }
            cells = Arrays.copyOf(cells, (int) Math.min(LONGEST, (length + (long) length / 2 + BLOCK) & -BLOCK));
            crossed = Arrays.copyOf(crossed, cells.length / BLOCK + Long.BYTES);
            crossedWords = null;
            words = null;
        }
        length++;
        return cells;
    }

    /** Moves the head from cell 0 to cell 1, and gives the array. */
    public byte[] leaveLeftEnd() {
        return length == 1 ? extend() : cells;
    }

    boolean mayHoldUncoded() {
        return uncoded.length > 0;
    }

    /** The cells, eight at a time. A {@code VarHandle} would do as well, but is slow to start. */
    ByteBuffer words() {
        if (words == null) {
            words = ByteBuffer.wrap(cells).order(ByteOrder.LITTLE_ENDIAN);
        }
        return words;
    }

    ByteBuffer crossedWords() {
        if (crossedWords == null) {
            crossedWords = ByteBuffer.wrap(crossed).order(ByteOrder.LITTLE_ENDIAN);
        }
        return crossedWords;
    }
}
