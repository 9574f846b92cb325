package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.InternalFault;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.Trace;

/**
 * An error that stops a program from being compiled, or a warning from {@link ClassCompiler#check}.
 *
 * @param file the absolute path of the source, or the name that was given with a text
 * @param line from 1; 0 if the error has no position
 * @param column from 1; 0 if the error has no position
 * @param hint a way to mend it; empty if none is evident
 * @param report the error as the command line prints it, with its code, the source line and a caret; a warning has
 *     only its place and code
 */
public record Diagnostic(String file, int line, int column, String message, String hint, String report) {
    /** The stable name of the kind of error, such as {@code unclosed-bracket}; empty if the report shows none. */
    public String code() {
        for (String severity : List.of("error: ", "warning: ")) {
            String before = severity + message + " [";
            int start = report.indexOf(before);
            int end = start < 0 ? -1 : report.indexOf(']', start + before.length());
            if (end >= 0) {
                return report.substring(start + before.length(), end);
            }
        }
        return "";
    }

    static Diagnostic of(CompileError error) {
        return of(Finding.of(error));
    }

    static Diagnostic of(Finding finding) {
        Position position = finding.span().position();
        Path path = finding.span().file().path();
        String file = path == null
                ? position.file()
                : path.toAbsolutePath().normalize().toString();
        return new Diagnostic(
                file,
                position.line(),
                position.column(),
                finding.message(),
                Objects.requireNonNullElse(finding.hint(), ""),
                finding.isError() ? finding.asError().report() : finding.asWarning());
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
            return at(file, unreadable.text(), unreadable.code(), null, "");
        }
        if (fault instanceof Stop stop) {
            return of(file, stop.trace(), Errors.COMPILE_TIME_STOP, stop.getMessage());
        }
        if (fault instanceof Exit exit) {
            return of(file, exit.trace(), Errors.COMPILE_TIME_EXIT);
        }
        if (fault instanceof OutOfMemoryError) {
            return of(file, Trace.NONE, Errors.COMPILER_OUT_OF_MEMORY);
        }
        Position place = fault instanceof InternalFault bug ? bug.place() : null;
        String message = Errors.COMPILER_BUG.message(InternalFault.describe(fault));
        String code = Errors.COMPILER_BUG.code();
        return at(file, message, code, place, line(String.valueOf(place), message, code));
    }

    private static Diagnostic of(String file, Trace trace, Problem problem, Object... facts) {
        String message = problem.message(facts);
        String report = trace.report(problem.code(), message, null);
        return at(file, message, problem.code(), trace.innermost(), report);
    }

    private static String line(String place, String message, String code) {
        return place + ": error: " + Finding.withCode(message, code) + "\n";
    }

    private static Diagnostic at(String file, String message, String code, @Nullable Position position, String report) {
        return position == null
                ? new Diagnostic(file, 0, 0, message, "", line(file, message, code))
                : new Diagnostic(
                        file.endsWith(position.file()) ? file : position.file(),
                        position.line(),
                        position.column(),
                        message,
                        "",
                        report);
    }
}
