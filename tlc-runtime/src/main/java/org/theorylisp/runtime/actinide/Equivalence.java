package org.theorylisp.runtime.actinide;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Actinide's two equalities. */
public final class Equivalence {
    /** Pairs of values that are still to be compared. */
    private final Deque<Object> pending = new ArrayDeque<>();

    /** The vectors that each has been compared with. A vector may hold itself. */
    private final IdentityHashMap<MutableVector, Set<MutableVector>> met = new IdentityHashMap<>();

    private Equivalence() {}

    /** Each unit has a class of its own for a builtin, so those are told by their names. */
    public static boolean isIdentical(Object a, Object b) {
        if (a == b) {
            return true;
        }
        if (a instanceof Described x && b instanceof Described y) {
            return x.source().startsWith(Notation.BUILTIN) && x.source().equals(y.source());
        }
        if (a instanceof Opaque x && b instanceof Opaque y) {
            return x.object() == y.object();
        }
        return (a instanceof Long || a instanceof Text) && a.equals(b);
    }

    /** Uses no Java stack, however deep the values nest. */
    public static boolean isEqual(Object a, Object b) {
        return (a instanceof Pair || a instanceof MutableVector) ? new Equivalence().compare(a, b) : isEqualAtom(a, b);
    }

    private static boolean isEqualAtom(Object a, Object b) {
        if (isNumber(a) && isNumber(b) && !(a instanceof Long && b instanceof Long)) {
            return Decimals.of(a, "=").value().compareTo(Decimals.of(b, "=").value()) == 0;
        }
        return isIdentical(a, b);
    }

    private static boolean isNumber(Object value) {
        return value instanceof Decimal || Numbers.isInteger(value);
    }

    private boolean compare(Object first, Object second) {
        postpone(first, second);
        while (!pending.isEmpty()) {
            Object a = pending.pop();
            Object b = pending.pop();
            if (a instanceof Pair x && b instanceof Pair y) {
                postpone(x.cdr(), y.cdr());
                postpone(x.car, y.car);
            } else if (a instanceof MutableVector x
                    && b instanceof MutableVector y
                    && x.items.size() == y.items.size()) {
                met.putIfAbsent(x, new HashSet<>());
                for (int i = Objects.requireNonNull(met.get(x)).add(y) ? x.items.size() - 1 : -1; i >= 0; i--) {
                    postpone(x.items.get(i), y.items.get(i));
                }
            } else if (!isEqualAtom(a, b)) {
                return false;
            }
        }
        return true;
    }

    private void postpone(Object a, Object b) {
        if (a != b) {
            pending.push(b);
            pending.push(a);
        }
    }
}
