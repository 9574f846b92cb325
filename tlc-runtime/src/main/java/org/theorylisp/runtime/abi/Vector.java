package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;

/**
 * A vector. No number in it has a box: booleans alone take a byte each, numbers of one kind a {@code long}, and only a
 * mixture takes both halves of a {@link Wide} value.
 */
final class Vector extends Container {
    private int length;
    private boolean @Nullable [] truths;

    /** Null if there are truths, or if all items are numbers with the one {@link #tag}. */
    private @Nullable Object @Nullable [] refs;

    /** Null until it holds a number. */
    private long @Nullable [] bits;

    private @Nullable Object tag;

    Vector(int length, @Nullable Object ref, long word) {
        start(length, Wide.unboxedRef(ref), Wide.unboxedBits(ref, word));
    }

    Vector(Object[] items) {
        fill(items);
    }

    private void start(int count, @Nullable Object ref, long word) {
        length = count;
        truths = ref instanceof Boolean ? new boolean[count] : null;
        bits = isUnboxed(ref) ? new long[count] : null;
        refs = truths == null && bits == null ? new Object[count] : null;
        if (truths != null) {
            Arrays.fill(truths, ref == Boolean.TRUE);
        } else if (bits != null) {
            Arrays.fill(bits, word);
            tag = ref;
        } else {
            Arrays.fill(refs, ref);
        }
    }

    private static boolean isUnboxed(@Nullable Object ref) {
        return ref == null || ref == Wide.REAL || ref == Wide.WHOLE;
    }

    int length() {
        return length;
    }

    /** Gives a wide result. */
    @Nullable
    Object get(int index, Context context) {
        boolean[] flags = truths;
        if (flags != null) {
            return flags[index] ? Boolean.TRUE : Boolean.FALSE;
        }
        long[] words = bits;
        if (words != null) {
            context.bits = words[index];
        }
        return refs == null ? tag : refs[index];
    }

    Object item(int index) {
        return truths != null
                ? (Object) truths[index]
                : Wide.box(refs == null ? tag : refs[index], bits == null ? 0 : bits[index]);
    }

    void set(int index, @Nullable Object ref, long word) {
        if (ref instanceof Boolean truth && truths != null) {
            truths[index] = truth;
        } else if (ref == tag && refs == null && bits != null) {
            bits[index] = word;
        } else {
            setUnboxed(index, Wide.unboxedRef(ref), Wide.unboxedBits(ref, word));
        }
    }

    private void setUnboxed(int index, @Nullable Object ref, long word) {
        if (refs == null && (truths != null || ref != tag)) {
            mix();
        }
        if (isUnboxed(ref)) {
            bits = bits == null ? new long[length] : bits;
            bits[index] = word;
        }
        if (refs != null && refs[index] != ref) { // As in a cell, this spares a write barrier.
            refs[index] = ref;
        }
    }

    private void mix() {
        @Nullable Object[] all = new Object[length];
        for (int i = 0; i < length; i++) {
            all[i] = truths != null ? Boolean.valueOf(truths[i]) : tag;
        }
        refs = all;
        truths = null;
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
