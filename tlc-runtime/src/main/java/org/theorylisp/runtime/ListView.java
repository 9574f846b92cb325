package org.theorylisp.runtime;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A Java list that shows one of an instance's values.
 *
 * <p>It is serialized as a copy of its items. Kryo makes that copy by adding them to an empty object of the same class,
 * which then has no owner.
 */
@SuppressWarnings("serial") // Only the replacement is written.
abstract class ListView extends AbstractList<@Nullable Object>
        implements RandomAccess, ContainerWalk.View, Serializable {
    private final @Nullable Values owner;
    private final @Nullable Object shown;
    private @Nullable List<@Nullable Object> copy;

    ListView(@Nullable Values owner, @Nullable Object shown) {
        this.owner = owner;
        this.shown = shown;
    }

    abstract @Nullable Object item(Values values, int index);

    abstract int count();

    final List<@Nullable Object> copy() {
        if (copy == null) {
            copy = new ArrayList<>();
        }
        return copy;
    }

    @Override
    public final @Nullable Object get(int index) {
        return owner == null ? copy().get(index) : item(owner, Objects.checkIndex(index, count()));
    }

    @Override
    public final int size() {
        return owner == null ? copy().size() : count();
    }

    @Override
    public final boolean add(@Nullable Object item) {
        return owner == null ? copy().add(item) : super.add(item);
    }

    @Override
    public final @Nullable Values owner() {
        return owner;
    }

    @Override
    public final Object shown() {
        return shown == null ? this : shown;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return Views.equal(this, other);
    }

    @Override
    public final int hashCode() {
        return Views.hash(this);
    }

    @Override
    public String toString() {
        return Views.text(this);
    }

    Object writeReplace() {
        return this instanceof TheoryCollections.Marked ? TheoryCollections.vector(this) : new ArrayList<>(this);
    }

    /** For a list. Items are converted as they are asked for, so that depth costs no stack. */
    static final class OfPairs extends ListView {
        private final Object[] items;

        @SuppressWarnings("unused") // For Kryo.
        private OfPairs() {
            super(null, null);
            items = new Object[0];
        }

        OfPairs(Values owner, Object list) {
            super(owner, list);
            items = owner.itemsOf(list);
        }

        @Override
        @Nullable
        Object item(Values values, int index) {
            return values.bridge.toJava(items[index]);
        }

        @Override
        int count() {
            return items.length;
        }
    }
}
