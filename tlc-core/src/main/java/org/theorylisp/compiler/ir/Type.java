package org.theorylisp.compiler.ir;

import org.theorylisp.runtime.value.Numbers;

/** Sets of possible values, as bits. The kinds are sound; the two forms only guide the choice of representation. */
public final class Type {
    /** No value ever arrives. */
    public static final int NEVER = 0;

    /** An integer that fits in a {@code long}. */
    public static final int SMALL = 1;

    /** A larger integer, or a rational. */
    public static final int LARGE = 1 << 8;

    public static final int REAL = 1 << 1;
    public static final int TRUE = 1 << 2;
    public static final int FALSE = 1 << 3;
    public static final int PROCEDURE = 1 << 4;
    public static final int OTHER = 1 << 5;

    /** A form: numbers may arrive without a box. */
    public static final int UNBOXED = 1 << 6;

    /** A form: small integers or reals may arrive in a box. */
    public static final int BOXED = 1 << 7;

    public static final int EXACT = SMALL | LARGE;
    public static final int NUMBER = EXACT | REAL;
    public static final int BOOLEAN = TRUE | FALSE;
    public static final int KINDS = NUMBER | BOOLEAN | PROCEDURE | OTHER;

    /** Anything, as a Java object. */
    public static final int OBJECT = KINDS | BOXED;

    public static final int ANY = OBJECT | UNBOXED;

    private Type() {}

    public static int of(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? TRUE : FALSE;
        }
        if (value instanceof Long || value instanceof Double) {
            return (value instanceof Long ? SMALL : REAL) | UNBOXED;
        }
        return Numbers.isNumber(value) ? LARGE : OTHER;
    }

    public static boolean may(int type, int bits) {
        return (type & bits) != 0;
    }

    /** Whether there are values, and all are of these kinds. */
    public static boolean only(int type, int kinds) {
        return may(type, kinds) && !may(type, KINDS & ~kinds);
    }
}
