package org.theorylisp.compiler.ir;

/** What code does with a value, as a set of bits. */
public final class Use {
    /** Calculates with it. */
    public static final int NUMBER = 1;

    /** Takes it apart, or calls it. */
    public static final int STRUCTURE = 1 << 1;

    /** Branches on it. */
    public static final int TEST = 1 << 2;

    /** Hands it to a primitive that needs a box for a number. */
    public static final int BOXED = 1 << 3;

    /** Hands it to a primitive that needs none. */
    public static final int WIDE = 1 << 4;

    private Use() {}

    public static boolean any(int uses, int some) {
        return (uses & some) != 0;
    }
}
