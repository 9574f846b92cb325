package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Crosses runs of cells for a state that loops on itself. Each method starts at a cell and gives the first one at which
 * the loop might end; it never passes either end of the tape, so the machine's own code handles both.
 *
 * <p>A scan reads eight cells at a time, and notes in {@link Tape#crossed} each block in which it found no reason to
 * stop. The next scan of its kind skips the block, unless it has been written since.
 */
public final class Scan {
    /** After this many turns of a loop, a scan is likely to pay. */
    public static final int STREAK = 8;

    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final int WORD = Long.BYTES;
    private static final int BLOCK = 1 << Tape.BLOCK_SHIFT;

    /** A kind of scan is two codes, the second in the higher byte, and these flags. */
    private static final int WHILE = 1 << 16;

    private static final int SEVERAL_STOPS = 1 << 17;

    private Scan() {}

    public static int rightWhile(Tape tape, int from, int code) {
        return right(tape, from, WHILE | code);
    }

    public static int leftWhile(Tape tape, int from, int code) {
        return left(tape, from, WHILE | code);
    }

    /** Stops at either code, or at an uncoded cell. A negative code is that of no cell. */
    public static int rightUntil(Tape tape, int from, int first, int second) {
        return right(tape, from, until(tape, first, second));
    }

    public static int leftUntil(Tape tape, int from, int first, int second) {
        return left(tape, from, until(tape, first, second));
    }

    /** Writes the code on the cells that a scan has crossed, in either direction, and gives where it stopped. */
    public static int fill(int stop, Tape tape, int start, int code) {
        int from = stop < start ? stop + 1 : start;
        int to = stop < start ? start + 1 : stop;
        Arrays.fill(tape.cells, from, to, (byte) code);
        Arrays.fill(tape.crossed, from / BLOCK, Math.max(from, to - 1) / BLOCK + 1, (byte) 0);
        return stop;
    }

    /** How much of its streak the next loop is spared, after a scan between these cells. */
    public static int headStart(int stop, int start) {
        return Math.abs(stop - start) >= 2 * STREAK ? STREAK : 0;
    }

    private static int until(Tape tape, int first, int second) {
        return (first & 0xff)
                | ((second & 0xff) << Byte.SIZE)
                | (first != second || tape.mayHoldUncoded() ? SEVERAL_STOPS : 0);
    }

    private static int right(Tape tape, int from, int kind) {
        ByteBuffer words = tape.words();
        int bit = tape.bitFor(kind);
        int last = tape.length - 1;
        long wanted = -1L << (from % WORD * Byte.SIZE);
        for (int at = from & -WORD; at <= last; ) {
            long found = stops(words.getLong(at), kind) & wanted;
            if (found != 0) {
                return Math.min(last, at + Long.numberOfTrailingZeros(found) / Byte.SIZE);
            }
            wanted = -1L;
            at += WORD;
            if ((at & (BLOCK - 1)) == 0) {
                int block = at >> Tape.BLOCK_SHIFT;
                tape.crossed[block - 1] |= (byte) (at - BLOCK >= from ? bit : 0);
                at = skipRight(tape.crossedWords(), block, bit) << Tape.BLOCK_SHIFT;
            }
        }
        return last;
    }

    private static int left(Tape tape, int from, int kind) {
        ByteBuffer words = tape.words();
        int bit = tape.bitFor(kind);
        long wanted = -1L >>> ((WORD - 1 - from % WORD) * Byte.SIZE);
        for (int at = from & -WORD; at >= 0; at -= WORD) {
            long found = stops(words.getLong(at), kind) & wanted;
            if (found != 0) {
                return at + WORD - 1 - Long.numberOfLeadingZeros(found) / Byte.SIZE;
            }
            wanted = -1L;
            if ((at & (BLOCK - 1)) == 0) {
                int block = at >> Tape.BLOCK_SHIFT;
                tape.crossed[block] |= (byte) (at + BLOCK - 1 <= from ? bit : 0);
                at = skipLeft(tape.crossedWords(), block, bit) << Tape.BLOCK_SHIFT;
            }
        }
        return 0;
    }

    /** The first block from this one on that has to be read. The spare bytes after the last have no bits. */
    private static int skipRight(ByteBuffer crossed, int first, int bit) {
        for (int block = first; ; block += WORD) {
            long unknown = bit == 0 ? 1 : ~crossed.getLong(block) & (bit * ONES);
            if (unknown != 0) {
                return block + Long.numberOfTrailingZeros(unknown) / Byte.SIZE;
            }
        }
    }

    /** The block after the last one before {@code end} that has to be read. */
    private static int skipLeft(ByteBuffer crossed, int end, int bit) {
        int block = end;
        for (; block >= WORD && bit != 0; block -= WORD) {
            long unknown = ~crossed.getLong(block - WORD) & (bit * ONES);
            if (unknown != 0) {
                return block - Long.numberOfLeadingZeros(unknown) / Byte.SIZE;
            }
        }
        while (block > 0 && (crossed.get(block - 1) & bit) != 0) {
            block--;
        }
        return block;
    }

    /** Nonzero in just those bytes of the word at which the scan stops. */
    private static long stops(long word, int kind) {
        long differences = word ^ ((kind & 0xff) * ONES);
        if ((kind & WHILE) != 0) {
            return differences;
        }
        if ((kind & SEVERAL_STOPS) == 0) {
            return zeroBytes(differences);
        }
        return zeroBytes(differences)
                | zeroBytes(word ^ (((kind >> Byte.SIZE) & 0xff) * ONES))
                | zeroBytes(word ^ (Alphabet.UNCODED * ONES));
    }

    /** The high bit of each byte that is zero, and no other. */
    private static long zeroBytes(long word) {
        return ~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS);
    }
}
