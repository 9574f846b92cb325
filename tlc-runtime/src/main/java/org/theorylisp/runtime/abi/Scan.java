package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Crosses runs of cells for a state that loops on itself. Each method starts at a cell and gives the first one at which
 * the loop might end; it never passes either end of the tape, so the machine's own code handles both.
 */
public final class Scan {
    /** After this many turns of a loop, a scan is likely to pay. */
    public static final int STREAK = 8;

    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final long HIGH_BITS = ~LOW_BITS;
    private static final int WORD = Long.BYTES;
    private static final int BLOCK = 4 * WORD;
    private static final int LONGEST_CHUNK = 512;

    private Scan() {}

    public static int rightWhile(Tape tape, int from, int code) {
        byte[] cells = tape.cells;
        int last = tape.length - 1;
        if (cells[from] != (byte) code) {
            return from;
        }
        int differing = Arrays.mismatch(cells, from, last, cells, from + 1, last + 1);
        return differing < 0 ? last : from + differing + 1;
    }

    public static int leftWhile(Tape tape, int from, int code) {
        byte[] cells = tape.cells;
        int at = from;
        if (cells[at] != (byte) code) {
            return at;
        }
        // The JDK's vectorised comparison only runs forwards, so it takes chunks: growing, then shrinking.
        int chunk = 2 * BLOCK;
        while (at >= chunk && Arrays.equals(cells, at - chunk, at, cells, at - chunk + 1, at + 1)) {
            at -= chunk;
            chunk = Math.min(2 * chunk, LONGEST_CHUNK);
        }
        ByteBuffer words = tape.words();
        for (long pattern = code * ONES; at >= WORD; at -= WORD) {
            long differences = words.getLong(at - WORD + 1) ^ pattern;
            if (differences != 0) {
                return at - Long.numberOfLeadingZeros(differences) / Byte.SIZE;
            }
        }
        while (at > 0 && cells[at] == (byte) code) {
            at--;
        }
        return at;
    }

    /** Stops at the code, or at an uncoded cell. */
    public static int rightUntil(Tape tape, int from, int code) {
        if (tape.mayHoldUncoded()) {
            return rightUntil(tape, from, code, code);
        }
        ByteBuffer words = tape.words();
        long pattern = code * ONES;
        int at = from;
        for (int end = tape.length - BLOCK; at < end && !blockHolds(words, at, pattern); ) {
            at += BLOCK;
        }
        return rightUntil(tape, at, code, code);
    }

    public static int leftUntil(Tape tape, int from, int code) {
        if (tape.mayHoldUncoded()) {
            return leftUntil(tape, from, code, code);
        }
        ByteBuffer words = tape.words();
        long pattern = code * ONES;
        int at = from;
        while (at >= BLOCK && !blockHolds(words, at - BLOCK + 1, pattern)) {
            at -= BLOCK;
        }
        return leftUntil(tape, at, code, code);
    }

    /** Stops at either code, at an uncoded cell, or within a word of the tape's end. */
    public static int rightUntil(Tape tape, int from, int first, int second) {
        ByteBuffer words = tape.words();
        int at = from;
        for (int end = tape.length - WORD; at < end; at += WORD) {
            long found = matches(words.getLong(at), first, second);
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        return at;
    }

    public static int leftUntil(Tape tape, int from, int first, int second) {
        ByteBuffer words = tape.words();
        int at = from;
        for (; at >= WORD; at -= WORD) {
            long found = matches(words.getLong(at - WORD + 1), first, second);
            if (found != 0) {
                return at - Long.numberOfLeadingZeros(found) / Byte.SIZE;
            }
        }
        return at;
    }

    /** Writes the code on the cells that a scan has crossed, in either direction, and gives where it stopped. */
    public static int fill(int stop, byte[] cells, int start, int code) {
        if (stop < start) {
            Arrays.fill(cells, stop + 1, start + 1, (byte) code);
        } else {
            Arrays.fill(cells, start, stop, (byte) code);
        }
        return stop;
    }

    private static boolean blockHolds(ByteBuffer words, int at, long pattern) {
        long a = words.getLong(at) ^ pattern;
        long b = words.getLong(at + WORD) ^ pattern;
        long c = words.getLong(at + 2 * WORD) ^ pattern;
        long d = words.getLong(at + 3 * WORD) ^ pattern;
        return ((((a - ONES) & ~a) | ((b - ONES) & ~b) | ((c - ONES) & ~c) | ((d - ONES) & ~d)) & HIGH_BITS) != 0;
    }

    private static long matches(long word, int first, int second) {
        return zeroBytes(word ^ (first * ONES))
                | zeroBytes(word ^ (second * ONES))
                | zeroBytes(word ^ (Alphabet.UNCODED * ONES));
    }

    /** The high bit of each byte that is zero, and no other. */
    private static long zeroBytes(long word) {
        return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }
}
