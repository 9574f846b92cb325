package org.theorylisp.compiler.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@link Problem} at a place in a program, as a warning or an error. */
public final class Finding {
    private final Span span;
    private final String code;
    private final boolean isError;
    private final String message;
    private final @Nullable String hint;

    Finding(Span span, String code, boolean isError, String message, @Nullable String hint) {
        this.span = span;
        this.code = code;
        this.isError = isError;
        this.message = message;
        this.hint = hint;
    }

    public static Finding of(CompileError error) {
        return new Finding(error.span(), error.code(), true, error.getMessage(), error.hint());
    }

    /** The warning for an error that is put off until the program reaches it. */
    public static Finding deferred(CompileError error) {
        return new Finding(error.span(), Warnings.NO_VALUE.code(), false, error.getMessage(), null);
    }

    /** A message as reports show it. */
    public static String withCode(String message, String code) {
        return message + " [" + code + "]";
    }

    /** With this hint in the place of the row's, if there is one. */
    public Finding withHint(Hint.@Nullable Advice advice) {
        return advice == null ? this : new Finding(span, code, isError, message, advice.text());
    }

    public CompileError asError() {
        return new CompileError(this, null);
    }

    /** A line, and another for the hint. */
    public String asWarning() {
        return span.position() + ": warning: " + withCode(message, code) + "\n" + hintLine();
    }

    String hintLine() {
        return hint == null ? "" : "  hint: " + hint + "\n";
    }

    public Span span() {
        return span;
    }

    public String code() {
        return code;
    }

    public boolean isError() {
        return isError;
    }

    public String message() {
        return message;
    }

    public @Nullable String hint() {
        return hint;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Finding that
                && span.equals(that.span)
                && isError == that.isError
                && message.equals(that.message)
                && Objects.equals(hint, that.hint);
    }

    @Override
    public int hashCode() {
        return 31 * span.offset() + message.hashCode();
    }

    @Override
    public String toString() {
        return span.position() + ": " + withCode(message, code);
    }
}
