package org.theorylisp.runtime.abi.muon;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/**
 * Muon's data. A list ends in {@link Atom#NULL} and a vector in {@link Atom#VOID}. A logic variable that has no value is
 * a symbol whose name starts with a colon. A closure's first capture is the {@link Unifier template} of the list that it
 * stands for, and its next captures fill that in.
 */
public final class Terms {
    private Terms() {}

    static boolean isVariable(Object value) {
        return value instanceof Symbol symbol && symbol.name().startsWith(":");
    }

    /** A closure as the list {@code (closure [params] body [bindings])}; anything else as it is. */
    static Object asData(Object value) {
        if (!(value instanceof Procedure procedure)) {
            return value;
        }
        Object[] named = procedure.captures();
        if (named.length == 0) {
            return value;
        }
        @Nullable Object[] values = new Object[named.length / 2 - 1];
        for (int i = 0; i < values.length; i++) {
            values[i] = named[2 * i + 3];
        }
        return new Unifier().resolve(Unifier.build(named[1], values));
    }

    static Failure expected(String operation, String kind, Object found) {
        return new Failure(RuntimeErrors.WRONG_TYPE, operation, kind, Notation.brief(found));
    }

    static boolean equalAtoms(Object a, Object b) {
        return (a instanceof Double x && b instanceof Double y) ? x.doubleValue() == y.doubleValue() : a.equals(b);
    }

    /** By structure, using no Java stack. */
    static boolean equal(Object left, Object right) {
        Object a = left;
        Object b = right;
        Object postponed = Atom.NULL;
        while (true) {
            if (a != b && (a instanceof Procedure || b instanceof Procedure)) {
                a = asData(a);
                b = asData(b);
            }
            if (a != b && a instanceof Pair x && b instanceof Pair y) {
                postponed = new Pair(x.cdr(), new Pair(y.cdr(), postponed));
                a = x.car();
                b = y.car();
            } else if (!equalAtoms(a, b)) {
                return false;
            } else if (postponed instanceof Pair next) {
                a = next.car();
                b = ((Pair) next.cdr()).car();
                postponed = ((Pair) next.cdr()).cdr();
            } else {
                return true;
            }
        }
    }

    public static boolean truth(Object value, Object operation) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw expected(operation.toString(), "a boolean", value);
    }

    /** The value of a logic variable that a goal may have left without one. */
    public static Object bound(Object value, Object name) {
        if (isVariable(value)) {
            throw new Failure(RuntimeErrors.UNBOUND_LOGIC_VARIABLE, name);
        }
        return value;
    }

    public static Object notCallable(Object value) {
        throw new Failure(RuntimeErrors.NOT_CALLABLE, "function", Notation.brief(value));
    }

    /** The items of a list or a vector, as a list, for the tail of a call. */
    public static Object arguments(Object tail) {
        return Pair.isList(tail) ? tail : Pair.list(items(tail, "..."));
    }

    static Object[] items(Object chain, String operation) {
        List<Object> items = new ArrayList<>();
        Object rest = chain;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            items.add(pair.car());
        }
        if (!(rest instanceof Atom)) {
            throw expected(operation, "a list or a vector", chain);
        }
        return items.toArray();
    }

    public static boolean hasLength(long length, Object list) {
        Object rest = list;
        long left = length;
        for (; left > 0 && rest instanceof Pair pair; left--) {
            rest = pair.cdr();
        }
        return left == 0 && rest == Atom.NULL;
    }

    public static Object wrongCount(Object expectation, Object arguments) {
        throw new Failure(RuntimeErrors.ARGUMENT_COUNT, expectation, Pair.length(arguments, "..."));
    }
}
