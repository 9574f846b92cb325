package org.theorylisp.compiler.ir;

import java.util.List;

/** What a loop and its jumps have in common. */
public final class LoopHead {
    private final List<Variable> variables;

    public LoopHead(List<Variable> variables) {
        this.variables = variables;
    }

    public List<Variable> variables() {
        return variables;
    }
}
