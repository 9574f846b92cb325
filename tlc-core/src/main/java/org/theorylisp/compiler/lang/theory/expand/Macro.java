package org.theorylisp.compiler.lang.theory.expand;

import java.util.List;
import org.theorylisp.compiler.frontend.pattern.Rule;
import org.theorylisp.runtime.abi.Procedure;

/** A macro that a program has defined. */
public sealed interface Macro {
    /** A procedure that reads the token stream. */
    record Procedural(Procedure procedure) implements Macro {}

    /**
     * Patterns and templates.
     *
     * @param source the call of {@code syntax-rules} or {@code define-syntax-rule} that they came from
     */
    record ByRules(List<Rule> rules, String source) implements Macro {}
}
