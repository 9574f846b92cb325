package org.theorylisp.compiler.lang.theory.lower;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/** One mention of a variable. */
final class Reference {
    /** What is done with the variable. */
    enum Role {
        READ,
        /** Its value is called, and goes nowhere else. */
        CALL,
        WRITE,
        /** {@code defined?} asks about it. */
        PROBE
    }

    final String name;
    final Scope scope;
    final Role role;
    final Span span;

    /** The binding, if this very activation has made it. Otherwise the reference is free. */
    final @Nullable Binding own;

    final @Nullable Binding lexical;

    /** For a callback: it is only called if this means the library's procedure. */
    @Nullable
    Reference through;

    /** For a write: the new value is computed from the old, so the variable must exist. */
    boolean readsFirst;

    /** Whether it may be evaluated while no binding of its name is live. */
    boolean mayBeGlobal;

    /** Whether it has to look for the newest binding at run time. */
    boolean dynamic;

    /** The one binding that a free reference always means. */
    @Nullable
    Binding single;

    Reference(String name, Scope scope, Role role, Span span) {
        this.name = name;
        this.scope = scope;
        this.role = role;
        this.span = span;
        this.own = scope.find(name);
        this.lexical = own == null ? scope.lexical(name) : null;
    }
}
