package org.theorylisp.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/** Every way in which a call of Theory Lisp code can fail. The {@link Script} stays usable afterwards. */
public final class TheoryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** For a heap so full that no other can be made. It has no stack trace, which would keep classes alive. */
    @SuppressWarnings("StaticAssignmentOfThrowable")
    private static final TheoryException HEAP_FULL = new TheoryException();

    /** Why a call failed. */
    public enum Kind {
        /** An error that the program did not catch, recursion too deep for the thread's stack, or a wrong use from Java. */
        ERROR,
        /** The program called {@code exit}. */
        EXIT,
        /** The call passed the step limit or the time limit, or ran out of memory. */
        LIMIT,
        /** The thread was interrupted. Its interrupt status stays set. */
        INTERRUPTED
    }

    private final Kind kind;

    /** Null in an exception that an earlier release serialized. */
    private final @Nullable String code;

    private final String reason;
    private final String file;
    private final int line;
    private final int column;
    private final String report;
    private final int exitStatus;

    private TheoryException(
            Kind kind,
            String code,
            String reason,
            @Nullable Position place,
            String report,
            int exitStatus,
            @Nullable Throwable cause) {
        super(place == null ? reason : place + ": " + reason, cause);
        this.kind = kind;
        this.code = code;
        this.reason = reason;
        this.file = place == null ? "" : place.file();
        this.line = place == null ? 0 : place.line();
        this.column = place == null ? 0 : place.column();
        this.report = report;
        this.exitStatus = exitStatus;
    }

    private TheoryException() {
        super(RuntimeErrors.OUT_OF_MEMORY.message(), null, false, false);
        this.kind = Kind.LIMIT;
        this.code = RuntimeErrors.OUT_OF_MEMORY.code();
        this.reason = RuntimeErrors.OUT_OF_MEMORY.message();
        this.file = "";
        this.line = 0;
        this.column = 0;
        this.report = Trace.NONE.report(RuntimeErrors.OUT_OF_MEMORY);
        this.exitStatus = 0;
    }

    /** Has this class initialized while there is still room for that. */
    static void prepare() {}

    static TheoryException outOfMemory() {
        try {
            return new TheoryException(Kind.LIMIT, HEAP_FULL.code(), HEAP_FULL.reason, null, HEAP_FULL.report, 0, null);
        } catch (OutOfMemoryError stillFull) {
            return HEAP_FULL;
        }
    }

    /** For work outside a call of the program that takes room in proportion to its values. */
    static <T extends @Nullable Object> T withinMemory(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            throw outOfMemory();
        }
    }

    static TheoryException at(Position place, String code, String reason, String report) {
        return new TheoryException(Kind.ERROR, code, reason, place, report, 0, null);
    }

    static TheoryException misuse(RuntimeErrors error, Object... facts) {
        return of(Kind.ERROR, Trace.NONE, 0, error, facts);
    }

    private static TheoryException of(Kind kind, Trace trace, int exitStatus, RuntimeErrors error, Object... facts) {
        String reason = error.message(facts);
        String report = trace.report(error.code(), reason, error.hint());
        return new TheoryException(kind, error.code(), reason, trace.innermost(), report, exitStatus, null);
    }

    static TheoryException of(Stop stop) {
        Kind kind = stop.isInterrupt() ? Kind.INTERRUPTED : Kind.LIMIT;
        return new TheoryException(
                kind, stop.code(), stop.getMessage(), stop.trace().innermost(), stop.report(), 0, null);
    }

    static TheoryException of(Failure failure) {
        Position place = failure.trace().innermost();
        return new TheoryException(
                Kind.ERROR, failure.code(), failure.getMessage(), place, failure.report(), 0, failure.getCause());
    }

    static TheoryException of(Exit exit) {
        return of(Kind.EXIT, exit.trace(), exit.status(), RuntimeErrors.EXIT, exit.status());
    }

    /** {@return why the call failed} */
    public Kind kind() {
        return kind;
    }

    /** {@return which error it is, as words such as {@code division-by-zero}, which no release changes} */
    public String code() {
        return code == null ? "" : code;
    }

    /** {@return the message without its position or code} */
    public String reason() {
        return reason;
    }

    /** {@return the source file, or an empty string if it did not arise in Theory Lisp code} */
    public String file() {
        return file;
    }

    /** {@return the line, from 1; or 0 if there is no position} */
    public int line() {
        return line;
    }

    /** {@return the column, from 1; or 0 if there is no position} */
    public int column() {
        return column;
    }

    /** {@return what the command line would print: the message, the source line, and the calls that led there} */
    public String report() {
        return report;
    }

    /** {@return the status that was given to {@code exit}; 0 for any other kind} */
    public int exitStatus() {
        return exitStatus;
    }
}
