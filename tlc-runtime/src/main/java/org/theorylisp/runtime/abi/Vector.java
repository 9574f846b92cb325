package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;

/**
 * A vector. No number in it has a box. While its items are of one kind they are in an array of that kind, and the other three
 * are empty. Only a mixture of numbers and other things takes both halves of a {@link Wide} value.
 */
final class Vector extends Container {
    static final long[] NO_INTEGERS = {};
    static final double[] NO_REALS = {};
    static final boolean[] NO_TRUTHS = {};
    static final Object[] NO_OBJECTS = {};

    long[] integers = NO_INTEGERS;
    double[] reals = NO_REALS;
    boolean[] truths = NO_TRUTHS;
    Object[] objects = NO_OBJECTS;

    private int length;

    /** Those of a mixture; else empty. */
    private @Nullable Object[] refs = NO_OBJECTS;

    private long[] bits = NO_INTEGERS;

    /** Until it looks whether the mixture has become one kind, as when a vector of zeros has been filled with reals. */
    private int storesLeft;

    Vector(int length, @Nullable Object ref, long word) {
        start(length, Wide.unboxedRef(ref), Wide.unboxedBits(ref, word));
    }

    Vector(Object[] items) {
        fill(items);
    }

    private void start(int count, @Nullable Object ref, long word) {
        if (ref == null) {
            long[] all = new long[count];
            Arrays.fill(all, word);
            clear(count);
            integers = all;
        } else if (ref == Wide.REAL) {
            double[] all = new double[count];
            Arrays.fill(all, Double.longBitsToDouble(word));
            clear(count);
            reals = all;
        } else if (ref instanceof Boolean truth) {
            boolean[] all = new boolean[count];
            Arrays.fill(all, truth);
            clear(count);
            truths = all;
        } else {
            Object[] all = new Object[count];
            Arrays.fill(all, Wide.box(ref, word));
            clear(count);
            objects = all;
        }
    }

    /** It comes after the new arrays are made, since the heap may run out. */
    private void clear(int count) {
        length = count;
        integers = NO_INTEGERS;
        reals = NO_REALS;
        truths = NO_TRUTHS;
        objects = NO_OBJECTS;
        refs = NO_OBJECTS;
        bits = NO_INTEGERS;
    }

    int length() {
        return length;
    }

    /** Gives a wide result. */
    @Nullable
    Object get(int index, Context context) {
        context.bits = bitsAt(index);
        return refAt(index);
    }

    Object item(int index) {
        return Wide.box(refAt(index), bitsAt(index));
    }

    private @Nullable Object refAt(int index) {
        if (index < objects.length) {
            return objects[index];
        }
        if (index < refs.length) {
            return refs[index];
        }
        if (index < truths.length) {
            return truths[index];
        }
        return index < reals.length ? Wide.REAL : null;
    }

    private long bitsAt(int index) {
        if (index < integers.length) {
            return integers[index];
        }
        if (index < reals.length) {
            return Double.doubleToRawLongBits(reals[index]);
        }
        return index < bits.length ? bits[index] : 0;
    }

    void set(int index, @Nullable Object item, long itemBits) {
        Object ref = Wide.unboxedRef(item);
        long word = Wide.unboxedBits(item, itemBits);
        if (!setAlike(index, ref, word)) {
            setOther(index, ref, word);
        }
    }

    /** Gives false, and does nothing, unless the vector holds just this kind of item. */
    private boolean setAlike(int index, @Nullable Object ref, long word) {
        if (ref == null && index < integers.length) {
            integers[index] = word;
        } else if (ref == Wide.REAL && index < reals.length) {
            reals[index] = Double.longBitsToDouble(word);
        } else if (ref != null && ref != Wide.REAL && index < objects.length) {
            objects[index] = Wide.box(ref, word);
        } else if (ref instanceof Boolean truth && index < truths.length) {
            truths[index] = truth;
        } else {
            return false;
        }
        return true;
    }

    private void setOther(int index, @Nullable Object ref, long word) {
        if (refs.length == 0) {
            mix();
        }
        bits[index] = word;
        if (refs[index] != ref) { // As in a cell, this spares a write barrier.
            refs[index] = ref;
        }
        if (--storesLeft == 0) {
            storesLeft = length;
            settle();
        }
    }

    private void mix() {
        @Nullable Object[] allRefs = new Object[length];
        long[] allBits = new long[length];
        for (int i = 0; i < length; i++) {
            allRefs[i] = refAt(i);
            allBits[i] = bitsAt(i);
        }
        clear(length);
        refs = allRefs;
        bits = allBits;
        storesLeft = length;
    }

    private void settle() {
        @Nullable Object[] allRefs = refs;
        long[] allBits = bits;
        Object first = allRefs[0];
        boolean areTruths = true;
        for (Object ref : allRefs) {
            if (ref != first && (isUnboxed(ref) || isUnboxed(first))) {
                return;
            }
            areTruths &= ref instanceof Boolean;
        }
        start(length, isUnboxed(first) || areTruths ? first : Atom.VOID, 0);
        for (int i = 0; i < length; i++) {
            setAlike(i, allRefs[i], allBits[i]);
        }
    }

    private static boolean isUnboxed(@Nullable Object ref) {
        return ref == null || ref == Wide.REAL;
    }

    @Override
    public Kind kind() {
        return Kind.VECTOR;
    }

    @Override
    public Object[] parts(int most) {
        Object[] items = new Object[Math.min(most, length)];
        for (int i = 0; i < items.length; i++) {
            items[i] = item(i);
        }
        return items;
    }

    @Override
    public void fill(Object[] items) {
        Object first = items.length == 0 ? Atom.VOID : items[0];
        start(items.length, Wide.unboxedRef(first), Wide.unboxedBits(first, 0));
        for (int i = 1; i < items.length; i++) {
            set(i, items[i], 0);
        }
    }

    @Override
    public boolean isEqualTo(Container other) {
        return DeepEquality.equal(this, other);
    }
}
