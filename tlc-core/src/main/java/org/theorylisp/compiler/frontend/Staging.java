package org.theorylisp.compiler.frontend;

import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/** What the languages do alike when they run code at compile time. */
public final class Staging {
    private Staging() {}

    /** Carries the run-time error of an earlier top-level form past the macro that happened to make it run. */
    public static final class FormFailed extends RuntimeException {
        private static final long serialVersionUID = 1;
        public final Failure failure;

        public FormFailed(Throwable thrown) {
            super(null, null, false, false);
            this.failure = failure(thrown);
        }
    }

    /** A {@link Failure} as it is, or a {@link StackOverflowError} as one. */
    public static Failure failure(Throwable thrown) {
        return thrown instanceof Failure failure ? failure : Failure.tooDeep(Trace.NONE);
    }
}
