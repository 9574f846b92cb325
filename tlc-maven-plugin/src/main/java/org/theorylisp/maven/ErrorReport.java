package org.theorylisp.maven;

import java.util.Collection;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Reports errors as maven-compiler-plugin does. */
final class ErrorReport {
    private static final String RULE = "-".repeat(61);

    private ErrorReport() {}

    /** Logs the errors, and gives the failure that repeats them at the end of the build. */
    static MojoFailureException logged(Collection<SourceError> errors, Log log) {
        List<String> lines = errors.stream().map(SourceError::format).toList();
        log.info(RULE);
        log.error("COMPILATION ERROR : ");
        log.info(RULE);
        lines.forEach(log::error);
        log.info(lines.size() + (lines.size() == 1 ? " error" : " errors"));
        log.info(RULE);
        return new MojoFailureException(
                null,
                "Compilation failure",
                "Compilation failure" + System.lineSeparator() + String.join(System.lineSeparator(), lines));
    }
}
