package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Grammar;
import org.theorylisp.compiler.machine.model.Grammar.Production;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Problem;

/** Finds what is allowed in an imported machine or grammar, but is likely a slip. */
public final class MachineChecks {
    private final List<Finding> warnings = new ArrayList<>();

    private MachineChecks() {}

    public static List<Finding> warnings(StateMachine machine) {
        MachineChecks checks = new MachineChecks();
        if (machine.origin() instanceof Grammar grammar) {
            if (grammar.isContextFree()) {
                checks.checkVariables(grammar);
            }
        } else if (!(machine.origin() instanceof Regex)) {
            checks.warnings.addAll(finalStates(machine));
            checks.checkReachable(Blocks.drawn(machine));
            Blocks.within(machine).forEach(inner -> checks.checkReachable(Blocks.drawn(inner)));
        }
        return checks.warnings;
    }

    /** A warning if it has none, and needs one. */
    public static List<Finding> finalStates(StateMachine machine) {
        Convention convention = machine.convention();
        boolean needsOne = convention.acceptance() == Acceptance.FINAL_STATE
                && (convention.dialect() == Dialect.JFLAP_AUTOMATON || convention.dialect() == Dialect.JFLAP_TURING);
        if (needsOne && machine.states().stream().noneMatch(State::accepts)) {
            Problem problem = machine.kind() == Kind.PUSHDOWN
                    ? MachineProblems.NO_FINAL_STATE_BUT_STACK
                    : MachineProblems.NO_FINAL_STATE;
            return List.of(problem.warning(machine.span()));
        }
        return List.of();
    }

    private void checkReachable(StateMachine machine) {
        List<State> states = machine.states();
        Set<Integer> reached = reachable(
                0,
                state -> states.get(state).transitions().stream()
                        .map(Transition::target)
                        .toList());
        for (int state = 0; state < states.size(); state++) {
            if (!reached.contains(state)) {
                warnings.add(MachineProblems.UNREACHED_STATE.warning(
                        states.get(state).span(),
                        Spelling.shown(states.get(state).name())));
            }
        }
    }

    private void checkVariables(Grammar grammar) {
        Map<Integer, Production> first = new LinkedHashMap<>();
        Map<Integer, List<Integer>> uses = new HashMap<>();
        grammar.productions()
                .forEach(production -> first.putIfAbsent(production.left().codePointAt(0), production));
        for (Production production : grammar.productions()) {
            List<Integer> used = production
                    .right()
                    .codePoints()
                    .filter(grammar::isVariable)
                    .distinct()
                    .boxed()
                    .toList();
            uses.computeIfAbsent(production.left().codePointAt(0), variable -> new ArrayList<>())
                    .addAll(used);
            used.stream()
                    .filter(variable -> !first.containsKey(variable))
                    .forEach(variable -> warn(MachineProblems.USELESS_PRODUCTION, production, variable));
        }
        Set<Integer> reached =
                reachable(grammar.start().codePointAt(0), variable -> uses.getOrDefault(variable, List.of()));
        Set<Integer> productive = productive(grammar);
        first.forEach((variable, production) -> {
            if (!reached.contains(variable)) {
                warn(MachineProblems.UNREACHED_VARIABLE, production, variable);
            } else if (!productive.contains(variable)) {
                warn(MachineProblems.BARREN_VARIABLE, production, variable);
            }
        });
    }

    private void warn(Problem problem, Production production, int variable) {
        warnings.add(problem.warning(production.span(), Spelling.shown(Character.toString(variable))));
    }

    /** The variables that derive some word. */
    private static Set<Integer> productive(Grammar grammar) {
        Set<Integer> productive = new HashSet<>();
        for (int known = -1; known < productive.size(); ) {
            known = productive.size();
            for (Production production : grammar.productions()) {
                if (production.right().codePoints().filter(grammar::isVariable).allMatch(productive::contains)) {
                    productive.add(production.left().codePointAt(0));
                }
            }
        }
        return productive;
    }

    private static Set<Integer> reachable(int start, Function<Integer, List<Integer>> successors) {
        Set<Integer> reached = new HashSet<>(Set.of(start));
        Deque<Integer> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            successors.apply(pending.remove()).stream().filter(reached::add).forEach(pending::add);
        }
        return reached;
    }
}
