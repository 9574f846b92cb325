package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Crosses runs of cells for a state that loops on itself. Each method starts at a cell and gives the first one at which
 * the loop might end; it never passes either end of the tape, so the machine's own code handles both.
 *
 * <p>A scan jumps over the {@link KnownRuns}, and reads what lies between them eight cells at a time.
 */
public final class Scan {
    /** After this many turns of a loop, a scan is likely to pay. */
    public static final int STREAK = 8;

    private static final long ONES = 0x0101010101010101L;
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final int WORD = Long.BYTES;

    /** Up to this many cells are read one at a time. */
    private static final int NEAR = WORD;

    /** A kind of scan is two codes, the second in the higher byte, and these flags. A negative kind is a learned row. */
    private static final int WHILE = 1 << 16;

    private static final int SEVERAL_STOPS = 1 << 17;

    private static final byte[] NO_TABLE = {};

    private Scan() {}

    public static int rightWhile(Tape tape, int from, int code) {
        return cross(tape, from, 1, WHILE | code);
    }

    public static int leftWhile(Tape tape, int from, int code) {
        return cross(tape, from, -1, WHILE | code);
    }

    /** Stops at either code, or at an uncoded cell. A negative code is that of no cell. */
    public static int rightUntil(Tape tape, int from, int first, int second) {
        return cross(tape, from, 1, until(tape, first, second));
    }

    public static int leftUntil(Tape tape, int from, int first, int second) {
        return cross(tape, from, -1, until(tape, first, second));
    }

    /** Goes on, by steps of 1 or -1, while a row of {@link MachineTables#learned} has a choice whose bit is given. */
    public static int through(Tape tape, int from, int step, byte[] learned, int row, int choices) {
        if (learned[row + (tape.cells[from] & 0xff)] == 0) {
            return from; // The table may have been wiped since it let the known runs pass.
        }

        return cross(
                tape, from, step, Integer.MIN_VALUE | row | Integer.numberOfTrailingZeros(choices), learned, choices);
    }

    /** Writes the code on the cells that a scan has crossed, in either direction, and gives where it stopped. */
    public static int fill(int stop, Tape tape, int start, int code) {
        int from = stop < start ? stop + 1 : start;
        int to = stop < start ? start + 1 : stop;
        Arrays.fill(tape.cells, from, to, (byte) code);
        if (from < to) {
            tape.noteWrite(from);
            tape.noteWrite(to - 1);
        }
        return stop;
    }

    /** How much of its streak the next loop is spared, after a scan between these cells. */
    public static int headStart(int stop, int start) {
        // No branch: one that is first taken late would have the JIT compile the whole machine again.
        return ((2 * STREAK - 1 - Math.abs(stop - start)) >> (Integer.SIZE - 1)) & STREAK;
    }

    private static int until(Tape tape, int first, int second) {
        return (first & 0xff)
                | ((second & 0xff) << Byte.SIZE)
                | (first != second || tape.mayHoldUncoded() ? SEVERAL_STOPS : 0);
    }

    private static int cross(Tape tape, int from, int step, int kind) {
        return cross(tape, from, step, kind, NO_TABLE, 0);
    }

    /** One method serves both directions: it is then hot sooner, and past the 325 bytes that the JIT would copy into each machine. */
    private static int cross(Tape tape, int from, int step, int kind, byte[] learned, int choices) {
        KnownRuns known = tape.knownRuns();
        if (kind < 0) {
            known.goBy(learned);
        }
        byte[] cells = tape.cells;
        int edge = step > 0 ? tape.length - 1 : 0;
        int at = from;
        while (at != edge && (kind < 0 || !stopsAt(cells[at], kind))) {
            int run = known.nearest(at, step, kind);
            int near = run < 0 ? edge : step > 0 ? Math.min(edge, known.start(run)) : known.end(run) - 1;
            if (kind < 0) {
                at = RowScan.pass(
                        tape, at, near, step, learned, kind & Integer.MAX_VALUE & -MachineTables.ROW, choices);
            }
            for (int read = 0; kind >= 0 && (near - at) * step > 0 && !stopsAt(cells[at], kind); read++) {
                if (read == NEAR) {
                    at = step > 0 ? wordsRight(tape.words(), at, near, kind) : wordsLeft(tape.words(), at, near, kind);
                } else {
                    at += step;
                }
            }
            if (run < 0 || (near - at) * step > 0) {
                break;
            }
            at = step > 0 ? Math.min(edge, known.end(run)) : Math.max(edge, known.start(run) - 1);
        }
        if ((at - from) * step >= 2 * STREAK) {
            known.add(kind, step > 0 ? from : at + 1, step > 0 ? at : from + 1);
        }
        return at;
    }

    /** Goes as far as the first stop, or to within a word of the limit. */
    private static int wordsRight(ByteBuffer words, int from, int limit, int kind) {
        int at = from;
        for (; at <= limit - WORD; at += WORD) {
            long found = stops(words.getLong(at), kind);
            if (found != 0) {
                return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        return at;
    }

    private static int wordsLeft(ByteBuffer words, int from, int limit, int kind) {
        int at = from;
        for (; at >= limit + WORD; at -= WORD) {
            long found = stops(words.getLong(at - WORD + 1), kind);
            if (found != 0) {
                return at - Long.numberOfLeadingZeros(found) / Byte.SIZE;
            }
        }
        return at;
    }

    private static boolean stopsAt(byte cell, int kind) {
        if ((kind & WHILE) != 0) {
            return cell != (byte) kind;
        }
        return cell == (byte) kind || cell == (byte) (kind >> Byte.SIZE) || cell == (byte) Alphabet.UNCODED;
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
