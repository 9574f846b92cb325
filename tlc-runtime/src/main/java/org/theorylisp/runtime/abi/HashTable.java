package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/**
 * A hash table under the language's {@code =}. Its entries lie in arrays, in the order of their insertion, and each is
 * chained to the next in its bucket. Values are {@link Wide}. Looking a key up changes nothing.
 */
final class HashTable extends Container {
    /** What {@link #find} gives for a key that is not there. */
    static final int ABSENT = -1;

    private static final int FIRST_CAPACITY = 8;
    private static final int LARGEST_CAPACITY = 1 << 29;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    /** For each bucket, its first entry plus one. There are two buckets for each entry. */
    private int[] buckets = new int[2 * FIRST_CAPACITY];

    /** For each entry: its hash, and then the next entry plus one. */
    private int[] links = new int[2 * FIRST_CAPACITY];

    /** Null where an entry has been deleted. */
    private @Nullable Object[] keys = new Object[FIRST_CAPACITY];

    private @Nullable Object[] refs = new Object[FIRST_CAPACITY];
    private long[] bits = new long[FIRST_CAPACITY];
    private int used;
    private int size;

    /** Counts the changes after which an entry may have another number, or be gone. */
    private long moves;

    /** See {@link KeyHash}. */
    private boolean coarse;

    int size() {
        return size;
    }

    long moves() {
        return moves;
    }

    /** The number of the key's entry. */
    int find(Object key) {
        long hashed = KeyHash.of(key, coarse);
        if ((hashed & KeyHash.LARGE_REAL) != 0 && !coarse) {
            return search(key);
        }
        int hash = (int) hashed;
        int entry = buckets[bucket(hash)] - 1;
        while (entry != ABSENT && !(links[2 * entry] == hash && holds(entry, key))) {
            entry = links[2 * entry + 1] - 1;
        }
        return entry;
    }

    private int search(Object key) {
        for (int entry = 0; entry < used; entry++) {
            if (holds(entry, key)) {
                return entry;
            }
        }
        return ABSENT;
    }

    private boolean holds(int entry, Object key) {
        Object own = keys[entry];
        return own != null && Equality.equal(key, own);
    }

    private int bucket(int hash) {
        return (hash * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
    }

    /** Gives a wide result. */
    @Nullable
    Object get(int entry, Context context) {
        context.bits = bits[entry];
        return refs[entry];
    }

    Object value(int entry) {
        return Wide.box(refs[entry], bits[entry]);
    }

    void put(Object key, @Nullable Object ref, long word) {
        int found = find(key);
        set(found != ABSENT ? found : add(key), ref, word);
    }

    void set(int entry, @Nullable Object ref, long word) {
        Object unboxed = Wide.unboxedRef(ref);
        bits[entry] = Wide.unboxedBits(ref, word);
        if (refs[entry] != unboxed) { // As in a cell, this spares a write barrier.
            refs[entry] = unboxed;
        }
    }

    private int add(Object key) {
        long hashed = KeyHash.of(key, coarse);
        if ((hashed & KeyHash.MATCHLESS) != 0) {
            throw Failure.expected("hash-table-set!", "a key that is = to itself", key);
        }
        boolean coarsens = (hashed & KeyHash.LARGE_REAL) != 0 && !coarse;
        if (coarsens || used == keys.length) {
            rebuild(coarsens);
        }
        keys[used] = key instanceof Text text ? text.compact() : key;
        link(used, coarsens ? (int) KeyHash.of(key, true) : (int) hashed);
        size++;
        return used++;
    }

    private void link(int entry, int hash) {
        int bucket = bucket(hash);
        links[2 * entry] = hash;
        links[2 * entry + 1] = buckets[bucket];
        buckets[bucket] = entry + 1;
    }

    /** Closes the gaps, and leaves at least a third of the room free. */
    private void rebuild(boolean coarsens) {
        if (size >= LARGEST_CAPACITY / 2) {
            throw new OutOfMemoryError();
        }
        int capacity = Math.max(FIRST_CAPACITY, 2 * Integer.highestOneBit(size + size / 2));
        // Nothing changes until all are made, since the heap may run out.
        int[] newBuckets = new int[2 * capacity];
        int[] newLinks = new int[2 * capacity];
        @Nullable Object[] newKeys = new Object[capacity];
        @Nullable Object[] newRefs = new Object[capacity];
        long[] newBits = new long[capacity];
        int[] oldLinks = links;
        buckets = newBuckets;
        links = newLinks;
        coarse |= coarsens;
        moves++;
        int kept = 0;
        for (int entry = 0; entry < used; entry++) {
            Object key = keys[entry];
            if (key != null) {
                newKeys[kept] = key;
                newRefs[kept] = refs[entry];
                newBits[kept] = bits[entry];
                link(kept++, coarsens ? (int) KeyHash.of(key, true) : oldLinks[2 * entry]);
            }
        }
        keys = newKeys;
        refs = newRefs;
        bits = newBits;
        used = kept;
    }

    void delete(Object key) {
        int entry = find(key);
        if (entry == ABSENT) {
            return;
        }
        int[] holder = buckets;
        int place = bucket(links[2 * entry]);
        while (holder[place] != entry + 1) {
            place = 2 * holder[place] - 1;
            holder = links;
        }
        holder[place] = links[2 * entry + 1];
        moves++;
        keys[entry] = null;
        refs[entry] = null;
        if (--size < used / FIRST_CAPACITY) {
            rebuild(false);
        }
    }

    /** The other table's keys, each with the value that it has here. If the keys differ, so does the length. */
    @Override
    public Object[] partsFacing(Object[] others) {
        if (others.length != 2 * size) {
            return parts();
        }
        Object[] parts = others.clone();
        for (int i = 0; i < parts.length; i += 2) {
            int entry = find(parts[i]);
            if (entry == ABSENT) {
                return new Object[0];
            }
            parts[i + 1] = value(entry);
        }
        return parts;
    }

    @Override
    public Kind kind() {
        return Kind.HASH_TABLE;
    }

    @Override
    public Object[] parts(int most) {
        Object[] parts = new Object[2 * Math.min(most / 2, size)];
        for (int entry = 0, next = 0; next < parts.length; entry++) {
            Object key = keys[entry];
            if (key != null) {
                parts[next++] = key;
                parts[next++] = value(entry);
            }
        }
        return parts;
    }

    @Override
    public void fill(Object[] parts) {
        for (int i = 0; i < parts.length; i += 2) {
            put(parts[i], parts[i + 1], 0);
        }
    }

    @Override
    public boolean isEqualTo(Container other) {
        return DeepEquality.equal(this, other);
    }
}
