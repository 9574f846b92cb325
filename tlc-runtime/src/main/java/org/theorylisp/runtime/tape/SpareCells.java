package org.theorylisp.runtime.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays of tapes whose runs have ended. Short runs that use them again allocate little, and stay in the cache. */
public final class SpareCells {
    /** Of all the arrays together. */
    private static final int MOST_BYTES = 1 << 22;

    private static final int KEPT = 4;

    private final byte[][] arrays = new byte[KEPT][];
    private int count;
    private int bytes;

    SpareCells() {}

    /** An array of nulls' codes, if there is one. */
    public byte @Nullable [] take() {
        if (count == 0) {
            return null;
        }
        bytes -= arrays[--count].length;
        return arrays[count];
    }

    public boolean hasRoomFor(byte[] cells) {
        return count < KEPT && cells.length <= MOST_BYTES - bytes;
    }

    /** There must be room. Only the first cells have been used. */
    public void add(byte[] cells, int used) {
        Arrays.fill(cells, 0, used, (byte) Alphabet.NULL);
        // Storing a reference costs a write barrier, and it is mostly the one that was taken from here.
        if (arrays[count] != cells) {
            arrays[count] = cells;
        }
        count++;
        bytes += cells.length;
    }
}
