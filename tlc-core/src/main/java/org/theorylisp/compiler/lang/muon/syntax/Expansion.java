package org.theorylisp.compiler.lang.muon.syntax;

import org.jspecify.annotations.Nullable;

/** One use of a {@code defexpr}. The forms that its body gives remember it, which is how recursion is seen. */
public final class Expansion {
    /** The clauses that were tried. */
    public final Object definition;

    public final Term form;

    /** How many choices that are made at run time lie around the use. */
    public final int guards;

    public final int depth;
    public final long outermostSize;

    public @Nullable Term result;

    public Expansion(Object definition, Term form, int guards) {
        this.definition = definition;
        this.form = form;
        this.guards = guards;
        this.depth = form.origin == null ? 1 : form.origin.depth + 1;
        this.outermostSize = form.origin == null ? form.size() : form.origin.outermostSize;
    }

    /** Whether the term is all that this use gave. */
    public boolean gaveOnly(Term term) {
        return result == term;
    }
}
