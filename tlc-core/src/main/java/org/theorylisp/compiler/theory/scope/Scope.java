package org.theorylisp.compiler.theory.scope;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.theory.library.Library;

/**
 * A place in the program, as far as names are concerned.
 *
 * @param innermost the newest binding made by this activation
 * @param extent null at top level, outside any frame
 * @param outer where the procedure that this lies in was written
 * @param form the number of the top-level form
 */
record Scope(
        Activation activation,
        @Nullable Binding innermost,
        @Nullable Extent extent,
        @Nullable Scope outer,
        int form) {
    Scope with(Binding binding) {
        return new Scope(activation, binding, extent, outer, form);
    }

    Scope within(Extent inner) {
        return new Scope(activation, innermost, inner, outer, form);
    }

    @Nullable
    Binding find(String name) {
        Binding binding = innermost;
        while (binding != null && !binding.name.equals(name)) {
            binding = binding.previous;
        }
        return binding;
    }

    /** What the name would mean if scope were lexical, and the procedures of one {@code let} could see each other. */
    @Nullable
    Binding guess(String name) {
        for (Scope scope = outer; scope != null; scope = scope.outer) {
            Binding binding = scope.find(name);
            if (binding != null) {
                return binding;
            }
        }
        return null;
    }

    /** The first top-level form during which code here may run. */
    int firstRun() {
        return activation.routine != null && activation.routine.kind() == Routine.Kind.PART
                ? form
                : activation.firstRun;
    }

    Site site(Span span) {
        return Library.holds(span)
                ? Site.NONE
                : new Site(span, activation.routine().name(), null);
    }
}
