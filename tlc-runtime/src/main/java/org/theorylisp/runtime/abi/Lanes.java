package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.tape.Alphabet;

/**
 * The operations with which compiled code takes eight turns of a state's loop at once, on any number of tapes. A
 * <i>word</i> has in its bytes the codes that one head meets in those turns, the first lowest. A <i>mask</i> has the high
 * bit of the byte of each turn that it includes. A direction is 1, -1 or 0.
 */
public final class Lanes {
    /** The mask of all eight turns. */
    public static final long ALL = 0x8080808080808080L;

    private static final long ONES = 0x0101010101010101L;

    private Lanes() {}

    /** Lowers the limit to the turns that this tape has room for. What happens on cell 0 is left to single steps. */
    public static int room(int limit, Tape tape, int direction) {
        if (tape.head == 0 || tape.mayHoldUncoded()) {
            return 0;
        }
        return direction == 0
                ? limit
                : Math.min(limit, direction > 0 ? tape.cells.length - 1 - tape.head : tape.head - 1);
    }

    /** The word of the eight turns after those that have been taken. */
    public static long read(byte[] cells, int head, int taken, int direction) {
        if (direction < 0) {
            return Long.reverseBytes(Words.get(cells, head - taken - Long.BYTES + 1));
        }
        return direction > 0 ? Words.get(cells, head + taken) : spread(cells[head]);
    }

    public static void write(long word, byte[] cells, int head, int taken, int direction) {
        if (direction < 0) {
            Words.set(cells, head - taken - Long.BYTES + 1, Long.reverseBytes(word));
        } else {
            Words.set(cells, head + taken, word);
        }
    }

    /** The mask of the turns in which the word has the code. A negative code is that of no cell. */
    public static long holding(long word, int code) {
        return same(word, spread(code));
    }

    public static long same(long word, long other) {
        long differences = word ^ other;
        return ~(((differences & ~ALL) + ~ALL) | differences) & ALL;
    }

    public static long choose(long test, long then, long otherwise) {
        return (test & then) | (~test & otherwise);
    }

    /** Replaces each code by what a learned row has for it. */
    public static long lookUp(long word, byte[] learned, int row) {
        return lookUpFour((int) word, learned, row)
                | (lookUpFour((int) (word >>> Integer.SIZE), learned, row) << Integer.SIZE);
    }

    private static long lookUpFour(int codes, byte[] learned, int row) {
        return learned[row + (codes & 0xff)]
                | (learned[row + ((codes >>> 8) & 0xff)] << 8)
                | (learned[row + ((codes >>> 16) & 0xff)] << 16)
                | (learned[row + (codes >>> 24)] << 24);
    }

    /** The mask if its turns can write this code, and else none. */
    public static long ifCoded(long mask, int code) {
        return code == Alphabet.UNCODED ? 0 : mask;
    }

    /** The turns before the first that the mask lacks. */
    public static long leading(long mask) {
        long missing = ~mask & ALL;
        return (missing - 1) & ~missing & ALL;
    }

    /** Puts the code in the word for the turns of the mask. */
    public static long blend(long word, long mask, int code) {
        long bytes = (mask >>> (Byte.SIZE - 1)) * 0xff;
        return word ^ ((word ^ spread(code)) & bytes);
    }

    /** Moves the head on by the turns that have been taken. */
    public static void advance(Tape tape, int taken, int direction, boolean wrote) {
        if (wrote && taken > 0) {
            tape.noteWrite(tape.head);
            tape.noteWrite(tape.head + (taken - 1) * direction);
        }
        tape.head += taken * direction;
        tape.length = Math.max(tape.length, tape.head + 1);
    }

    private static long spread(int code) {
        return (code & 0xff) * ONES;
    }
}
