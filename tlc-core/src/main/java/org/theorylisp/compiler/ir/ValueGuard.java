package org.theorylisp.compiler.ir;

/**
 * Describes a procedure that was compiled on assumptions, and whose values may outlast them. Its direct calls need no
 * test, so the optimiser sees none: the guard is added to those values that are left at the end.
 */
public interface ValueGuard extends Routine.Description {
    /** What a call of the value runs, given the code that is right while the assumptions hold. */
    Expr guard(Routine value, Expr assuming);
}
