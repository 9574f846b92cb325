package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.value.Failure;

/** A {@link Problem} that stops a program from being compiled. {@link Problem#at} makes one. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Finding finding;

    CompileError(Finding finding, @Nullable Throwable cause) {
        super(finding.message(), cause, false, false);
        this.finding = finding;
    }

    /** For code that has failed at compile time. The cause is the host's exception, if one is to blame. */
    public static CompileError caused(Span span, String subject, Failure failure) {
        Position place = failure.trace().innermost();
        String message = place == null
                ? Errors.COMPILE_TIME_FAILURE.message(subject, failure.getMessage())
                : Errors.COMPILE_TIME_FAILURE_AT.message(subject, place, failure.getMessage());
        return new CompileError(
                new Finding(span, Errors.COMPILE_TIME_FAILURE.code(), true, message, failure.hint()),
                failure.getCause());
    }

    /** With this hint in the place of the row's, if there is one. */
    public CompileError withHint(Hint.@Nullable Advice advice) {
        return new CompileError(finding.withHint(advice), getCause());
    }

    public String code() {
        return finding.code();
    }

    @Override
    public String getMessage() {
        return finding.message();
    }

    public @Nullable String hint() {
        return finding.hint();
    }

    public Span span() {
        return finding.span();
    }

    /** Position, message, code, source line, caret and hint. */
    public String report() {
        return span().position().errorAt(Finding.withCode(getMessage(), code())) + finding.hintLine();
    }
}
