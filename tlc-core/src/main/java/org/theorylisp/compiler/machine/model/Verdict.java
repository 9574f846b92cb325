package org.theorylisp.compiler.machine.model;

import java.util.Locale;

/** How a run ended. */
public enum Verdict {
    ACCEPT,
    REJECT,
    HALT,
    /** No transition fitted. */
    STUCK,
    /** It had more steps to take than were allowed. */
    LIMIT,
    /** It is proved never to end. */
    LOOPS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
