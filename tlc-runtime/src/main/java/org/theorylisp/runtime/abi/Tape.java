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
    private static final int LONGEST = Integer.MAX_VALUE - 16;
    private static final int MARGIN = 16;

    public byte[] cells;
    public int head;

    /** How many cells were given or have been visited. */
    public int length;

    private final Alphabet alphabet;

    /** The symbols of the cells marked {@link Alphabet#UNCODED}; elsewhere stale. */
    private Object[] uncoded = {};

    private @Nullable ByteBuffer words;

    private Tape(int length, Alphabet alphabet) {
        this.cells = new byte[length + MARGIN];
        this.length = length;
        this.alphabet = alphabet;
    }

    static Tape of(Object list, Alphabet alphabet) {
        if (!(list instanceof Pair pair) || !Pair.isList(list) || !Numbers.isNumber(pair.car)) {
            throw new Failure("a tape must be a list of a head position and cells, not " + Printer.brief(list));
        }
        Tape tape = new Tape(Pair.length(pair.cdr, "tape"), alphabet);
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
        cells[index] = (byte) code;
        if (code == Alphabet.UNCODED) {
            if (index >= uncoded.length) {
                uncoded = Arrays.copyOf(uncoded, cells.length);
            }
            uncoded[index] = symbol;
        }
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
            cells = Arrays.copyOf(cells, (int) Math.min(LONGEST, length + (long) length / 2));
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
}
