package org.theorylisp.runtime.dfa;

import java.util.function.IntUnaryOperator;

/**
 * With up to ten states, all that some text can do fits in one {@code long}, in a field of six bits for each state. A state is
 * then its field's offset, and a step is one shift.
 */
final class Shifts {
    private static final int FIELD = 6;
    private static final int MOST_STATES = 10;

    /**
     * An eleventh state, for the end of the run and for a step that is not known. Its field is the top four bits; the two that
     * it lacks are copies of the sign, which are ones as needed.
     */
    private static final int UNUSUAL = FIELD * MOST_STATES;

    private Shifts() {}

    static boolean fit(Dfa dfa) {
        return dfa.rows - Dfa.RESERVED <= MOST_STATES;
    }

    /** For a text that takes each state to this target. */
    static long of(Dfa dfa, IntUnaryOperator target) {
        long fields = (long) UNUSUAL << UNUSUAL;
        for (int state = Dfa.RESERVED * dfa.width; state < dfa.rows * dfa.width; state += dfa.width) {
            fields |= (long) fieldOf(dfa, target.applyAsInt(state)) << fieldOf(dfa, state);
        }
        return fields;
    }

    static int fieldOf(Dfa dfa, int state) {
        return state <= dfa.unknown() ? UNUSUAL : FIELD * (state / dfa.width - Dfa.RESERVED);
    }

    /** Takes what the last shift has left. The unusual state gives the unknown one. */
    static int stateAt(Dfa dfa, long shifted) {
        int field = (int) shifted & (Long.SIZE - 1);
        return field == UNUSUAL ? dfa.unknown() : (field / FIELD + Dfa.RESERVED) * dfa.width;
    }
}
