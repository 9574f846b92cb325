package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/** What a diagram shows, whatever it is drawn as: lines of text in states and on arrows. */
final class StateGraph {
    static final int START = 0;

    private final String title;
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<List<Integer>, Arrow> arrows = new LinkedHashMap<>();

    /** What reaching a state means for the run. */
    enum Role {
        PLAIN,
        ACCEPTS,
        /** It rejects or halts. */
        STOPS
    }

    /**
     * A state. Its texts are cut into lines that any format can hold.
     *
     * @param base the machine that it runs first, if any
     */
    record Vertex(int number, Role role, List<String> name, List<String> base, List<String> output) {
        boolean hasBase() {
            return !base.isEmpty();
        }

        /** What stands inside its outline. */
        List<String> heading() {
            return Stream.concat(name.stream(), base.stream()).toList();
        }

        List<String> allLines() {
            return Stream.concat(heading().stream(), output.stream()).toList();
        }
    }

    /** All the transitions from one state to another. */
    record Arrow(int from, int to, List<String> lines) {
        boolean isLoop() {
            return from == to;
        }
    }

    StateGraph(String title) {
        this.title = Lines.printable(title);
    }

    static StateGraph of(StateMachine machine) {
        StateGraph graph = new StateGraph(machine.name());
        for (State state : machine.states()) {
            boolean stops = state.verdict() != null
                    && state.transitions().isEmpty()
                    && !machine.kind().isFinite();
            Role role =
                    state.accepts() && !machine.kind().isTransducer() ? Role.ACCEPTS : stops ? Role.STOPS : Role.PLAIN;
            String output = machine.convention().isImported() ? Notation.printing(state.output()) : state.label();
            int from = graph.addState(state.name(), role, state.base(), output);
            Map<Integer, List<String>> labels = new LinkedHashMap<>();
            for (Transition transition : state.transitions()) {
                labels.computeIfAbsent(transition.target(), to -> new ArrayList<>())
                        .add(Notation.label(transition, machine));
            }
            labels.forEach((to, all) ->
                    Notation.merged(all, machine.kind()).forEach(label -> graph.addTransition(from, to, label)));
        }
        return graph;
    }

    /** Gives the state's number. The first is the start. */
    int addState(String name, Role role, String base, String output) {
        vertices.add(new Vertex(vertices.size(), role, Lines.ofName(name), Lines.of(base), Lines.of(output)));
        return vertices.size() - 1;
    }

    void addTransition(int from, int to, String label) {
        arrows.computeIfAbsent(List.of(from, to), ends -> new Arrow(from, to, new ArrayList<>()))
                .lines()
                .addAll(Lines.of(label));
    }

    String title() {
        return title;
    }

    List<Vertex> vertices() {
        return vertices;
    }

    List<Arrow> arrows() {
        return List.copyOf(arrows.values());
    }
}
