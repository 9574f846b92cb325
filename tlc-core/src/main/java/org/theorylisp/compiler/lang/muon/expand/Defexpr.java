package org.theorylisp.compiler.lang.muon.expand;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.Term;

/** One clause. {@code order} is its place among all the program's. */
public record Defexpr(Term pattern, Term body, int order) {
    /** Null if it can never match. A name that the pattern starts with has chosen the clause, and is not compared. */
    public @Nullable Match match(Term form, Match.Valued valued) {
        if (pattern instanceof Term.Name) {
            return Match.of(form, form, valued);
        }
        return pattern instanceof Term.Cons whole && whole.head instanceof Term.Name && form instanceof Term.Cons use
                ? Match.of(whole.tail, use.tail, valued)
                : Match.of(pattern, form, valued);
    }
}
