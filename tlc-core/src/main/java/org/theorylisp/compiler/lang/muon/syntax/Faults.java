package org.theorylisp.compiler.lang.muon.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;

/** Where errors and warnings go. Unless it collects them, as {@code tlc check} does, the first error is thrown. */
public final class Faults {
    private final boolean collects;
    private final List<Finding> findings = new ArrayList<>();

    public Faults(boolean collects) {
        this.collects = collects;
    }

    public void error(CompileError error) {
        if (!collects) {
            throw error;
        }
        findings.add(Finding.of(error));
    }

    public void warn(Finding warning) {
        if (collects) {
            findings.add(warning);
        }
    }

    public int mark() {
        return findings.size();
    }

    /** Drops what was found since the mark, in code that has been given up. */
    public void forget(int mark) {
        findings.subList(mark, findings.size()).clear();
    }

    /** In order of position, each once although a {@code defexpr} may have repeated its form. */
    public List<Finding> findings() {
        return findings.stream()
                .distinct()
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.span().file().name())
                        .thenComparingInt(finding -> finding.span().offset()))
                .toList();
    }
}
