package org.theorylisp.compiler.automata;

import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.CountedRun;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Meter;

/** Which transitions compiled code reports to the runtime's {@link Meter}. */
public enum Counting {
    NONE,
    /** Every one, against the {@linkplain Limits limits} of the running call. Nobody watches the run. */
    LIMITS,
    /** Each that the source has, for a {@link CountedRun}, which is asked for the total once the run has ended. */
    TOTAL,
    /** The same, and against the limits too. */
    LIMITED_TOTAL,
    /** Each that the source has, for a meter that may pause the run at any of them. */
    TRANSITIONS,
    /** The same, but for those of {@linkplain State#HELPER helper states}, which finish the step before them. */
    WITHOUT_HELPERS;

    /** The bytes of a call that tells the meter of a state, or of a head. */
    private static final int REPORT_SIZE = 10;

    private static final int COUNT_SIZE = 5;

    /** What the machine counts, in a unit for which this is asked. */
    public Counting in(Machine machine) {
        return isWatched() || !machine.counted() ? this : checksLimits() ? LIMITED_TOTAL : TOTAL;
    }

    /** Whether the meter has an owner, who may ask for the steps and the state. */
    public boolean isWatched() {
        return this != NONE && this != LIMITS;
    }

    /** Whether that owner may also look at the tapes between any two steps. */
    public boolean mayPause() {
        return this == TRANSITIONS || this == WITHOUT_HELPERS;
    }

    public boolean checksLimits() {
        return this == LIMITS || this == LIMITED_TOTAL;
    }

    /** Whether the meter is told that the run ends by this transition. */
    public boolean reportsEnd(Transition transition) {
        return isWatched() && transition.target() < State.FIRST;
    }

    public boolean counts(State state, Transition transition) {
        return this == LIMITS
                || (this != NONE
                        && transition.step()
                        && (this != WITHOUT_HELPERS || !state.name().startsWith(State.HELPER)));
    }

    /** The bytes that it adds to the state's code, at most. */
    public int sizeIn(State state) {
        int size = isWatched() && state.base() != null ? 2 * REPORT_SIZE : 0;
        for (Transition transition : state.transitions()) {
            if (counts(state, transition)) {
                size += checksLimits() ? REPORT_SIZE : 0;
                size += mayPause() ? REPORT_SIZE * (1 + transition.moves().size()) : isWatched() ? COUNT_SIZE : 0;
            }
            size += reportsEnd(transition) ? REPORT_SIZE : 0;
        }
        return size;
    }
}
