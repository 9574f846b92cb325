package org.theorylisp.compiler.automata;

import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.Meter;

/** Which transitions compiled code reports to the runtime's {@link Meter}. */
public enum Counting {
    NONE,
    /** Each that the source has. */
    TRANSITIONS,
    /** All but those of {@linkplain State#HELPER helper states}, which finish the step before them. */
    WITHOUT_HELPERS;

    /** What the machine counts, in a unit for which this is asked. */
    public Counting in(Machine machine) {
        return this == NONE && machine.counted() ? TRANSITIONS : this;
    }

    /** Whether the meter is told that the run ends by this transition. */
    public boolean reportsEnd(Transition transition) {
        return this != NONE && transition.target() < State.FIRST;
    }

    public boolean counts(State state, Transition transition) {
        return this != NONE
                && transition.step()
                && (this == TRANSITIONS || !state.name().startsWith(State.HELPER));
    }
}
