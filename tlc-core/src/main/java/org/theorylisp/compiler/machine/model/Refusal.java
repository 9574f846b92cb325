package org.theorylisp.compiler.machine.model;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.NearName;

/** A command was asked for a machine that is not there, or that it cannot take. The fault is not the source's. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 20;

    public Refusal(String message, String hint) {
        super(message + "\n  hint: " + hint, null, false, false);
    }

    /** Its hint offers the name that is near the wanted one, or else all of them. */
    public static Refusal offering(String message, @Nullable String wanted, Collection<String> names) {
        String all = String.join(", ", names.stream().limit(MOST_LISTED).toList())
                + (names.size() > MOST_LISTED ? ", ..." : "");
        String near = wanted == null ? null : NearName.hint(wanted, names);
        return new Refusal(message, near != null ? near : "--machine takes one of: " + all);
    }
}
