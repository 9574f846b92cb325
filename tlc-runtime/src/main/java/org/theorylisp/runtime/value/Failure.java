package org.theorylisp.runtime.value;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Trace;

/** A run-time error of a program: what {@code try} catches. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String text;
    private final @Nullable String hint;
    private final @Nullable String unboundName;
    private final transient Trace trace;
    private boolean stuck;

    public Failure(String message) {
        this(message, null, null, Trace.here(), null);
    }

    private Failure(
            String message,
            @Nullable String hint,
            @Nullable String unboundName,
            Trace trace,
            @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.text = message;
        this.hint = hint;
        this.unboundName = unboundName;
        this.trace = trace;
    }

    /** For an error that is sure to be caught, which saves walking the stack. */
    public static Failure untraced(String message) {
        return new Failure(message, null, null, Trace.NONE, null);
    }

    /** For an exception in the host's code. */
    public static Failure causedBy(String message, Throwable cause) {
        return new Failure(message, null, null, Trace.here(), cause);
    }

    /** For a machine that has no transition to take. */
    public static Failure stuck(String message) {
        Failure failure = new Failure(message);
        failure.stuck = true;
        return failure;
    }

    public boolean isStuck() {
        return stuck;
    }

    public static Failure unbound(String name, @Nullable String hint) {
        return new Failure("`" + name + "` is not defined", hint, name, Trace.here(), null);
    }

    public static Failure expected(String operation, String kind, Object found) {
        return new Failure("`" + operation + "` needs " + kind + ", not " + Printer.brief(found));
    }

    public static Failure tooDeep(Trace trace) {
        return new Failure("the recursion is too deep", null, null, trace, null);
    }

    @Override
    public String getMessage() {
        return text;
    }

    public @Nullable String hint() {
        return hint;
    }

    /** The name that was missing, if that is what went wrong. */
    public @Nullable String unboundName() {
        return unboundName;
    }

    public Trace trace() {
        return trace;
    }
}
