package org.theorylisp.compiler.automata;

import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Meter;

/** Which transitions compiled code reports to the runtime's {@link Meter}. */
public enum Counting {
    NONE,
    /** Every one, against the {@linkplain Limits limits} of the running call. Nobody watches the run. */
    LIMITS,
    /** Each that the source has. */
    TRANSITIONS,
    /** All but those of {@linkplain State#HELPER helper states}, which finish the step before them. */
    WITHOUT_HELPERS;

    /** What the machine counts, in a unit for which this is asked. */
    public Counting in(Machine machine) {
        return !isWatched() && machine.counted() ? TRANSITIONS : this;
    }

    /** Whether the meter has an owner, who may ask for the state and look at the tapes. */
    public boolean isWatched() {
        return this != NONE && this != LIMITS;
    }

    /** Whether the meter is told that the run ends by this transition. */
    public boolean reportsEnd(Transition transition) {
        return isWatched() && transition.target() < State.FIRST;
    }

    public boolean counts(State state, Transition transition) {
        return this == LIMITS
                || (this != NONE
                        && transition.step()
                        && (this == TRANSITIONS || !state.name().startsWith(State.HELPER)));
    }
}
