package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.source.CompileError;

/** The errors of a reading that goes on after each, and what they leave in doubt. */
public final class RecoveryState {
    private final List<CompileError> errors = new ArrayList<>();
    private final Set<String> doubtfulNames = new HashSet<>();
    private final Set<String> failedDefinitions = new HashSet<>();
    private final Set<String> failedMacros = new HashSet<>();
    private int count;
    private boolean missesCode;

    /** Gives up a form because of an error that has been reported already. */
    static final class Consequence extends RuntimeException {
        private static final long serialVersionUID = 1;

        Consequence() {
            super(null, null, false, false);
        }
    }

    public void add(CompileError error) {
        errors.add(error);
        count++;
    }

    public List<CompileError> errors() {
        return errors;
    }

    /** The names in the forms that were left out, any of which those may have bound. */
    public Set<String> doubtfulNames() {
        return doubtfulNames;
    }

    /** Whether code that could define any name was not seen: a file that is missing, or a macro's output. */
    public boolean missesCode() {
        return missesCode;
    }

    /** Grows with each error, and each consequence of one. */
    int count() {
        return count;
    }

    void addConsequence() {
        count++;
    }

    void missCode() {
        missesCode = true;
    }

    /** The globals that {@code define-constexpr} should have set. */
    Set<String> failedDefinitions() {
        return failedDefinitions;
    }

    Set<String> failedMacros() {
        return failedMacros;
    }
}
