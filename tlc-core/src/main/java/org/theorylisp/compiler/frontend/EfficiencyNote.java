package org.theorylisp.compiler.frontend;

import org.theorylisp.compiler.source.Span;

/**
 * A place where compiled code is slower than it might be.
 *
 * @param cause what in the program made it so, with the positions of whatever else is to blame; empty if the message says
 */
public record EfficiencyNote(Span span, Kind kind, String message, String cause) {
    /** What is slow. */
    public enum Kind {
        DYNAMIC_VARIABLE,
        BOXED_NUMBER,
        UNKNOWN_CALL,
        SINGLE_STEPS
    }
}
