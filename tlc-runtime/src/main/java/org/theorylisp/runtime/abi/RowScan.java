package org.theorylisp.runtime.abi;

import java.nio.ByteBuffer;

/**
 * The reading of cells for a {@link Scan} that goes by a learned row. The symbols that a state crosses mostly have
 * neighbouring codes, and eight cells can be tested at once for being in one range.
 */
final class RowScan {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    /** So many cells are read one at a time before a range is worked out, and after each word that is outside it. */
    private static final int SINGLY = 32;

    private RowScan() {}

    /** Gives the first cell for which the row has none of the choices, or else the limit. */
    static int pass(Tape tape, int from, int limit, int step, byte[] learned, int row, int choices) {
        byte[] cells = tape.cells;
        int lowest = 0;
        int highest = -1;
        for (int at = from; ; ) {
            for (int left = SINGLY; left > 0; left--) {
                if ((limit - at) * step <= 0 || !passes(cells[at] & 0xff, learned, row, choices)) {
                    return at;
                }
                at += step;
            }
            if (highest < 0 && cells[at - step] >= 0) {
                lowest = endOfRange(cells[at - step], -1, learned, row, choices);
                highest = endOfRange(cells[at - step], 1, learned, row, choices);
            }
            if (highest >= 0) {
                at = passWords(tape.words(), at, limit, step, lowest * ONES, (highest * ONES) | HIGH_BITS);
            }
        }
    }

    private static boolean passes(int code, byte[] learned, int row, int choices) {
        return ((choices >>> learned[row + code]) & 1) != 0;
    }

    /** It stays within the codes that have no high bit. */
    private static int endOfRange(int code, int step, byte[] learned, int row, int choices) {
        int end = code;
        while ((byte) (end + step) >= 0 && passes(end + step, learned, row, choices)) {
            end += step;
        }
        return end;
    }

    private static int passWords(ByteBuffer words, int from, int limit, int step, long lowest, long highest) {
        int back = step > 0 ? 0 : Long.BYTES - 1;
        int at = from;
        for (int left = (limit - from) * step / Long.BYTES; left > 0; left--) {
            long word = words.getLong(at - back);
            if ((((word | HIGH_BITS) - lowest) & (highest - (word & ~HIGH_BITS)) & ~word & HIGH_BITS) != HIGH_BITS) {
                break;
            }
            at += step * Long.BYTES;
        }
        return at;
    }
}
