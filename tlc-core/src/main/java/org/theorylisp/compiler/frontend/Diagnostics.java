package org.theorylisp.compiler.frontend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;

/** Where errors and warnings go. A compilation stops at the first error, while a check notes each and goes on. */
public final class Diagnostics {
    private final boolean recovers;
    private final List<Finding> findings = new ArrayList<>();
    private final List<CompileError> errors = new ArrayList<>();
    private boolean mayLackDefinitions;

    public Diagnostics(boolean recovers) {
        this.recovers = recovers;
    }

    public boolean recovers() {
        return recovers;
    }

    public void error(CompileError error) {
        if (!recovers) {
            throw error;
        }
        errors.add(error);
        findings.add(Finding.of(error));
    }

    public void warn(Finding warning) {
        if (recovers) {
            findings.add(warning);
        }
    }

    /** Says that an error has left out code in which anything may have been defined. */
    public Diagnostics lackingDefinitions() {
        mayLackDefinitions = true;
        return this;
    }

    public boolean mayLackDefinitions() {
        return mayLackDefinitions;
    }

    public int mark() {
        return findings.size();
    }

    /** Drops the warnings since the mark, about code that has been given up. */
    public void forget(int mark) {
        findings.subList(mark, findings.size()).clear();
    }

    /** The list grows as errors are found. */
    public List<CompileError> errors() {
        return errors;
    }

    /** In the order in which they were found. */
    public List<Finding> findings() {
        return findings;
    }

    /** File by file and in the order of the text, each once although a macro or a load may have repeated its form. */
    public List<Finding> sorted() {
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.span().file().name())
                        .thenComparingInt(finding -> finding.span().offset()))
                .toList();
    }
}
