package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A variable on the heap. It holds a {@link Wide} value, numbers always unboxed. */
public final class Cell {
    /** The {@code ref} of a cell with no value. */
    public static final Object UNBOUND = new Object();

    /** The {@code bits} of an unbound global whose instance can fetch a value for it. */
    private static final long DEFERRED = 1;

    public @Nullable Object ref = UNBOUND;
    public long bits;

    Cell() {}

    static Cell[] extend(Cell[] cells, int length) {
        Cell[] more = Arrays.copyOf(cells, length);
        for (int i = cells.length; i < length; i++) {
            more[i] = new Cell();
        }
        return more;
    }

    public void set(@Nullable Object newRef, long newBits) {
        setUnboxed(Wide.unboxedRef(newRef), Wide.unboxedBits(newRef, newBits));
    }

    public void setUnboxed(@Nullable Object newRef, long newBits) {
        if (ref != newRef) { // Storing a reference costs a write barrier, and a number's seldom changes.
            ref = newRef;
        }
        bits = newBits;
    }

    void defer() {
        setUnboxed(UNBOUND, DEFERRED);
    }

    boolean isDeferred() {
        return ref == UNBOUND && bits == DEFERRED;
    }

    /** Null if it is unbound. */
    public @Nullable Object value() {
        return ref == UNBOUND ? null : Wide.box(ref, bits);
    }

    public static Object make(@Nullable Object ref, long bits) {
        Cell cell = new Cell();
        cell.set(ref, bits);
        return cell;
    }

    public static @Nullable Object load(Context context, Object cell) {
        context.bits = ((Cell) cell).bits;
        return ((Cell) cell).ref;
    }

    public static @Nullable Object loadRef(Object cell) {
        return ((Cell) cell).ref;
    }

    public static long loadBits(Object cell) {
        return ((Cell) cell).bits;
    }

    public static void store(Object cell, @Nullable Object ref, long bits) {
        ((Cell) cell).set(ref, bits);
    }
}
