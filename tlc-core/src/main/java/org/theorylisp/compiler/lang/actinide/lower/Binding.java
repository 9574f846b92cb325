package org.theorylisp.compiler.lang.actinide.lower;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.syntax.Node;

/** A formal, or a name that a procedure's body defines. */
final class Binding {
    final String name;
    final Variable variable;
    final Scope scope;
    final boolean isFormal;

    /** What the name means outside the scope; null if that is a global. */
    final @Nullable Binding outer;

    /** The lambda whose procedure it always holds, once it is bound. */
    Node.@Nullable Lambda procedure;

    /** Whether anything reads it, other than to call that procedure. */
    boolean isRead;

    /** Whether it has to exist before its definition has run, or can be defined again. */
    boolean isEarly;

    Binding(String name, Scope scope, boolean isFormal, @Nullable Binding outer) {
        this.name = name;
        this.variable = new Variable(name);
        this.scope = scope;
        this.isFormal = isFormal;
        this.outer = outer;
    }
}
