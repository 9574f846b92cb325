package org.theorylisp.runtime.host;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    static String report(Throwable bug, @Nullable Position place, boolean withTrace) {
        StringWriter text = new StringWriter();
        text.append(place == null ? "" : place + ": ").append("error: ").append(describe(bug));
        text.append(withTrace ? "\n" : " (`tlc --debug` shows where)\n");
        if (withTrace) {
            original(bug).printStackTrace(new PrintWriter(text));
        }
        return text.toString();
    }

    private static Throwable original(Throwable bug) {
        return bug instanceof InternalFault ? Objects.requireNonNull(bug.getCause()) : bug;
    }

    /** What went wrong, on one line. */
    public static String describe(Throwable bug) {
        return "tlc failed inside: " + original(bug).toString().split("\n", 2)[0];
    }
}
