package org.theorylisp.compiler.lang.theory.lower;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.source.Span;

/**
 * A place in the program, as far as names are concerned.
 *
 * @param innermost the newest binding made by this activation
 * @param extent null at top level, outside any frame
 * @param outer where the procedure that this lies in was written
 * @param form the number of the top-level form
 * @param visible the bindings of this activation, and of those that it was written in
 */
record Scope(
        Activation activation,
        @Nullable Binding innermost,
        @Nullable Extent extent,
        @Nullable Scope outer,
        int form,
        BindingTrie visible) {
    /** The start of an activation. */
    Scope(Activation activation, @Nullable Extent extent, @Nullable Scope outer, int form) {
        this(activation, null, extent, outer, form, outer == null ? BindingTrie.NONE : outer.visible);
    }

    Scope with(Binding binding) {
        return new Scope(activation, binding, extent, outer, form, visible.with(binding, activation));
    }

    Scope within(Extent inner) {
        return new Scope(activation, innermost, inner, outer, form, visible);
    }

    @Nullable
    Binding find(String name) {
        return visible.find(name, activation);
    }

    /** What the name would mean if scope were lexical, and the procedures of one {@code let} could see each other. */
    @Nullable
    Binding lexical(String name) {
        return outer == null ? null : outer.visible.find(name, null);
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
