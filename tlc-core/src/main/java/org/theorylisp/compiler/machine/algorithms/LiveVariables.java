package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.MachineProblems;

/** Finds where each variable of a JFLAP Turing machine is live: where it may be written before it is bound again. */
final class LiveVariables {
    private static final int MOST_VARIABLES = 100;

    private final Set<String> names = new HashSet<>();
    private final Map<Integer, Set<String>> live = new HashMap<>();

    private record Step(int from, Transition edge) {}

    LiveVariables(StateMachine machine) {
        List<Step> steps = new ArrayList<>();
        Map<Integer, List<Step>> arrivals = new HashMap<>();
        for (int from = 0; from < machine.states().size(); from++) {
            State state = machine.states().get(from);
            for (Transition edge : state.accepts() ? List.<Transition>of() : state.transitions()) {
                Step step = new Step(from, edge);
                steps.add(step);
                arrivals.computeIfAbsent(edge.target(), to -> new ArrayList<>()).add(step);
                String name = boundBy(edge);
                if (name != null && names.add(name) && names.size() > MOST_VARIABLES) {
                    throw MachineProblems.MACHINE_TOO_LARGE.at(edge.span(), MOST_VARIABLES, "variables");
                }
            }
        }
        for (String name : names) {
            Deque<Step> pending = new ArrayDeque<>(steps);
            pending.removeIf(step -> !name.equals(step.edge().actions().get(0).write()));
            while (!pending.isEmpty()) {
                Step step = pending.remove();
                if (!name.equals(boundBy(step.edge()))
                        && live.computeIfAbsent(step.from(), from -> new HashSet<>())
                                .add(name)) {
                    pending.addAll(arrivals.getOrDefault(step.from(), List.of()));
                }
            }
        }
    }

    private static @Nullable String boundBy(Transition edge) {
        return edge.read() instanceof Read.Binding binding ? binding.variable() : null;
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    Set<String> at(int state) {
        return live.getOrDefault(state, Set.of());
    }
}
