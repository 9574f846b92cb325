package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.theorylisp.compiler.ClassCompiler;

/** One run of the check goal. What several sources include is reported once. */
final class SourceCheck {
    private final Path project;
    private final Log log;
    private final Set<SourceError> errors = new LinkedHashSet<>();
    private final Set<SourceError> warnings = new LinkedHashSet<>();
    private int checked;

    SourceCheck(Path project, Log log) {
        this.project = project;
        this.log = log;
    }

    /** Checks the files that would become classes. */
    void add(SourceSet sources, List<Path> searchPath) throws IOException {
        List<Source> found = sources.find(log);
        Set<Path> included = new HashSet<>();
        for (SourceKind kind : SourceKind.values()) {
            for (Source source : kind.select(found, included)) {
                ClassCompiler.Findings findings =
                        ClassCompiler.check(source.file(), kind.language, project, searchPath);
                findings.errors().forEach(error -> errors.add(SourceError.of(error)));
                findings.warnings().forEach(warning -> warnings.add(SourceError.of(warning)));
                if (kind == SourceKind.THEORY_LISP) {
                    included.addAll(findings.sources());
                }
                checked++;
            }
        }
    }

    void report(boolean failOnWarning) throws MojoFailureException {
        warnings.forEach(warning -> log.warn(warning.format()));
        log.info("Checked " + count(checked, "source file") + ": " + count(errors.size(), "error") + ", "
                + count(warnings.size(), "warning"));
        if (!errors.isEmpty()) {
            throw ErrorReport.logged(errors, log);
        }
        if (failOnWarning && !warnings.isEmpty()) {
            throw new MojoFailureException("Found " + count(warnings.size(), "warning") + ", and failOnWarning is set");
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
