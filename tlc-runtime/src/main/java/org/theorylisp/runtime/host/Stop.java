package org.theorylisp.runtime.host;

import org.theorylisp.runtime.report.Trace;

/** Ends a call that has passed a limit of its host, or been interrupted. {@code try} does not catch it. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;
    private final boolean interrupted;
    private final transient Trace trace = Trace.here();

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
}
