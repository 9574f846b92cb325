package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;

/** Where errors go: a compilation stops at the first, while a check notes each and goes on. */
public final class Faults {
    private final boolean recovers;
    private final List<Finding> findings = new ArrayList<>();
    private boolean mayLackDefinitions;

    private Faults(boolean recovers) {
        this.recovers = recovers;
    }

    public static Faults stopping() {
        return new Faults(false);
    }

    public static Faults recovering() {
        return new Faults(true);
    }

    public void error(CompileError error) {
        if (!recovers) {
            throw error;
        }
        findings.add(Finding.of(error));
    }

    /** For an error that leaves out text in which anything may have been defined. */
    public void errorHidingDefinitions(CompileError error) {
        mayLackDefinitions = true;
        error(error);
    }

    public boolean mayLackDefinitions() {
        return mayLackDefinitions;
    }

    public void warn(Finding warning) {
        if (recovers) {
            findings.add(warning);
        }
    }

    /** File by file and in the order of the text, each once although a file may be loaded twice. */
    public List<Finding> findings() {
        List<Finding> sorted = new ArrayList<>(new LinkedHashSet<>(findings));
        sorted.sort(
                Comparator.comparing((Finding finding) -> finding.span().file().name())
                        .thenComparingInt(finding -> finding.span().offset()));
        return sorted;
    }
}
