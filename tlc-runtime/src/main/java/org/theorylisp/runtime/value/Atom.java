package org.theorylisp.runtime.value;

/** The two values that hold nothing. */
public enum Atom {
    /** The empty list, and the symbol on a tape cell that was never written. */
    NULL,
    /** The result of an expression that is run for its effect. */
    VOID
}
