package org.theorylisp.compiler.lang.theory.lower;

import org.theorylisp.runtime.abi.Context;

/** Forms that have been compiled to be run once, and straight away. */
public interface Increment {
    /** Gives the value of the last form. */
    Object run(Context context);
}
