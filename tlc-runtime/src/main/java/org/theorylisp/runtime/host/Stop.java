package org.theorylisp.runtime.host;

import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;

/** Ends a call that has passed a limit of its host, or been interrupted. {@code try} does not catch it. */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final RuntimeErrors error;
    private final String text;
    private transient Trace trace = Trace.here();

    public Stop(RuntimeErrors error, Object... facts) {
        super(null, null, false, false);
        this.error = error;
        this.text = error.message(facts);
    }

    public String code() {
        return error.code();
    }

    @Override
    public String getMessage() {
        return text;
    }

    public boolean isInterrupt() {
        return code().equals(RuntimeErrors.INTERRUPTED.code());
    }

    public Trace trace() {
        return trace;
    }

    public String report() {
        return trace.report(code(), text, error.hint());
    }

    /** Gives it this place unless it has one. It has none if the compiler, and no compiled code, took the last step. */
    public Stop orAt(Position place) {
        if (trace.innermost() == null) {
            trace = Trace.at(place);
        }
        return this;
    }
}
