package org.theorylisp.runtime;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.ContainerWalk.Level;
import org.theorylisp.runtime.ContainerWalk.View;
import org.theorylisp.runtime.value.Pair;

/** What {@code List} and {@code Map.Entry} ask of {@code equals}, {@code hashCode} and {@code toString}, without recursion. */
final class Views {
    private Views() {}

    static boolean equal(View view, @Nullable Object other) {
        return TheoryException.withinMemory(() -> compare(view, other));
    }

    static int hash(View view) {
        return TheoryException.withinMemory(() -> mixAll(view));
    }

    /** For a view of pairs. A view of anything else inside it prints itself. */
    static String text(View view) {
        return TheoryException.withinMemory(() -> print(view));
    }

    private static boolean compare(View view, @Nullable Object other) {
        if (other == null || !isSameKind(view, other)) {
            return false;
        }
        ContainerWalk own = new ContainerWalk(view);
        ContainerWalk others = new ContainerWalk(other);
        while (true) {
            Level left = own.innermost();
            Level right = others.innermost();
            if (left.items.length != right.items.length) {
                return false;
            }
            if (left.isDone() || ContainerWalk.identity(left.container) == ContainerWalk.identity(right.container)) {
                others.leave();
                if (!own.leave()) {
                    return true;
                }
                continue;
            }
            Object a = left.items[left.next++];
            Object b = right.items[right.next++];
            if (a instanceof View inner && b != null && isSameKind(inner, b)) {
                own.enter(a);
                others.enter(b);
            } else if (!Objects.equals(a, b)) {
                return false;
            }
        }
    }

    private static boolean isSameKind(View view, Object other) {
        return view instanceof List<?>
                ? other instanceof List<?>
                : ContainerWalk.isEntry(view) && ContainerWalk.isEntry(other);
    }

    private static int mixAll(View view) {
        ContainerWalk walk = new ContainerWalk(view);
        walk.innermost().hash = view instanceof List<?> ? 1 : 0;
        while (true) {
            Level level = walk.innermost();
            if (level.isDone()) {
                if (!walk.leave()) {
                    return level.hash;
                }
                mix(walk.innermost(), level.hash);
            } else {
                Object item = level.items[level.next++];
                if (item instanceof View && !(item instanceof Map<?, ?>)) {
                    walk.enter(item).hash = item instanceof List<?> ? 1 : 0;
                } else {
                    mix(level, Objects.hashCode(item));
                }
            }
        }
    }

    private static void mix(Level level, int hash) {
        level.hash = level.container instanceof List<?> ? 31 * level.hash + hash : level.hash ^ hash;
    }

    private static String print(View view) {
        StringBuilder text = new StringBuilder();
        ContainerWalk walk = new ContainerWalk(view);
        while (true) {
            Level level = walk.innermost();
            boolean list = level.container instanceof List<?>;
            text.append(list && level.next == 0 ? "[" : "");
            if (level.isDone()) {
                text.append(list ? "]" : "");
                if (!walk.leave()) {
                    return text.toString();
                }
            } else {
                text.append(level.next == 0 ? "" : list ? ", " : "=");
                Object item = level.items[level.next++];
                if (item instanceof View inner && inner.shown() instanceof Pair) {
                    walk.enter(item);
                } else {
                    text.append(item);
                }
            }
        }
    }
}
