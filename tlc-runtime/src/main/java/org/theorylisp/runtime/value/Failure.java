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

    public Failure(String message) {
        this(message, null, null, Trace.here());
    }

    private Failure(String message, @Nullable String hint, @Nullable String unboundName, Trace trace) {
        super(message, null, false, false);
        this.text = message;
        this.hint = hint;
        this.unboundName = unboundName;
        this.trace = trace;
    }

    /** For an error that is sure to be caught, which saves walking the stack. */
    public static Failure untraced(String message) {
        return new Failure(message, null, null, Trace.NONE);
    }

    public static Failure unbound(String name, @Nullable String hint) {
        return new Failure("`" + name + "` is not defined", hint, name, Trace.here());
    }

    public static Failure expected(String operation, String kind, Object found) {
        return new Failure("`" + operation + "` needs " + kind + ", not " + Printer.brief(found));
    }

    public static Failure tooDeep(Trace trace) {
        return new Failure("the recursion is too deep", null, null, trace);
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
