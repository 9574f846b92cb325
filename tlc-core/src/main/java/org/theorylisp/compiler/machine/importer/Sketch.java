package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.source.SourceFile;

/** A JFLAP machine as its author drew it, with any choices that it has. The start state comes first. */
public record Sketch(List<Circle> states, List<Arc> arcs) {
    /** A state. Only a Moore machine's has an output. */
    public record Circle(String name, boolean accepting, String output) {}

    /** A transition, between indexes into the states. The lists are as in {@link Drawing.Edge}. */
    public record Arc(int from, int to, List<String> reads, List<String> writes, List<String> moves, String output) {}

    public static Sketch of(SourceFile file) {
        Drawing drawing = JflapReader.read(XmlReader.read(file));
        boolean accepts = drawing.kind() == Drawing.Kind.FINITE || drawing.kind() == Drawing.Kind.TURING;
        Map<Drawing.Vertex, Integer> numbers = new HashMap<>();
        List<Circle> states = new ArrayList<>();
        for (Drawing.Vertex vertex : drawing.states()) {
            numbers.put(vertex, states.size());
            String output = drawing.kind() == Drawing.Kind.MOORE ? vertex.output : "";
            states.add(new Circle(vertex.name, accepts && vertex.accepting, output));
        }
        List<Arc> arcs = new ArrayList<>();
        for (int from = 0; from < states.size(); from++) {
            for (Drawing.Edge edge : drawing.states().get(from).edges) {
                int to = Objects.requireNonNull(numbers.get(edge.to()));
                String output = drawing.kind() == Drawing.Kind.MEALY ? edge.output() : "";
                arcs.add(new Arc(from, to, edge.reads(), edge.writes(), edge.moves(), output));
            }
        }
        return new Sketch(states, arcs);
    }
}
