package org.theorylisp.compiler.ir;

import org.theorylisp.compiler.ir.Expr.Local;

/** A local variable. Each is declared in exactly one place. */
public final class Variable {
    private final String name;
    private boolean assigned;

    public Variable(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    /** Whether any {@link Expr.Assign} was ever made for it. */
    public boolean isAssigned() {
        return assigned;
    }

    void markAssigned() {
        assigned = true;
    }

    public Variable copy() {
        Variable copy = new Variable(name);
        copy.assigned = assigned;
        return copy;
    }

    public Expr read() {
        return new Local(this);
    }
}
