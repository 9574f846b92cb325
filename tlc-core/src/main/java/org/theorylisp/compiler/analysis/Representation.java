package org.theorylisp.compiler.analysis;

import org.theorylisp.compiler.ir.Type;

/** How compiled code holds a value. */
public enum Representation {
    /** A Java object; numbers are boxed. */
    OBJECT,
    /** A reference and a {@code long}, as the runtime's {@code Wide} describes. */
    WIDE,
    DOUBLE,
    BOOLEAN,

    LONG,
    /** Wide, as a method returns it: the {@code long} is in the context. */
    RESULT,
    /** Void, as a method returns it. */
    NOTHING;

    public static Representation of(int type) {
        if (Type.only(type, Type.BOOLEAN)) {
            return BOOLEAN;
        }
        if (!Type.may(type, Type.UNBOXED)) {
            return OBJECT;
        }
        return Type.only(type, Type.REAL) ? DOUBLE : Type.only(type, Type.SMALL) ? LONG : WIDE;
    }
}
