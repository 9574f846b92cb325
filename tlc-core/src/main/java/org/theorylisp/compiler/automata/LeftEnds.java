package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;

/** Finds the states that can be entered with a head on cell 0. Only a move to the left puts it there. */
final class LeftEnds {
    private final Map<Integer, State> states;
    private final List<Set<Integer>> byTape = new ArrayList<>();

    LeftEnds(Machine machine, Map<Integer, State> states) {
        this.states = states;
        for (int tape = 0; tape < machine.symbols().size(); tape++) {
            Set<Integer> found = new HashSet<>();
            byTape.add(found);
            for (State state : machine.states()) {
                boolean mayStart = !machine.whole() || state.number() == State.FIRST;
                if (mayStart || state.base() != null) {
                    spread(state.number(), found);
                }
                for (Transition transition : state.transitions()) {
                    if (!transition.moves().isEmpty()
                            && transition.moves().get(tape).kind() == Move.Kind.LEFT) {
                        spread(transition.target(), found);
                    }
                }
            }
        }
    }

    boolean mayBeOnLeftEnd(State state, int tape) {
        return byTape.get(tape).contains(state.number());
    }

    private void spread(int number, Set<Integer> found) {
        State state = states.get(number);
        if (state != null && found.add(number)) {
            for (Transition transition : state.transitions()) {
                if (transition.moves().isEmpty()) {
                    spread(transition.target(), found);
                }
            }
        }
    }
}
