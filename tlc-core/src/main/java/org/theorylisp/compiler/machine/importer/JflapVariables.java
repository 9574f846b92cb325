package org.theorylisp.compiler.machine.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;

/** Finds where each variable of a JFLAP Turing machine is live: where it may be written before it is bound again. */
final class JflapVariables {
    private static final int MOST_VARIABLES = 100;

    private final Set<String> names = new HashSet<>();
    private final Map<Drawing.Vertex, Set<String>> live = new HashMap<>();

    private record Step(Drawing.Vertex from, Drawing.Edge edge) {}

    JflapVariables(Drawing drawing) {
        List<Step> steps = new ArrayList<>();
        Map<Drawing.Vertex, List<Step>> arrivals = new HashMap<>();
        for (Drawing.Vertex vertex : drawing.states()) {
            for (Drawing.Edge edge : vertex.accepting ? List.<Drawing.Edge>of() : vertex.edges) {
                Step step = new Step(vertex, edge);
                steps.add(step);
                arrivals.computeIfAbsent(edge.to(), to -> new ArrayList<>()).add(step);
                String name = boundBy(edge);
                if (name != null && names.add(name) && names.size() > MOST_VARIABLES) {
                    throw new CompileError(edge.span(), "this goes past the limit of " + MOST_VARIABLES + " variables");
                }
            }
        }
        for (String name : names) {
            Deque<Step> pending = new ArrayDeque<>(steps);
            pending.removeIf(step -> !step.edge().writes().get(0).equals(name));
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

    /** The {@code w} of <code>a,b}w</code>. A machine with several tapes has no variables. */
    static @Nullable String boundBy(Drawing.Edge edge) {
        String label = edge.reads().get(0);
        int brace = label.indexOf('}');
        return edge.reads().size() == 1 && brace > 0
                ? label.substring(brace + 1).strip()
                : null;
    }

    boolean isEmpty() {
        return names.isEmpty();
    }

    Set<String> at(Drawing.Vertex vertex) {
        return live.getOrDefault(vertex, Set.of());
    }
}
