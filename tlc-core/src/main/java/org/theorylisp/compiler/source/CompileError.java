package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;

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
        super(message, null, false, false);
        this.span = span;
        this.text = message;
        this.hint = hint;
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
