package org.theorylisp.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state of a machine. On entry the base runs, then the output, then the first transition whose test holds.
 *
 * @param number what targets call it, {@link #FIRST} or more
 * @param base gives a decision; any but {@link #HALT} ends this machine too
 */
public record State(
        int number, String name, @Nullable Expr base, Expr output, List<Transition> transitions, Site site) {
    public static final int REJECT = -1;
    public static final int HALT = 0;
    public static final int ACCEPT = 1;
    public static final int FIRST = 2;
}
