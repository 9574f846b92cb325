package org.theorylisp.compiler.lang.theory.expand;

import java.util.HashSet;
import java.util.Set;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.source.CompileError;

/** What the errors so far leave in doubt, in a parse that goes on after each. */
public final class RecoveryState {
    public final Diagnostics diagnostics;

    /** The names in the forms that were left out, any of which those may have bound. */
    public final Set<String> doubtfulNames = new HashSet<>();

    /** The globals that {@code define-constexpr} should have set. */
    final Set<String> failedDefinitions = new HashSet<>();

    final Set<String> failedMacros = new HashSet<>();

    /** Grows with each error, and each consequence of one. */
    int count;

    /** Gives up a form because of an error that has been reported already. */
    static final class Consequence extends RuntimeException {
        private static final long serialVersionUID = 1;

        Consequence() {
            super(null, null, false, false);
        }
    }

    public RecoveryState(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    void add(CompileError error) {
        diagnostics.error(error);
        count++;
    }
}
