package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.theorylisp.compiler.machine.importer.Convention;
import org.theorylisp.compiler.machine.model.Sketch;

/** Makes the graph of a JFLAP file. It shows an NFA as it was drawn, and not the DFA that it is imported as. */
final class JflapGraph {
    private JflapGraph() {}

    static StateGraph of(String name, Sketch sketch) {
        Convention.Origin origin = switch (sketch.kind()) {
            case ACCEPTOR -> Convention.Origin.JFLAP_AUTOMATON;
            case TRANSDUCER -> Convention.Origin.JFLAP_TRANSDUCER;
            case TURING -> Convention.Origin.JFLAP_TURING;
        };
        StateGraph graph = new StateGraph(name);
        for (Sketch.Circle state : sketch.states()) {
            StateGraph.Role role = state.accepting() ? StateGraph.Role.ACCEPTS : StateGraph.Role.PLAIN;
            graph.addState(state.name(), role, "", Notation.printing(state.output()));
        }
        Map<List<Integer>, List<String>> labels = new LinkedHashMap<>();
        for (Sketch.Arc arc : sketch.arcs()) {
            labels.computeIfAbsent(List.of(arc.from(), arc.to()), ends -> new ArrayList<>())
                    .add(
                            origin.hasTwoWayTapes()
                                    ? steps(arc)
                                    : Notation.reading(arc.reads().get(0), arc.output()));
        }
        labels.forEach((ends, all) ->
                Notation.merged(all, origin).forEach(label -> graph.addTransition(ends.get(0), ends.get(1), label)));
        return graph;
    }

    private static String steps(Sketch.Arc arc) {
        return Notation.onAllTapes(IntStream.range(0, arc.reads().size())
                .mapToObj(tape -> Notation.step(
                        symbol(arc.reads().get(tape)),
                        symbol(arc.writes().get(tape)),
                        arc.moves().get(tape).strip()))
                .toList());
    }

    private static String symbol(String label) {
        return label.isEmpty() ? Convention.BOX : label;
    }
}
