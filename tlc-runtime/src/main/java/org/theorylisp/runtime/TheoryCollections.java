package org.theorylisp.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Marks a Java collection to go into a Theory Lisp program as a new vector or hash table. Unmarked, it goes in as a list or a
 * dictionary.
 */
public final class TheoryCollections {
    private TheoryCollections() {}

    /** Marks what goes in as a vector or, if it is a map, as a hash table. */
    interface Marked {}

    private static final class MarkedList extends ArrayList<@Nullable Object> implements Marked {
        private static final long serialVersionUID = 1;

        MarkedList(Collection<?> items) {
            super(items);
        }
    }

    private static final class MarkedMap extends LinkedHashMap<@Nullable Object, @Nullable Object> implements Marked {
        private static final long serialVersionUID = 1;

        MarkedMap(Map<?, ?> entries) {
            super(entries);
        }
    }

    /** {@return a copy of the items that goes in as a vector} */
    public static List<@Nullable Object> vector(Collection<?> items) {
        return new MarkedList(items);
    }

    /** {@return a copy of the entries, in their order, that goes in as a hash table} */
    public static Map<@Nullable Object, @Nullable Object> hashTable(Map<?, ?> entries) {
        return new MarkedMap(entries);
    }
}
