package org.theorylisp.compiler.automata;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;

/**
 * A transition of a one-tape machine that comes back to its state one cell further on, with no other effect than a
 * write.
 *
 * @param written what it leaves in the cell, if not the symbol that was there
 * @param steps how many are counted for each cell
 */
public record Sweep(boolean rightwards, @Nullable Expr written, int steps) {
    private static final int LONGEST_DETOUR = 8;

    /** Follows the transition through states that take no decision. */
    static @Nullable Sweep of(State state, Transition first, Map<Integer, State> states, Counting counting) {
        int steps = counting.counts(state, first) ? 1 : 0;
        Move.Kind direction = null;
        Expr written = null;
        Transition transition = first;
        for (int i = 0; i < LONGEST_DETOUR && isQuiet(state) && Effects.isRemovable(transition.output()); i++) {
            for (Move move : transition.moves()) {
                if (move.kind() != Move.Kind.STAY && (direction != null || !Exprs.isTrivial(move.symbol()))) {
                    return null;
                }
                if (move.kind() == Move.Kind.WRITE) {
                    written = move.symbol();
                } else if (move.kind() != Move.Kind.STAY) {
                    direction = move.kind();
                }
            }
            State next = states.get(transition.target());
            if (next == state && direction != null) {
                return new Sweep(direction == Move.Kind.RIGHT, written, steps);
            }
            if (next == null
                    || !isQuiet(next)
                    || !Exprs.is(next.transitions().get(0).test(), true)) {
                return null;
            }
            transition = next.transitions().get(0);
            steps += counting.counts(next, transition) ? 1 : 0;
        }
        return null;
    }

    static boolean isQuiet(State state) {
        return state.base() == null && Effects.isRemovable(state.output());
    }
}
