package org.theorylisp.runtime;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.Descent.Level;
import org.theorylisp.runtime.Descent.View;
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
        Descent own = new Descent(view);
        Descent others = new Descent(other);
        while (true) {
            Level left = own.innermost();
            Level right = others.innermost();
            if (left.items.length != right.items.length) {
                return false;
            }
            if (left.isDone() || Descent.identity(left.container) == Descent.identity(right.container)) {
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
        return view instanceof List<?> ? other instanceof List<?> : Descent.isEntry(other);
    }

    private static int mixAll(View view) {
        Descent descent = new Descent(view);
        descent.innermost().hash = view instanceof List<?> ? 1 : 0;
        while (true) {
            Level level = descent.innermost();
            if (level.isDone()) {
                if (!descent.leave()) {
                    return level.hash;
                }
                mix(descent.innermost(), level.hash);
            } else {
                Object item = level.items[level.next++];
                if (item instanceof View) {
                    descent.enter(item).hash = item instanceof List<?> ? 1 : 0;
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
        Descent descent = new Descent(view);
        while (true) {
            Level level = descent.innermost();
            boolean list = level.container instanceof List<?>;
            text.append(list && level.next == 0 ? "[" : "");
            if (level.isDone()) {
                text.append(list ? "]" : "");
                if (!descent.leave()) {
                    return text.toString();
                }
            } else {
                text.append(level.next == 0 ? "" : list ? ", " : "=");
                Object item = level.items[level.next++];
                if (item instanceof View inner && inner.shown() instanceof Pair) {
                    descent.enter(item);
                } else {
                    text.append(item);
                }
            }
        }
    }
}
