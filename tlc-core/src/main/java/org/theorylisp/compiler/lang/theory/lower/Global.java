package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;

/** What the program and the library say about one name. */
final class Global {
    final String name;
    final @Nullable Builtin builtin;
    final List<Reference> references = new ArrayList<>();
    final List<Binding> bindings = new ArrayList<>();
    int definitions;

    /** Whether one of those gives it what is surely no procedure. */
    boolean startsPlain;

    /** The first top-level form that is sure to define it. */
    int definedIn = Activation.NEVER;

    /** What that form gives it, if that is a literal or a procedure without captures. */
    @Nullable
    StaticValue defined;

    /** What the library gives it. */
    @Nullable
    StaticValue provided;

    /** Set once it turns out that nothing may be assumed about what the name means. */
    boolean demoted;

    /** Whether anything looks at the cell of a constant. */
    boolean observed;

    Global(String name) {
        this.name = name;
        this.builtin = Library.builtin(name);
        this.provided = builtin == null ? null : new StaticValue.OfBuiltin(builtin);
    }

    /** Its one value as a global, if it has just one. */
    @Nullable
    StaticValue constant() {
        if (demoted || definitions > 1) {
            return null;
        }
        return definitions == 0 ? provided : defined;
    }

    /** Whether the program defines or binds it anywhere. */
    boolean isDeclared() {
        return definitions > 0 || !bindings.isEmpty();
    }

    boolean isDefinedBefore(Reference reference) {
        return definedIn < reference.scope.firstRun();
    }
}
