package org.theorylisp.runtime.tape;

import java.util.Arrays;

/**
 * The codes of an {@link Alphabet}'s integers, and the integers of its codes, with no box and no call in between.
 *
 * <p>An integer that comes when the alphabet is full is <i>late</i>. It equals no symbol that has a code, so it can stand for itself
 * among the codes, shifted past them. That is its <i>long code</i>, and any other symbol's is its code.
 */
public final class IntegerCodes {
    /** What {@link #integerOf} gives for any other symbol. */
    public static final long NO_INTEGER = Long.MIN_VALUE;

    /** Integers this far from zero can equal a real together with their neighbours. */
    static final long EXACT_LIMIT = 1L << 53;

    private static final long SHIFT = 2 * EXACT_LIMIT;
    private static final int SLOT_BITS = 11;

    private final long[] integers = new long[Alphabet.UNCODED + 1];

    /** The codes, by the hashes of their integers; 0 where there is none. */
    private final byte[] slots = new byte[1 << SLOT_BITS];

    boolean isFull;

    IntegerCodes() {
        Arrays.fill(integers, NO_INTEGER);
    }

    static boolean isExact(long integer) {
        return integer < EXACT_LIMIT && integer > -EXACT_LIMIT;
    }

    void add(long integer, int code) {
        integers[code] = integer;
        slots[slotOf(integer)] = (byte) code;
    }

    /** 0 if it has none yet. */
    public long longCodeOf(long integer) {
        int code = slots[slotOf(integer)] & 0xff;
        return code == 0 && isFull && isExact(integer) ? integer + SHIFT : code;
    }

    public long integerOf(long longCode) {
        return longCode > Alphabet.UNCODED ? longCode - SHIFT : integers[(int) longCode];
    }

    private int slotOf(long integer) {
        int slot = (int) ((integer * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SLOT_BITS));
        while (slots[slot] != 0 && integers[slots[slot] & 0xff] != integer) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
