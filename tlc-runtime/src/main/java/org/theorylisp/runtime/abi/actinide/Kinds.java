package org.theorylisp.runtime.abi.actinide;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.actinide.Equivalence;
import org.theorylisp.runtime.actinide.MutableVector;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Decimal;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** Truth, identity, and the tests for Actinide's own types. */
public final class Kinds {
    private Kinds() {}

    public static boolean isTrue(@Nullable Object ref, long bits) {
        if (ref instanceof Boolean truth) {
            return truth;
        }
        return ref == null ? bits != 0 : ref instanceof Pair || (ref != Atom.NULL && !isEmpty(ref));
    }

    private static boolean isEmpty(Object value) {
        return (value instanceof Long integer && integer == 0)
                || (value instanceof Text text && text.length() == 0)
                || (value instanceof Decimal decimal && decimal.value().signum() == 0)
                || (value instanceof MutableVector vector && vector.size() == 0);
    }

    public static boolean allTrue(Object values) {
        return !holds(values, false);
    }

    public static boolean anyTrue(Object values) {
        return holds(values, true);
    }

    private static boolean holds(Object values, boolean truth) {
        Object rest = values;
        while (rest instanceof Pair pair && isTrue(pair.car(), 0) != truth) {
            rest = pair.cdr();
        }
        return rest != Atom.NULL;
    }

    public static boolean isIdentical(Object a, Object b) {
        return a == b
                || (!(a instanceof Symbol || b instanceof Symbol || a instanceof Pair)
                        && Equivalence.isIdentical(a, b));
    }

    public static boolean isCons(Object value) {
        return value instanceof Pair || value == Atom.NULL;
    }

    public static boolean isDecimal(Object value) {
        return value instanceof Decimal;
    }

    public static boolean isSymbol(Object value) {
        return value instanceof Symbol;
    }

    public static boolean isVector(Object value) {
        return value instanceof MutableVector;
    }
}
