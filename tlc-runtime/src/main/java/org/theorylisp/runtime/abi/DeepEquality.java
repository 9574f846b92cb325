package org.theorylisp.runtime.abi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Pair;

/** The language's {@code =} on containers. It uses no Java stack, and ends on values that hold themselves. */
final class DeepEquality {
    /** Couples of values that are yet to be compared. */
    private final Deque<Object> pending = new ArrayDeque<>();

    /** Classes of containers that are taken to be equal, as a union-find forest. A difference would end the whole comparison. */
    private final IdentityHashMap<Container, Container> parents = new IdentityHashMap<>(0);

    private DeepEquality() {}

    static boolean equal(Container a, Container b) {
        return a == b || new DeepEquality().compareAll(a, b);
    }

    private boolean compareAll(Container a, Container b) {
        boolean same = compare(a, b);
        while (same && !pending.isEmpty()) {
            Object left = pending.pop();
            Object right = pending.pop();
            same = left instanceof Pair pair
                    ? right instanceof Pair other
                            && postpone(pair.cdr(), other.cdr())
                            && postpone(pair.car(), other.car())
                    : right instanceof Container container
                            && (!join((Container) left, container) || compare((Container) left, container));
        }
        return same;
    }

    /** Gives false if they differ at once. */
    private boolean postpone(Object left, Object right) {
        if (!(left instanceof Pair || left instanceof Container)) {
            return Equality.equal(left, right);
        }
        pending.push(right);
        pending.push(left);
        return true;
    }

    private boolean compare(Container a, Container b) {
        if (a.kind() != b.kind() || !a.shape().equals(b.shape())) {
            return false;
        }
        Object[] own = a.parts();
        Object[] others = b.partsFacing(own);
        boolean same = own.length == others.length;
        for (int i = 0; same && i < own.length; i++) {
            same = postpone(own[i], others[i]);
        }
        return same;
    }

    /** Gives false if they were in one class already. */
    private boolean join(Container a, Container b) {
        Container first = root(a);
        Container second = root(b);
        if (first != second) {
            parents.put(first, second);
        }
        return first != second;
    }

    private Container root(Container member) {
        Container root = member;
        for (Container parent = parents.get(root); parent != null; parent = parents.get(root)) {
            Container grandparent = parents.getOrDefault(parent, parent);
            parents.put(root, grandparent);
            root = grandparent;
        }
        return root;
    }
}
