package org.theorylisp.runtime.host;

import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.Trace;

/** Ends a call that has passed a limit of its host, or been interrupted. {@code try} does not catch it. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;
    private final boolean interrupted;
    private transient Trace trace = Trace.here();

    public Stop(String message, boolean interrupted) {
        super(message, null, false, false);
        this.text = message;
        this.interrupted = interrupted;
    }

    @Override
    public String getMessage() {
        return text;
    }

    public boolean isInterrupt() {
        return interrupted;
    }

    public Trace trace() {
        return trace;
    }

    /** Gives it this place unless it has one. It has none if the compiler, and no compiled code, took the last step. */
    public Stop orAt(Position place) {
        if (trace.innermost() == null) {
            trace = Trace.at(place);
        }
        return this;
    }
}
