package org.theorylisp.runtime.actinide;

import java.util.Arrays;

/** Actinide's vector. As long as all its items are integers of 32 bits, it holds them without boxes. Indexes are checked by its users. */
public final class MutableVector {
    /** Stands for the array that does not serve. */
    public static final int[] NO_INTEGERS = {};

    /** Likewise. */
    public static final Object[] NO_OBJECTS = {};

    private static final int LEAST_CAPACITY = 8;
    private static final int MOST_CAPACITY = Integer.MAX_VALUE - 16;

    private int size;
    private int[] integers = NO_INTEGERS;

    private Object[] objects = NO_OBJECTS;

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
        return objects == NO_OBJECTS;
    }

    /** Of a vector that {@link #holdsIntegers}. */
    public int integer(int index) {
        return integers[index];
    }

    public int[] integers() {
        return integers;
    }

    public Object[] objects() {
        return objects;
    }

    public Object get(int index) {
        return holdsIntegers() ? (Object) (long) integers[index] : objects[index];
    }

    public void setInteger(int index, long item) {
        if (holdsIntegers() && item == (int) item) {
            integers[index] = (int) item;
        } else {
            boxed()[index] = item;
        }
    }

    public void set(int index, Object item) {
        if (holdsIntegers() && fits(item)) {
            integers[index] = ((Long) item).intValue();
        } else {
            boxed()[index] = item;
        }
    }

    /** Adds a place at the end, which is yet to be set, and gives its index. */
    public int extend() {
        if (size == (holdsIntegers() ? integers.length : objects.length)) {
            grow();
        }
        return size++;
    }

    private void grow() {
        if (size == MOST_CAPACITY) {
            throw new OutOfMemoryError();
        }
        int capacity = (int) Math.min(MOST_CAPACITY, Math.max(LEAST_CAPACITY, 2L * size));
        if (holdsIntegers()) {
            integers = Arrays.copyOf(integers, capacity);
        } else {
            objects = Arrays.copyOf(objects, capacity);
        }
    }

    public void insert(int index, Object item) {
        int moved = extend() - index;
        Object array = holdsIntegers() ? integers : objects;
        System.arraycopy(array, index, array, index + 1, moved);
        set(index, item);
    }

    public void remove(int index) {
        Object array = holdsIntegers() ? integers : objects;
        System.arraycopy(array, index + 1, array, index, size - index - 1);
        setInteger(--size, 0);
    }

    private Object[] boxed() {
        if (holdsIntegers()) {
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
