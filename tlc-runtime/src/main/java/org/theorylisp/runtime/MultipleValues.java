package org.theorylisp.runtime;

import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** What an Actinide procedure yields if that is not exactly one value. A Java function may return it too. */
public final class MultipleValues extends AbstractList<@Nullable Object> {
    private final @Nullable Object[] values;

    private MultipleValues(@Nullable Object[] values) {
        this.values = values;
    }

    /** {@return these values, which may be none} */
    public static MultipleValues of(@Nullable Object... values) {
        return new MultipleValues(Bridge.varargs(values).clone());
    }

    @Override
    public @Nullable Object get(int index) {
        return values[index];
    }

    @Override
    public int size() {
        return values.length;
    }
}
