package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;

/**
 * A vector. Small integers and reals have no box in it. While its items are of one kind they are in an array of that kind,
 * and the other three are empty. Only a mixture of numbers and other things takes both halves of a {@link Wide} value.
 *
 * <p>Reals may have integers among them, as when they started from {@code 0}. Such an integer is the payload of a nan, so
 * compiled code that indexes {@link #reals} asks this class about every nan.
 */
final class Vector extends Container {
    static final long[] NO_INTEGERS = {};
    static final double[] NO_REALS = {};
    static final boolean[] NO_TRUTHS = {};
    static final Object[] NO_OBJECTS = {};

    private static final int PAYLOAD_BITS = 48;
    private static final int TAG_BITS = Long.SIZE - PAYLOAD_BITS;

    /** The upper bits of a quiet nan that no arithmetic gives. */
    private static final long INTEGER_TAG = 0x7ffc;

    long[] integers = NO_INTEGERS;
    double[] reals = NO_REALS;
    boolean[] truths = NO_TRUTHS;
    Object[] objects = NO_OBJECTS;

    private int length;

    /** Those of a mixture; else empty. */
    private @Nullable Object[] refs = NO_OBJECTS;

    private long[] bits = NO_INTEGERS;

    /** How many stores that compiled code could not do are left until it looks for a better form, which so costs constant time for each. */
    private int storesLeft;

    Vector(int length, @Nullable Object ref, long word) {
        start(length, Wide.unboxedRef(ref), Wide.unboxedBits(ref, word));
    }

    Vector(Object[] items) {
        fill(items);
    }

    /** One that is ready to be given reals, even if it starts full of an integer. */
    static Vector forReals(int length, @Nullable Object ref, long word) {
        if (ref != null || !fitsAmongReals(null, word)) {
            return new Vector(length, ref, word);
        }
        Vector vector = new Vector(length, Wide.REAL, 0);
        Arrays.fill(vector.reals, nanFor(word));
        return vector;
    }

    private void start(int count, @Nullable Object ref, long word) {
        if (ref == null) {
            long[] all = new long[count];
            Arrays.fill(all, word);
            clear(count);
            integers = all;
        } else if (ref == Wide.REAL) {
            double[] all = new double[count];
            Arrays.fill(all, amongReals(ref, word));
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
        storesLeft = count;
    }

    int length() {
        return length;
    }

    /** Gives a wide result. Compiled code mostly comes here for a mixture. */
    @Nullable
    Object get(int index, Context context) {
        if (index < refs.length) {
            context.bits = bits[index];
            return refs[index];
        }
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
        return index < reals.length && !isInteger(Double.doubleToRawLongBits(reals[index])) ? Wide.REAL : null;
    }

    private long bitsAt(int index) {
        if (index < integers.length) {
            return integers[index];
        }
        if (index < reals.length) {
            long word = Double.doubleToRawLongBits(reals[index]);
            return isInteger(word) ? payload(word) : word;
        }
        return index < bits.length ? bits[index] : 0;
    }

    void set(int index, @Nullable Object item, long itemBits) {
        Object ref = Wide.unboxedRef(item);
        long word = Wide.unboxedBits(item, itemBits);
        if (index >= refs.length && setAlike(index, ref, word)) {
            storesLeft -= ref == null && index < reals.length ? 1 : 0;
        } else {
            boolean wasMixed = index < refs.length;
            if (!wasMixed) {
                mix();
            }
            setMixed(index, ref, word);
            storesLeft = wasMixed ? storesLeft - 1 : 0;
        }
        if (storesLeft == 0) {
            storesLeft = length;
            settle();
        }
    }

    /** Gives false, and does nothing, unless the vector's one array can hold the item. */
    private boolean setAlike(int index, @Nullable Object ref, long word) {
        if (ref == null && index < integers.length) {
            integers[index] = word;
        } else if (index < reals.length && fitsAmongReals(ref, word)) {
            reals[index] = amongReals(ref, word);
        } else if (!isUnboxed(ref) && index < objects.length) {
            objects[index] = Wide.box(ref, word);
        } else if (ref instanceof Boolean truth && index < truths.length) {
            truths[index] = truth;
        } else {
            return false;
        }
        return true;
    }

    private void setMixed(int index, @Nullable Object ref, long word) {
        bits[index] = word;
        if (refs[index] != ref) { // As in a cell, this spares a write barrier.
            refs[index] = ref;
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
    }

    /** Takes the narrowest form that holds its items. */
    private void settle() {
        boolean areIntegers = true;
        boolean areNumbers = reals.length == 0;
        boolean areTruths = true;
        boolean areObjects = true;
        for (int i = 0; i < length; i++) {
            Object ref = refAt(i);
            areIntegers &= ref == null;
            areNumbers &= fitsAmongReals(ref, bitsAt(i));
            areTruths &= ref instanceof Boolean;
            areObjects &= !isUnboxed(ref);
            if (!areIntegers && !areNumbers && !areObjects) {
                return;
            }
        }
        if (refs.length == 0) {
            mix();
        }
        @Nullable Object[] allRefs = refs;
        long[] allBits = bits;
        start(length, areIntegers ? null : areNumbers ? Wide.REAL : areTruths ? (Object) false : Atom.VOID, 0);
        for (int i = 0; i < length; i++) {
            setAlike(i, allRefs[i], allBits[i]);
        }
    }

    private static boolean isUnboxed(@Nullable Object ref) {
        return ref == null || ref == Wide.REAL;
    }

    private static boolean fitsAmongReals(@Nullable Object ref, long word) {
        return ref == Wide.REAL || (ref == null && payload(word) == word);
    }

    private static double amongReals(@Nullable Object ref, long word) {
        if (ref == null) {
            return nanFor(word);
        }
        return isInteger(word) ? Double.NaN : Double.longBitsToDouble(word);
    }

    static double nanFor(long integer) {
        return Double.longBitsToDouble(INTEGER_TAG << PAYLOAD_BITS | integer << TAG_BITS >>> TAG_BITS);
    }

    static long payload(long realBits) {
        return realBits << TAG_BITS >> TAG_BITS;
    }

    static boolean isInteger(long realBits) {
        return realBits >>> PAYLOAD_BITS == INTEGER_TAG;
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
