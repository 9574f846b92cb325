package org.theorylisp.runtime;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Failure;

/** Every way in which a call of Theory Lisp code can fail. The {@link Script} stays usable afterwards. */
public final class TheoryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final String NO_MEMORY = "the program ran out of memory";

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
    private final String reason;
    private final String file;
    private final int line;
    private final int column;
    private final String report;
    private final int exitStatus;

    private TheoryException(
            Kind kind,
            String reason,
            @Nullable Position place,
            String report,
            int exitStatus,
            @Nullable Throwable cause) {
        super(place == null ? reason : place + ": " + reason, cause);
        this.kind = kind;
        this.reason = reason;
        this.file = place == null ? "" : place.file();
        this.line = place == null ? 0 : place.line();
        this.column = place == null ? 0 : place.column();
        this.report = report;
        this.exitStatus = exitStatus;
    }

    private TheoryException() {
        super(NO_MEMORY, null, false, false);
        this.kind = Kind.LIMIT;
        this.reason = NO_MEMORY;
        this.file = "";
        this.line = 0;
        this.column = 0;
        this.report = Trace.NONE.report(NO_MEMORY, null);
        this.exitStatus = 0;
    }

    /** Has this class initialized while there is still room for that. */
    static void prepare() {}

    static TheoryException outOfMemory() {
        try {
            return new TheoryException(Kind.LIMIT, NO_MEMORY, null, HEAP_FULL.report, 0, null);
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

    static TheoryException at(Position place, String reason, String report) {
        return new TheoryException(Kind.ERROR, reason, place, report, 0, null);
    }

    static TheoryException misuse(String reason) {
        return of(Kind.ERROR, reason, Trace.NONE);
    }

    static TheoryException of(Kind kind, String reason, Trace trace) {
        return new TheoryException(kind, reason, trace.innermost(), trace.report(reason, null), 0, null);
    }

    static TheoryException of(Failure failure) {
        Trace trace = failure.trace();
        return new TheoryException(
                Kind.ERROR,
                failure.getMessage(),
                trace.innermost(),
                trace.report(failure.getMessage(), failure.hint()),
                0,
                failure.getCause());
    }

    static TheoryException of(Exit exit) {
        String reason = "the program called `exit` with status " + exit.status();
        return new TheoryException(
                Kind.EXIT, reason, exit.trace().innermost(), exit.trace().report(reason, null), exit.status(), null);
    }

    /** {@return why the call failed} */
    public Kind kind() {
        return kind;
    }

    /** {@return the message without its position} */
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
