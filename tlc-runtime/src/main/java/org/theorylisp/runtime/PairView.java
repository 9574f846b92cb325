package org.theorylisp.runtime;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Pair;

/** Shows a pair that is no list. Its halves are a {@link ListView}, so it is as lazy as one, and is serialized like one. */
@SuppressWarnings("serial") // Only the replacement is written.
final class PairView implements Map.Entry<@Nullable Object, @Nullable Object>, ContainerWalk.View, Serializable {
    private final Halves halves;

    private static final class Halves extends ListView {
        private Halves() {
            super(null, null);
        }

        Halves(Values owner, Pair pair) {
            super(owner, pair);
        }

        @Override
        @Nullable
        Object item(Values values, int index) {
            Pair pair = (Pair) shown();
            return index == 1 && pair.cdr() instanceof Pair rest
                    ? new PairView(values, rest)
                    : values.bridge.toJava(index == 0 ? pair.car() : pair.cdr());
        }

        @Override
        int count() {
            return 2;
        }
    }

    @SuppressWarnings("unused") // For Kryo, which then sets the field.
    private PairView() {
        halves = new Halves();
    }

    PairView(Values owner, Pair pair) {
        halves = new Halves(owner, pair);
    }

    @Override
    public Object shown() {
        return halves.shown();
    }

    @Override
    public @Nullable Values owner() {
        return halves.owner();
    }

    @Override
    public @Nullable Object getKey() {
        return halves.get(0);
    }

    @Override
    public @Nullable Object getValue() {
        return halves.get(1);
    }

    @Override
    public Object setValue(@Nullable Object value) {
        throw new UnsupportedOperationException("a pair is immutable");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return Views.equal(this, other);
    }

    @Override
    public int hashCode() {
        return Views.hash(this);
    }

    @Override
    public String toString() {
        return Views.text(this);
    }

    private Object writeReplace() {
        return new AbstractMap.SimpleImmutableEntry<>(this);
    }
}
