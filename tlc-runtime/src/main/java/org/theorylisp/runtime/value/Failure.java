package org.theorylisp.runtime.value;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;

/** A run-time error of a program: what {@code try} catches. The program sees its message, and not its code. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String code;
    private final String text;
    private final @Nullable String hint;
    private final transient Trace trace;
    private @Nullable String unboundName;
    private boolean stuck;

    public Failure(RuntimeErrors error, Object... facts) {
        this(error.code(), error.message(facts), error.hint(), Trace.here(), null);
        stuck = error == RuntimeErrors.NO_TRANSITION;
    }

    /** For the program's own call of {@code error}. */
    public Failure(String message) {
        this(RuntimeErrors.PROGRAM_ERROR, message);
    }

    private Failure(String code, String message, @Nullable String hint, Trace trace, @Nullable Throwable cause) {
        super(message, cause, false, false);
        this.code = code;
        this.text = message;
        this.hint = hint;
        this.trace = trace;
    }

    /** For a call of {@code error} that is sure to be caught, which saves walking the stack. */
    public static Failure untraced(String message) {
        return new Failure(RuntimeErrors.PROGRAM_ERROR.code(), message, null, Trace.NONE, null);
    }

    /** For an exception in the host's code. */
    public static Failure causedBy(@Nullable Throwable cause, RuntimeErrors error, Object... facts) {
        return new Failure(error.code(), error.message(facts), error.hint(), Trace.here(), cause);
    }

    /** For an error that has been worded already: by the compiler, or in a call that went through Java. */
    public static Failure relayed(String code, String message, @Nullable Throwable cause) {
        return new Failure(code, message, null, Trace.here(), cause);
    }

    public static Failure unbound(String name, @Nullable String hint) {
        RuntimeErrors error = RuntimeErrors.UNBOUND_NAME;
        Failure failure = new Failure(error.code(), error.message(name), hint, Trace.here(), null);
        failure.unboundName = name;
        return failure;
    }

    /** With advice that the compiler has worded for this place, instead of the row's. */
    public static Failure hinted(String hint, RuntimeErrors error, Object... facts) {
        return new Failure(error.code(), error.message(facts), hint, Trace.here(), null);
    }

    public static Failure expected(String operation, String kind, Object found) {
        return new Failure(RuntimeErrors.WRONG_TYPE, operation, kind, Printer.brief(found));
    }

    public static Failure tooDeep(Trace trace) {
        RuntimeErrors error = RuntimeErrors.STACK_OVERFLOW;
        return new Failure(error.code(), error.message(), error.hint(), trace, null);
    }

    /** Whether a machine had no transition to take. */
    public boolean isStuck() {
        return stuck;
    }

    public String code() {
        return code;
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

    public String report() {
        return trace.report(code, text, hint);
    }
}
