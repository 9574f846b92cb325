package org.theorylisp.compiler.lang.theory.expand;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.TokenStream;

/** Where the code that runs during parsing runs. */
public interface Stage {
    Object evaluate(Node expression);

    Object callMacro(Procedure macro, TokenStream tokens);

    /** Counts a step against the host's limits. */
    default void step() {}

    /** Where errors go if parsing is to go on after them; null if the first ends it. */
    default @Nullable RecoveryState recoveryState() {
        return null;
    }

    void include(String file, Span place);

    /** An expression that gives the value again. */
    Node quote(Object value, Span place);
}
