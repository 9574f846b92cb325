package org.theorylisp.compiler.lang.actinide.expand;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;

/** The macro table, as the expander needs it. */
public interface Macros {
    /** Put before a macro's name, it names the global that holds the macro. */
    String PREFIX = "#macro ";

    /** A procedure, or the form of a {@code define-syntax-rule}; null if the program has no such macro. */
    @Nullable
    Object find(String name);

    /** Gives the transformer's result. */
    Object call(String name, Procedure transformer, Object arguments, Span place);

    /** Counts towards the host's limits. */
    void step();
}
