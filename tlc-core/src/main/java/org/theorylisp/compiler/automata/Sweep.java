package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;

/**
 * A transition that comes back to its state with some heads one cell further on, and does nothing on the way but write the
 * cells that they leave, and tally.
 *
 * @param directions for each tape, 1, -1 or 0
 * @param writes by tape, the write that leaves a new symbol in the cell
 * @param steps how many are counted for each turn
 * @param tallies those of one turn, which ends with the state's own
 */
public record Sweep(List<Integer> directions, Map<Integer, Move> writes, int steps, List<Tally> tallies) {
    private static final int LONGEST_DETOUR = 8;

    /** Follows the transition through states that take no decision. */
    static @Nullable Sweep of(State state, Transition first, Map<Integer, State> states, Counting counting) {
        List<Integer> directions = new ArrayList<>();
        Map<Integer, Move> writes = new TreeMap<>();
        List<Tally> tallies = new ArrayList<>();
        int steps = 0;
        State current = state;
        Transition transition = first;
        for (int i = 0; i < LONGEST_DETOUR; i++) {
            State next = states.get(transition.target());
            if (next == null
                    || (next != state && !Exprs.is(next.transitions().get(0).test(), true))) {
                return null;
            }
            List<Tally> onTheWay = Tally.in(transition.output());
            List<Tally> onEntering = Tally.onEntering(next);
            if (onTheWay == null || onEntering == null || !follow(transition.moves(), directions, writes)) {
                return null;
            }
            tallies.addAll(onTheWay);
            tallies.addAll(onEntering);
            steps += counting.counts(current, transition) ? 1 : 0;
            if (next == state) {
                Sweep sweep = new Sweep(directions, writes, steps, tallies);
                List<Integer> moving = sweep.movingTapes();
                return !moving.isEmpty() && moving.containsAll(writes.keySet()) ? sweep : null;
            }
            current = next;
            transition = next.transitions().get(0);
        }
        return null;
    }

    private static boolean follow(List<Move> moves, List<Integer> directions, Map<Integer, Move> writes) {
        for (int tape = 0; tape < moves.size(); tape++) {
            if (tape == directions.size()) {
                directions.add(0);
            }
            Move move = moves.get(tape);
            if (move.kind() != Move.Kind.STAY && directions.get(tape) != 0) {
                return false;
            }
            if (move.kind() == Move.Kind.WRITE) {
                Move earlier = writes.put(tape, move);
                if (earlier != null && !Exprs.isTrivial(earlier.symbol())) {
                    return false;
                }
            } else if (move.kind() != Move.Kind.STAY) {
                directions.set(tape, move.kind() == Move.Kind.RIGHT ? 1 : -1);
            }
        }
        return true;
    }

    public List<Integer> movingTapes() {
        List<Integer> moving = new ArrayList<>();
        for (int tape = 0; tape < directions.size(); tape++) {
            if (directions.get(tape) != 0) {
                moving.add(tape);
            }
        }
        return moving;
    }
}
