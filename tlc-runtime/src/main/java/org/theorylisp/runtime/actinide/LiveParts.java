package org.theorylisp.runtime.actinide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Pair;

/** Finds the parts of a form that have no written form, and so cannot be constants of a class. */
public final class LiveParts {
    private LiveParts() {}

    public static boolean isLive(Object value) {
        return value instanceof Described
                || value instanceof Growable
                || value instanceof Port
                || value instanceof Opaque
                || value == FormReader.END;
    }

    /** Each once, and in the same order for any two forms that were made alike. */
    public static List<Object> in(Object form) {
        List<Object> found = new ArrayList<>();
        IdentityHashMap<Object, Boolean> seen = new IdentityHashMap<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(form));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Pair pair && seen.put(pair, true) == null) {
                pending.push(pair.cdr);
                pending.push(pair.car);
            } else if (isLive(next) && seen.put(next, true) == null) {
                found.add(next);
            }
        }
        return found;
    }
}
