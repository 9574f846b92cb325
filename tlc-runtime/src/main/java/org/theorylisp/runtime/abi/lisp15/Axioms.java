package org.theorylisp.runtime.abi.lisp15;

import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** The elementary functions, and the ways in which a program can fail. */
public final class Axioms {
    private static final Symbol F = Symbol.of("F");

    private Axioms() {}

    public static Object car(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCar()
                : pair(value, "CAR").car();
    }

    public static Object cdr(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCdr()
                : pair(value, "CDR").cdr();
    }

    private static Pair pair(Object value, String axiom) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw notPair(axiom, value);
    }

    private static Failure notPair(String axiom, Object atom) {
        return new Failure(RuntimeErrors.WRONG_TYPE, axiom, "a pair", "the atom " + SexpPrinter.brief(atom));
    }

    public static boolean isAtom(Object value) {
        return !(value instanceof Pair);
    }

    public static boolean eq(Object a, Object b) {
        return a == b || (a instanceof Number && a.equals(b));
    }

    /** As {@link #eq}, where one of the two is known to be no number. */
    public static boolean same(Object a, Object b) {
        return a == b;
    }

    public static boolean isTrue(Object value) {
        return value != Atom.NULL && value != F;
    }

    /** Gives the value, if it can be called. */
    public static Object function(Object value) {
        if (value instanceof Procedure) {
            return value;
        }
        throw notFunction(value);
    }

    private static Failure notFunction(Object value) {
        String kind = value instanceof Pair ? "the list " : "the atom ";
        return new Failure(RuntimeErrors.NOT_CALLABLE, "function", kind + SexpPrinter.brief(value));
    }

    /** For a {@code LAMBDA} or {@code LABEL} form that is evaluated. */
    public static Object misplaced(Object keyword) {
        throw new Failure(RuntimeErrors.NO_VALUE, keyword);
    }
}
