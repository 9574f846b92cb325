package org.theorylisp.runtime.actinide;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Actinide's vector. As long as all its items are integers of 32 bits, it holds them without boxes. Indexes are checked by its users. */
public final class MutableVector {
    private static final int[] NO_INTEGERS = {};
    private static final int LEAST_CAPACITY = 8;
    private static final int MOST_CAPACITY = Integer.MAX_VALUE - 16;

    private int size;
    private int[] integers = NO_INTEGERS;

    /** Null while {@link #integers} serves. */
    private Object @Nullable [] objects;

    /** Takes the array over. */
    public MutableVector(Object[] items) {
        size = items.length;
        for (Object item : items) {
            if (!fits(item)) {
                objects = items;
                return;
            }
        }
        integers = new int[size];
        for (int i = 0; i < size; i++) {
            integers[i] = ((Long) items[i]).intValue();
        }
    }

    private static boolean fits(Object item) {
        return item instanceof Long integer && integer == integer.intValue();
    }

    public int size() {
        return size;
    }

    public boolean holdsIntegers() {
        return objects == null;
    }

    /** Of a vector that {@link #holdsIntegers}. */
    public int integer(int index) {
        return integers[index];
    }

    public Object get(int index) {
        return objects == null ? (Object) (long) integers[index] : objects[index];
    }

    public void setInteger(int index, long item) {
        if (objects == null && item == (int) item) {
            integers[index] = (int) item;
        } else {
            boxed()[index] = item;
        }
    }

    public void set(int index, Object item) {
        if (objects == null && fits(item)) {
            integers[index] = ((Long) item).intValue();
        } else {
            boxed()[index] = item;
        }
    }

    /** Adds a place at the end, which is yet to be set, and gives its index. */
    public int extend() {
        if (size == (objects == null ? integers.length : objects.length)) {
            grow();
        }
        return size++;
    }

    private void grow() {
        if (size == MOST_CAPACITY) {
            throw new OutOfMemoryError();
        }
        int capacity = (int) Math.min(MOST_CAPACITY, Math.max(LEAST_CAPACITY, 2L * size));
        if (objects == null) {
            integers = Arrays.copyOf(integers, capacity);
        } else {
            objects = Arrays.copyOf(objects, capacity);
        }
    }

    public void insert(int index, Object item) {
        int moved = extend() - index;
        Object array = objects == null ? integers : objects;
        System.arraycopy(array, index, array, index + 1, moved);
        set(index, item);
    }

    public void remove(int index) {
        Object array = objects == null ? integers : objects;
        System.arraycopy(array, index + 1, array, index, size - index - 1);
        setInteger(--size, 0);
    }

    private Object[] boxed() {
        if (objects == null) {
            Object[] all = new Object[integers.length];
            for (int i = 0; i < size; i++) {
                all[i] = (long) integers[i];
            }
            objects = all;
            integers = NO_INTEGERS;
        }
        return objects;
    }
}
