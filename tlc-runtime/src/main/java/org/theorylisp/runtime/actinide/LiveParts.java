package org.theorylisp.runtime.actinide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Finds the parts of a form that have no written form, and so cannot be constants of a class. */
public final class LiveParts {
    /** A form that takes more steps than this to go through may share its parts many times over. */
    private static final int QUICK_STEPS = 1_000_000;

    private LiveParts() {}

    /** True only if it has none; it spares most forms the cost of remembering each pair. */
    private static boolean isEvidentlyPlain(Object form) {
        Deque<Object> pending = new ArrayDeque<>(List.of(form));
        int steps = 0;
        while (!pending.isEmpty() && steps < QUICK_STEPS) {
            Object rest = pending.pop();
            for (; rest instanceof Pair pair; rest = pair.cdr(), steps++) {
                if (pair.car() instanceof Pair) {
                    pending.push(pair.car());
                } else if (isLive(pair.car())) {
                    return false;
                }
            }
            if (isLive(rest)) {
                return false;
            }
        }
        return pending.isEmpty();
    }

    public static boolean isLive(Object value) {
        if (value instanceof Symbol symbol) {
            return symbol == FormReader.END;
        }
        return value instanceof Described
                || value instanceof MutableVector
                || value instanceof Port
                || value instanceof Opaque;
    }

    /** Each once, and in the same order for any two forms that were made alike. */
    public static List<Object> in(Object form) {
        if (isEvidentlyPlain(form)) {
            return List.of();
        }
        List<Object> found = new ArrayList<>();
        IdentityHashMap<Object, Boolean> seen = new IdentityHashMap<>();
        Deque<Object> pending = new ArrayDeque<>(List.of(form));
        while (!pending.isEmpty()) {
            Object next = pending.pop();
            if (next instanceof Pair pair && seen.put(pair, true) == null) {
                pending.push(pair.cdr());
                pending.push(pair.car());
            } else if (isLive(next) && seen.put(next, true) == null) {
                found.add(next);
            }
        }
        return found;
    }
}
