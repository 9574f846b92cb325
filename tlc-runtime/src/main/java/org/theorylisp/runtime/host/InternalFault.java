package org.theorylisp.runtime.host;

import java.util.Objects;
import org.theorylisp.runtime.report.Position;

/** A fault in tlc itself, with the place in the program that it was working on. */
public final class InternalFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Position place;

    public InternalFault(Position place, Throwable cause) {
        super(null, cause, false, false);
        this.place = place;
    }

    public Position place() {
        return place;
    }

    /** What went wrong, on one line. */
    public static String describe(Throwable bug) {
        Throwable cause = bug instanceof InternalFault ? Objects.requireNonNull(bug.getCause()) : bug;
        return "tlc failed inside: " + cause.toString().split("\n", 2)[0];
    }
}
