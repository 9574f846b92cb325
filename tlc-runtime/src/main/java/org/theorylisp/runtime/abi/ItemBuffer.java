package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** The items of a list while compiled loops map and filter them in place. They are {@link Wide}, so numbers need no box. */
public final class ItemBuffer {
    /** A longer range is built as a list, so that it runs out of memory as one would. */
    private static final int LONGEST_RANGE = 1 << 26;

    private final @Nullable Object[] refs;
    private final long[] bits;
    private int size;

    private ItemBuffer(@Nullable Object[] refs) {
        this.refs = refs;
        this.bits = new long[refs.length];
        this.size = refs.length;
    }

    /** Anything but a list is an error in the name of {@code operation}. */
    public static Object of(Object list, Object operation) {
        return new ItemBuffer(Pair.items(list, operation.toString()));
    }

    /** The items of {@link Lists#range}. */
    public static Object range(Object from, Object to) {
        if (!(from instanceof Long start && to instanceof Long stop)
                || start > stop
                || Long.compareUnsigned(stop - start, LONGEST_RANGE) > 0) {
            return of(Lists.range(from, to), "range");
        }
        ItemBuffer buffer = new ItemBuffer(new Object[(int) (stop - start)]);
        for (int i = 0; i < buffer.size; i++) {
            buffer.bits[i] = start + i;
        }
        return buffer;
    }

    public static boolean has(long index, Object buffer) {
        return index < ((ItemBuffer) buffer).size;
    }

    /** An index cannot overflow, so compiled code may keep it in a plain {@code long}. */
    public static long next(long index) {
        return index + 1;
    }

    public static @Nullable Object get(Context context, long index, Object buffer) {
        context.bits = ((ItemBuffer) buffer).bits[(int) index];
        return ((ItemBuffer) buffer).refs[(int) index];
    }

    public static @Nullable Object getRef(long index, Object buffer) {
        return ((ItemBuffer) buffer).refs[(int) index];
    }

    public static long getBits(long index, Object buffer) {
        return ((ItemBuffer) buffer).bits[(int) index];
    }

    public static void set(long index, Object buffer, @Nullable Object ref, long bits) {
        ItemBuffer items = (ItemBuffer) buffer;
        items.bits[(int) index] = bits;
        if (items.refs[(int) index] != ref) { // As in a cell, this spares a write barrier.
            items.refs[(int) index] = ref;
        }
    }

    /** Keeps the first items, and gives the buffer. */
    public static Object truncate(long size, Object buffer) {
        ((ItemBuffer) buffer).size = (int) size;
        return buffer;
    }

    public static Object toList(Object buffer) {
        ItemBuffer items = (ItemBuffer) buffer;
        Object list = Atom.NULL;
        for (int i = items.size - 1; i >= 0; i--) {
            list = new Pair(Wide.box(items.refs[i], items.bits[i]), list);
        }
        return list;
    }

    public static long size(Object buffer) {
        return ((ItemBuffer) buffer).size;
    }

    public static long previous(long index) {
        return index - 1;
    }

    /** Where {@code reduce} starts. */
    public static long lastIndex(Object buffer) {
        if (size(buffer) == 0) {
            throw Failure.expected("reduce", "a list with an item in it", Atom.NULL);
        }
        return size(buffer) - 1;
    }
}
