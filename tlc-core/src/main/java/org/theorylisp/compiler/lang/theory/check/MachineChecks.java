package org.theorylisp.compiler.lang.theory.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.value.Numbers;

/** Checks the states and transitions of one automaton. */
final class MachineChecks {
    /** Leaves room for the rounding of reals, and for thirds written to many places. */
    private static final double TOLERANCE = 1e-6;

    private final List<StateNode> states;
    private final int tapes;
    private final ConditionReader reader;
    private final List<Finding> warnings;

    MachineChecks(Node.Automaton automaton, Names names, List<Finding> warnings) {
        this.states = automaton.states();
        this.tapes = automaton.prefixArity();
        this.reader = new ConditionReader(names, tapes);
        this.warnings = warnings;
    }

    /** Call it inside the automaton's frame. */
    void run() {
        if (states.isEmpty()) {
            return;
        }
        checkReachability();
        for (TransitionNode transition : states.get(states.size() - 1).transitions()) {
            if (transition.target().text().equals("next")) {
                warnings.add(
                        Warnings.NEXT_IN_LAST_STATE.warning(transition.target().span()));
            }
        }
        for (StateNode state : states) {
            List<Condition> conditions = state.transitions().stream()
                    .map(transition -> reader.read(transition.condition()))
                    .toList();
            if (conditions.size() > 1) {
                checkCoverage(state.transitions(), conditions);
            }
            checkWeights(state.name(), conditions);
        }
    }

    private void checkReachability() {
        Targets targets = new Targets(states);
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (state != Targets.END && !reached.get(state)) {
                reached.set(state);
                List<TransitionNode> transitions = states.get(state).transitions();
                transitions.forEach(transition ->
                        pending.push(targets.state(transition.target().text(), state)));
                if (transitions.isEmpty()) {
                    pending.push(targets.state("next", state));
                }
            }
        }
        for (int state = reached.nextClearBit(0); state < states.size(); state = reached.nextClearBit(state + 1)) {
            Node.Name name = states.get(state).name();
            Hint.Advice hint =
                    targets.state(name.text(), state) == Targets.END ? Hint.STATE_NAME_HALTS.of(name.text()) : null;
            warnings.add(
                    Warnings.UNREACHABLE_STATE.warning(name.span(), name.text()).withHint(hint));
        }
    }

    private void checkCoverage(List<TransitionNode> transitions, List<Condition> conditions) {
        Coverage.of(conditions, tapes).forEach((index, earlier) -> {
            Span place = transitions.get(index).condition().span();
            warnings.add(
                    earlier == Coverage.SEVERAL
                            ? Warnings.COVERED_BY_SEVERAL.warning(place)
                            : Warnings.COVERED_TRANSITION.warning(
                                    place,
                                    transitions.get(earlier).condition().span().position()));
        });
    }

    /** A condition that is no chance with a known weight may take whatever the others leave. */
    private void checkWeights(Node.Name state, List<Condition> conditions) {
        double sum = 0;
        int weights = 0;
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Operation chance
                    && chance.name().equals(Condition.CHANCE)
                    && chance.operands().get(0) instanceof Condition.Known weight
                    && Numbers.isNumber(weight.constant())) {
                sum += Numbers.toReal(weight.constant(), Condition.CHANCE);
                weights++;
            }
        }
        boolean tooLittle = weights > 0 && weights == conditions.size() && sum < 1 - TOLERANCE;
        if (tooLittle || sum > 1 + TOLERANCE) {
            String shown = Double.isFinite(sum)
                    ? new BigDecimal(sum, MathContext.DECIMAL32)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "inf";
            warnings.add(Warnings.MARKOV_WEIGHTS
                    .warning(state.span(), state.text(), shown)
                    .withHint(tooLittle ? Hint.WEIGHTS_FALL_SHORT.of() : null));
        }
    }
}
