package org.theorylisp.runtime.abi;

/**
 * The slots of a cache of windows, with linear probing. A slot is a power of two of numbers, of which the first is not zero
 * once it is in use.
 */
final class WindowStore {
    private static final int FEWEST_SLOTS = 1 << 10;

    /** There are this many slots for each that is in use, since a second probe is a mispredicted branch. */
    private static final int SPARSENESS = 3;

    long[] slots;

    private final int slotSize;
    private int[] hashes;
    private int size;

    WindowStore(int slotSize) {
        this.slotSize = slotSize;
        this.slots = new long[FEWEST_SLOTS * slotSize];
        this.hashes = new int[FEWEST_SLOTS];
    }

    /** Takes the well-mixed end of a product. The first cells reach all of it, and the last its highest byte, which it puts first. */
    static int hash(long product) {
        return (int) Long.reverseBytes(product) << 2;
    }

    /** With a hash, or the end of the slot before, it gives where to look. */
    int mask() {
        return slots.length - slotSize;
    }

    int size() {
        return size;
    }

    void clear() {
        if (size > 0) {
            resize(FEWEST_SLOTS);
            size = 0;
        }
    }

    /** Gives where a free slot starts, perhaps in a new array. */
    int add(int hash) {
        if (size * SPARSENESS > hashes.length) {
            long[] old = slots;
            int[] oldHashes = hashes;
            resize(2 * hashes.length);
            for (int slot = 0; slot < old.length; slot += slotSize) {
                if (old[slot] != 0) {
                    System.arraycopy(old, slot, slots, claim(oldHashes[slot / slotSize]), slotSize);
                }
            }
        }
        size++;
        return claim(hash);
    }

    /** Nothing changes until both arrays are made, since the heap may run out. */
    private void resize(int count) {
        long[] made = new long[count * slotSize];
        hashes = new int[count];
        slots = made;
    }

    private int claim(int hash) {
        int slot = hash & mask();
        while (slots[slot] != 0) {
            slot = (slot + slotSize) & mask();
        }
        hashes[slot / slotSize] = hash;
        return slot;
    }
}
