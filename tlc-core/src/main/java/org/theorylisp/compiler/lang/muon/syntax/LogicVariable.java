package org.theorylisp.compiler.lang.muon.syntax;

import org.theorylisp.runtime.value.Symbol;

/** What all the uses of {@code :x} in one top-level form, or in one use of a {@code defexpr}, have in common. */
public final class LogicVariable {
    private final Symbol name;

    public LogicVariable(Symbol name) {
        this.name = name;
    }

    /** With its colon. */
    public Symbol name() {
        return name;
    }
}
