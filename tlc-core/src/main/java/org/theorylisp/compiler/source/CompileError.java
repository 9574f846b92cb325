package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.value.Failure;

/** A fault in a program that stops it from being compiled. */
public final class CompileError extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Span span;
    private final String text;
    private final @Nullable String hint;

    public CompileError(Span span, String message) {
        this(span, message, null);
    }

    public CompileError(Span span, String message, @Nullable String hint) {
        this(span, message, hint, null);
    }

    private CompileError(Span span, String message, @Nullable String hint, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.span = span;
        this.text = message;
        this.hint = hint;
    }

    /** For code that has failed at compile time. The cause is the host's exception, if one is to blame. */
    public static CompileError caused(Span span, String subject, Failure failure) {
        Position place = failure.trace().innermost();
        String message = subject + " failed" + (place == null ? "" : " at " + place) + ": " + failure.getMessage();
        return new CompileError(span, message, failure.hint(), failure.getCause());
    }

    @Override
    public String getMessage() {
        return text;
    }

    public @Nullable String hint() {
        return hint;
    }

    public Span span() {
        return span;
    }

    /** Position, message, source line, caret and hint. */
    public String report() {
        return span.position().complaint(text) + (hint == null ? "" : "  hint: " + hint + "\n");
    }
}
