package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.InternalFault;
import org.theorylisp.runtime.host.Stop;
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

    static List<Diagnostic> of(String file, CompilerThread<?> finished) {
        Throwable fault = finished.fault();
        return fault == null ? List.of() : List.of(of(file, fault));
    }

    private static Diagnostic of(String file, Throwable fault) {
        if (fault instanceof CompileError error) {
            return of(error);
        }
        if (fault instanceof UnreadableFile unreadable) {
            return of(file, unreadable.getMessage(), Trace.NONE);
        }
        if (fault instanceof Stop stop) {
            return of(file, stop.getMessage() + " at compile time", stop.trace());
        }
        if (fault instanceof Exit exit) {
            return of(file, "code that ran at compile time called `exit`", exit.trace());
        }
        if (fault instanceof OutOfMemoryError) {
            return of(file, "the compiler ran out of memory", Trace.NONE);
        }
        return at(file, InternalFault.describe(fault), fault instanceof InternalFault bug ? bug.place() : null);
    }

    private static Diagnostic of(String file, String message, Trace trace) {
        return at(file, message, trace.innermost(), trace.report(message, null));
    }

    private static Diagnostic at(String file, String message, @Nullable Position position) {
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
