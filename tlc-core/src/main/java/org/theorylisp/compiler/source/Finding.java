package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;

/**
 * Something that {@code tlc check} has to say.
 *
 * @param code names the kind, for tools: {@code error} for all errors, else a few words such as {@code unbound-name}
 */
public record Finding(
        Span span, String code, String message, @Nullable String hint) {
    private static final String ERROR = "error";

    public static Finding of(CompileError error) {
        return new Finding(error.span(), ERROR, error.getMessage(), error.hint());
    }

    /** A line, and another for the hint. */
    public String asWarning() {
        return span.position() + ": warning: " + message + "\n" + (hint == null ? "" : "  hint: " + hint + "\n");
    }

    public boolean isError() {
        return code.equals(ERROR);
    }
}
