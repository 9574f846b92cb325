package org.theorylisp.compiler.machine.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Where a pushdown automaton has to be, with all of a word read, in order to accept it. */
public enum Acceptance {
    FINAL_STATE,
    /** In any state. The symbol that the stack started with has to be gone too. */
    EMPTY_STACK;

    /** Takes what {@link #toString} gives, in any case. */
    public static @Nullable Acceptance named(String name) {
        for (Acceptance known : values()) {
            if (known.toString().equalsIgnoreCase(name)) {
                return known;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
