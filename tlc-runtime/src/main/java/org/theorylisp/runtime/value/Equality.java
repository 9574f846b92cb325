package org.theorylisp.runtime.value;

/** The language's {@code =}: by structure, numbers by value, and never for procedures. */
public final class Equality {
    private Equality() {}

    public static boolean equal(Object a, Object b) {
        if (a instanceof Long x && b instanceof Long y) {
            return x.longValue() == y.longValue();
        }
        if (a instanceof Text text) {
            return text.equals(b);
        }
        if (a instanceof Pair x) {
            return b instanceof Pair y
                    && ((x.isNumberTuple() && NumberTuple.areAlike(x, y))
                            ? NumberTuple.areEqual(x, y)
                            : equalPairs(a, b));
        }
        if (Numbers.isNumber(a)) {
            return Numbers.isNumber(b) && Numbers.compare(a, b, "=") == 0;
        }
        if (a instanceof Container container) {
            return b instanceof Container other && container.isEqualTo(other);
        }
        if (a instanceof HostValue) {
            return a.equals(b);
        }
        return a == b && !(a instanceof Described);
    }

    /** Uses no Java stack, however deep the pairs nest. */
    private static boolean equalPairs(Object left, Object right) {
        Object a = left;
        Object b = right;
        Object postponed = Atom.NULL;
        while (true) {
            if (a instanceof Pair x && b instanceof Pair y) {
                if (x.car() instanceof Pair) {
                    postponed = new Pair(new Pair(x.car(), y.car()), postponed);
                } else if (!equal(x.car(), y.car())) {
                    return false;
                }
                a = x.cdr();
                b = y.cdr();
            } else if (!equal(a, b)) {
                return false;
            } else if (postponed instanceof Pair next) {
                a = ((Pair) next.car()).car();
                b = ((Pair) next.car()).cdr();
                postponed = next.cdr();
            } else {
                return true;
            }
        }
    }
}
