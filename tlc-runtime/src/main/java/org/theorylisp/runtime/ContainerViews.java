package org.theorylisp.runtime;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.HashTables;
import org.theorylisp.runtime.abi.Vectors;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** Shows Theory Lisp's containers to Java. Changes on either side show on the other, and a view goes back in as the container itself. */
final class ContainerViews {
    private ContainerViews() {}

    static Object of(Container container, Values owner) {
        return switch (container.kind()) {
            case VECTOR -> new VectorView(container, owner);
            case HASH_TABLE -> new PortableTable(new TableView(container, owner));
            case RECORD -> new PortableMap(new RecordView(container, owner));
        };
    }

    /** The items of a map are pairs. */
    static Object assemble(Object marked, Object[] items) {
        Object list = Pair.list(items);
        try {
            return marked instanceof Map<?, ?> ? HashTables.ofPairs(list) : Vectors.ofList(list);
        } catch (Failure badKey) {
            throw TheoryException.of(badKey);
        }
    }

    @SuppressWarnings("serial") // Only the replacement is written.
    private static final class VectorView extends ListView implements TheoryCollections.Marked {
        @SuppressWarnings("unused") // For Kryo.
        private VectorView() {
            super(null, null);
        }

        VectorView(Container vector, Values owner) {
            super(owner, vector);
        }

        @Override
        @Nullable
        Object item(Values values, int index) {
            return values.bridge.toJava(Vectors.item(shown(), index));
        }

        @Override
        public @Nullable Object set(int index, @Nullable Object value) {
            Values owner = owner();
            if (owner == null) {
                return copy().set(index, value);
            }
            Object old = get(index);
            Vectors.set(shown(), null, index, owner.bridge.fromJava(value), 0);
            return old;
        }

        @Override
        int count() {
            return (int) Vectors.length(shown());
        }

        @Override
        public String toString() {
            return owner() == null ? super.toString() : TheoryException.withinMemory(() -> Printer.quoted(shown()));
        }
    }

    /** What Java is given for a table or a record. It is serialized as a {@link ListView} is, and a copy has no view. */
    @SuppressWarnings("serial") // Only the replacement is written.
    private static class PortableMap extends AbstractMap<@Nullable Object, @Nullable Object>
            implements ContainerWalk.View, Serializable {
        private @Nullable Map<@Nullable Object, @Nullable Object> entries;

        @SuppressWarnings("unused") // For Kryo.
        private PortableMap() {}

        PortableMap(MapView view) {
            entries = view;
        }

        private Map<@Nullable Object, @Nullable Object> map() {
            if (entries == null) {
                entries = new LinkedHashMap<>();
            }
            return entries;
        }

        @Override
        public Object shown() {
            return entries instanceof MapView view ? view.container : this;
        }

        @Override
        public @Nullable Values owner() {
            return entries instanceof MapView view ? view.bridge.values() : null;
        }

        @Override
        public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
            return map().entrySet();
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return map().containsKey(key);
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            return map().get(key);
        }

        @Override
        public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
            return map().put(key, value);
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            return map().remove(key);
        }

        @Override
        public String toString() {
            return map().toString();
        }

        Object writeReplace() {
            return this instanceof TheoryCollections.Marked
                    ? TheoryCollections.hashTable(this)
                    : new LinkedHashMap<>(this);
        }
    }

    @SuppressWarnings("serial") // Only the replacement is written.
    private static final class PortableTable extends PortableMap implements TheoryCollections.Marked {
        @SuppressWarnings("unused") // For Kryo.
        private PortableTable() {}

        PortableTable(MapView view) {
            super(view);
        }
    }

    private abstract static class MapView extends AbstractMap<@Nullable Object, @Nullable Object> {
        final Container container;
        final Bridge bridge;

        MapView(Container container, Values owner) {
            this.container = container;
            this.bridge = owner.bridge;
        }

        /** Keys and values in turn. */
        abstract Object[] entries();

        @Override
        public Set<Map.Entry<@Nullable Object, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public int size() {
                    return MapView.this.size();
                }

                @Override
                public Iterator<Map.Entry<@Nullable Object, @Nullable Object>> iterator() {
                    return new Entries();
                }
            };
        }

        @Override
        public String toString() {
            return TheoryException.withinMemory(() -> Printer.quoted(container));
        }

        /** Goes over the entries as they were when it was made. */
        private final class Entries implements Iterator<Map.Entry<@Nullable Object, @Nullable Object>> {
            private final Object[] parts = entries();
            private int next;

            @Override
            public boolean hasNext() {
                return next < parts.length;
            }

            @Override
            public Map.Entry<@Nullable Object, @Nullable Object> next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                next += 2;
                return new AbstractMap.SimpleImmutableEntry<>(
                        bridge.toJava(parts[next - 2]), bridge.toJava(parts[next - 1]));
            }

            @Override
            public void remove() {
                if (next == 0) {
                    throw new IllegalStateException();
                }
                MapView.this.remove(bridge.toJava(parts[next - 2]));
            }
        }
    }

    private static final class TableView extends MapView {
        TableView(Container table, Values owner) {
            super(table, owner);
        }

        @Override
        Object[] entries() {
            return container.parts();
        }

        @Override
        public int size() {
            return (int) HashTables.size(container);
        }

        @Override
        public boolean containsKey(@Nullable Object key) {
            return HashTables.contains(container, bridge.fromJava(key));
        }

        @Override
        public @Nullable Object get(@Nullable Object key) {
            Object value = HashTables.find(container, bridge.fromJava(key));
            return value == null ? null : bridge.toJava(value);
        }

        @Override
        public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
            Object old = get(key);
            try {
                HashTables.set(container, bridge.fromJava(key), bridge.fromJava(value), 0);
            } catch (Failure badKey) {
                throw TheoryException.of(badKey);
            }
            return old;
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            Object old = get(key);
            HashTables.delete(container, bridge.fromJava(key));
            return old;
        }
    }

    /** Java cannot write to it: a field holds only the kinds of value that the program may put there. */
    private static final class RecordView extends MapView {
        RecordView(Container record, Values owner) {
            super(record, owner);
        }

        @Override
        Object[] entries() {
            String[] names = container.shape().split(" ", -1);
            Object[] fields = container.parts();
            Object[] entries = new Object[2 * fields.length];
            for (int i = 0; i < fields.length; i++) {
                entries[2 * i] = Text.of(names[i + 1]);
                entries[2 * i + 1] = fields[i];
            }
            return entries;
        }

        @Override
        public int size() {
            return container.parts().length;
        }

        @Override
        public @Nullable Object remove(@Nullable Object key) {
            throw new UnsupportedOperationException("only the program changes a record");
        }
    }
}
