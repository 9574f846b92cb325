package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.Trace;

/**
 * An error that stops a program from being compiled.
 *
 * @param file the absolute path of the source, or the name that was given with a text
 * @param line from 1; 0 if the error has no position
 * @param column from 1; 0 if the error has no position
 * @param hint a way to mend it; empty if none is evident
 * @param report the error as the command line prints it, with the source line and a caret
 */
public record Diagnostic(String file, int line, int column, String message, String hint, String report) {
    static Diagnostic of(CompileError error) {
        Position position = error.span().position();
        Path path = error.span().file().path();
        String file = path == null
                ? position.file()
                : path.toAbsolutePath().normalize().toString();
        return new Diagnostic(
                file,
                position.line(),
                position.column(),
                error.getMessage(),
                Objects.requireNonNullElse(error.hint(), ""),
                error.report());
    }

    static Diagnostic of(String file, String message, Trace trace) {
        return at(file, message, trace.innermost(), trace.report(message, null));
    }

    static Diagnostic at(String file, String message, @Nullable Position position) {
        return at(file, message, position, position + ": error: " + message + "\n");
    }

    private static Diagnostic at(String file, String message, @Nullable Position position, String report) {
        return position == null
                ? new Diagnostic(file, 0, 0, message, "", file + ": error: " + message + "\n")
                : new Diagnostic(
                        file.endsWith(position.file()) ? file : position.file(),
                        position.line(),
                        position.column(),
                        message,
                        "",
                        report);
    }
}
