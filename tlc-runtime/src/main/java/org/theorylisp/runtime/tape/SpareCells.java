package org.theorylisp.runtime.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays of tapes whose runs have ended. Short runs that use them again allocate little, and stay in the cache. */
public final class SpareCells {
    private static final int LONGEST = 1 << 18;
    private static final int KEPT = 4;

    private final byte[][] arrays = new byte[KEPT][];
    private int count;

    SpareCells() {}

    /** An array of nulls' codes, if there is one. */
    public byte @Nullable [] take() {
        return count == 0 ? null : arrays[--count];
    }

    public boolean hasRoomFor(byte[] cells) {
        return count < KEPT && cells.length <= LONGEST;
    }

    /** There must be room. Only the first cells have been used. */
    public void add(byte[] cells, int used) {
        Arrays.fill(cells, 0, used, (byte) Alphabet.NULL);
        if (arrays[count]
                != cells) { // Storing a reference costs a write barrier, and it is mostly the one that was taken from
            // here.
            arrays[count] = cells;
        }
        count++;
    }
}
