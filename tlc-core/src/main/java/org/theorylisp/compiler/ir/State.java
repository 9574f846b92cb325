package org.theorylisp.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One state of a machine. On entry the base runs, then the output, then the first transition whose test holds.
 *
 * @param number what targets call it, {@link #FIRST} or more
 * @param within if it came from a base machine, the states that run that, each followed by a slash
 * @param base gives a decision; any but {@link #HALT} ends this machine too
 */
public record State(
        int number,
        String name,
        String within,
        @Nullable Expr base,
        Expr output,
        List<Transition> transitions,
        Site site) {
    public static final int REJECT = -1;
    public static final int HALT = 0;
    public static final int ACCEPT = 1;
    public static final int FIRST = 2;

    /** In an imported machine, what the names of the states that the original lacks start with. */
    public static final String HELPER = "~";

    /** What a trace calls it. */
    public String path() {
        return within + name;
    }

    /** A state with no base that does some of this one's work, under its name. */
    public State part(int partNumber, Expr partOutput, List<Transition> partTransitions) {
        return new State(partNumber, name, within, null, partOutput, partTransitions, site);
    }

    public State with(Expr newOutput, List<Transition> newTransitions) {
        return new State(number, name, within, base, newOutput, newTransitions, site);
    }
}
