package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.Drawing;
import org.theorylisp.compiler.machine.model.Point;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;

/** What a diagram shows, whatever it is drawn as: lines of text in states and on arrows. */
final class StateGraph {
    static final int START = 0;

    private final String title;
    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<List<Integer>, Arrow> arrows = new LinkedHashMap<>();
    private List<Point> positions = List.of();
    private Drawing drawing = Drawing.NONE;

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
     * @param remark what stands outside its outline: its output, and its author's label
     */
    record Vertex(int number, Role role, List<String> name, List<String> base, List<String> remark) {
        boolean hasBase() {
            return !base.isEmpty();
        }

        /** What stands inside its outline. */
        List<String> heading() {
            return Stream.concat(name.stream(), base.stream()).toList();
        }

        List<String> allLines() {
            return Stream.concat(heading().stream(), remark.stream()).toList();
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

    static StateGraph of(StateMachine whole) {
        StateMachine machine = Blocks.drawn(whole);
        StateGraph graph = new StateGraph(machine.name());
        for (State state : machine.states()) {
            boolean stops = state.verdict() != null
                    && state.transitions().isEmpty()
                    && !machine.kind().isFinite()
                    && machine.kind() != Kind.PUSHDOWN;
            boolean accepts = state.accepts()
                    && !machine.kind().isTransducer()
                    && machine.convention().acceptance() == Acceptance.FINAL_STATE;
            Role role = accepts ? Role.ACCEPTS : stops ? Role.STOPS : Role.PLAIN;
            boolean imported = machine.convention().isImported();
            String output = imported ? Notation.printing(state.output()) : state.label();
            // A box has no second ring, and a final block accepts before it runs.
            String base = role == Role.ACCEPTS ? "" : state.base();
            int from = graph.addState(state.name(), role, base, output, imported ? state.label() : "");
            Map<Integer, List<String>> labels = new LinkedHashMap<>();
            for (Transition transition : state.transitions()) {
                labels.computeIfAbsent(transition.target(), to -> new ArrayList<>())
                        .add(Notation.label(transition, machine));
            }
            labels.forEach((to, all) ->
                    Notation.merged(all, machine.kind()).forEach(label -> graph.addTransition(from, to, label)));
        }
        graph.setDrawing(
                machine.states().stream()
                        .map(State::position)
                        .filter(Objects::nonNull)
                        .toList(),
                machine.drawing());
        return graph;
    }

    /** Gives the state's number. The first is the start. */
    int addState(String name, Role role, String base, String output, String label) {
        List<String> remark = Stream.concat(Lines.of(output).stream(), Lines.ofNote(label).stream())
                .toList();
        vertices.add(new Vertex(vertices.size(), role, Lines.ofName(name), Lines.of(base), remark));
        return vertices.size() - 1;
    }

    void addTransition(int from, int to, String label) {
        arrows.computeIfAbsent(List.of(from, to), ends -> new Arrow(from, to, new ArrayList<>()))
                .lines()
                .addAll(Lines.of(label));
    }

    /** The positions count only if there is one for every state. */
    void setDrawing(List<Point> centres, Drawing drawn) {
        positions = centres.size() == vertices.size() ? centres : List.of();
        drawing = new Drawing(
                drawn.bends(),
                drawn.notes().stream().filter(note -> !note.text().isBlank()).toList(),
                drawn.marksStart());
    }

    /** Where the author put each state, or nothing. */
    List<Point> positions() {
        return positions;
    }

    Drawing drawing() {
        return drawing;
    }

    List<List<String>> notes() {
        return drawing.notes().stream().map(note -> Lines.ofNote(note.text())).toList();
    }

    /** How many arrows other than its loop start or end there. */
    long endsAt(Vertex vertex) {
        return arrows.values().stream()
                .filter(arrow -> !arrow.isLoop() && (arrow.from() == vertex.number() || arrow.to() == vertex.number()))
                .count();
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
