package org.theorylisp.runtime.host;

import org.theorylisp.runtime.report.Trace;

/** Ends a program with a status. {@code try} does not catch it. */
public final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    private final transient Trace trace;

    public Exit(int status) {
        this(status, Trace.NONE);
    }

    public Exit(int status, Trace trace) {
        super(null, null, false, false);
        this.trace = trace;
        this.status = status;
    }

    public Trace trace() {
        return trace;
    }

    public int status() {
        return status;
    }
}
