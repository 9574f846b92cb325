package org.theorylisp.compiler.lang.actinide.lower;

/** How much of a unit's globals other code can get at. */
public enum Exposure {
    NONE,
    /** Java can read them, and can bind names before the top level runs. */
    TO_JAVA,
    /** Any of them may change at any time. */
    ALL
}
