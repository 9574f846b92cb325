package org.theorylisp.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;

/** A walk down through Java's containers that keeps its place on the heap, so that any depth fits any thread. */
final class ContainerWalk {
    private final List<Level> levels = new ArrayList<>();

    /** A list, a map or an entry that shows one of the program's values. */
    interface View {
        Object shown();

        /** Null in a copy that Kryo has made. */
        @Nullable
        Values owner();
    }

    /** A container that has been entered. */
    static final class Level {
        final Object container;

        /** A copy. An entry has two, and a map's are its entries. */
        final @Nullable Object[] items;

        int next;
        int hash;

        private Level(Object container) {
            this.container = container;
            this.items = itemsOf(container);
        }

        /** Puts a value in the place of the next item, and moves on. */
        void convert(Object value) {
            items[next++] = value;
        }

        boolean isDone() {
            return next == items.length;
        }
    }

    ContainerWalk(Object container) {
        enter(container);
    }

    static boolean isContainer(Object value) {
        return value instanceof Collection<?>
                || value instanceof Map<?, ?>
                || value instanceof Map.Entry<?, ?>
                || value.getClass().isArray();
    }

    static boolean isEntry(Object container) {
        return container instanceof Map.Entry<?, ?>
                && !(container instanceof Collection<?> || container instanceof Map<?, ?>);
    }

    private static @Nullable Object[] itemsOf(Object container) {
        if (isEntry(container)) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) container;
            return new @Nullable Object[] {entry.getKey(), entry.getValue()};
        }
        Object whole = container instanceof Map<?, ?> map ? map.entrySet() : container;
        if (whole instanceof Collection<?> collection) {
            return collection.toArray(new Object[0]);
        }
        @Nullable Object[] items = new Object[Array.getLength(whole)];
        for (int i = 0; i < items.length; i++) {
            items[i] = Array.get(whole, i);
        }
        return items;
    }

    /** A way down that never ends repeats itself, which Brent's method finds with one comparison a step. */
    Level enter(Object container) {
        int depth = levels.size();
        if (depth > 0 && identity(levels.get(Integer.highestOneBit(depth) - 1).container) == identity(container)) {
            throw TheoryException.misuse(RuntimeErrors.CIRCULAR_VALUE);
        }
        levels.add(new Level(container));
        return innermost();
    }

    static Object identity(Object container) {
        return container instanceof View view ? view.shown() : container;
    }

    Level innermost() {
        return levels.get(levels.size() - 1);
    }

    /** Gives whether a level is left. */
    boolean leave() {
        levels.remove(levels.size() - 1);
        return !levels.isEmpty();
    }
}
