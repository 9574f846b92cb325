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
import org.theorylisp.runtime.value.Symbol;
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
        if (a instanceof Long || a instanceof Text) {
            return a.equals(b);
        }
        if (a instanceof Described x && b instanceof Described y) {
            return x.source().startsWith(Notation.BUILTIN) && x.source().equals(y.source());
        }
        return a instanceof Opaque x && b instanceof Opaque y && x.object() == y.object();
    }

    /** Uses no Java stack, however deep the values nest. */
    public static boolean isEqual(Object a, Object b) {
        if (a instanceof Symbol || b instanceof Symbol) {
            return a == b;
        }
        Object left = a;
        Object right = b;
        for (;
                left instanceof Pair x && right instanceof Pair y && !isCompound(x.car());
                left = x.cdr(), right = y.cdr()) {
            if (!isEqualAtom(x.car(), y.car())) {
                return false;
            }
        }
        return (isCompound(left) && isCompound(right))
                ? new Equivalence().compare(left, right)
                : isEqualAtom(left, right);
    }

    private static boolean isCompound(Object value) {
        return value instanceof Pair || value instanceof MutableVector;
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
                postpone(x.car(), y.car());
            } else if (a instanceof MutableVector x && b instanceof MutableVector y && x.size() == y.size()) {
                met.putIfAbsent(x, new HashSet<>());
                for (int i = Objects.requireNonNull(met.get(x)).add(y) ? x.size() - 1 : -1; i >= 0; i--) {
                    postpone(x.get(i), y.get(i));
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
