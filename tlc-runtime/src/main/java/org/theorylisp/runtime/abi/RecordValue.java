package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.value.Container;

/**
 * A record. Each unit of compiled code has a subclass for each type that it uses, with a field for each of the record's.
 * A type is known by its {@link #shape}, so code takes the records of another unit's class too, by way of {@link Records}.
 */
public abstract class RecordValue extends Container {
    protected RecordValue() {}

    @Override
    public abstract String shape();

    protected abstract int fieldCount();

    protected abstract Object field(long index);

    protected abstract void setField(long index, Object value);

    @Override
    public final Kind kind() {
        return Kind.RECORD;
    }

    @Override
    public final Object[] parts(int most) {
        Object[] parts = new Object[Math.min(most, fieldCount())];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = field(i);
        }
        return parts;
    }

    @Override
    public final void fill(Object[] parts) {
        for (int i = 0; i < fieldCount(); i++) {
            setField(i, parts[i]);
        }
    }

    @Override
    public final boolean isEqualTo(Container other) {
        return DeepEquality.equal(this, other);
    }
}
