package org.theorylisp.compiler.machine.diagram;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.theorylisp.compiler.machine.model.Point;

/** Writes Graphviz's language. A user's text appears only inside quoted labels. */
final class DotWriter {
    /** Graphviz measures in inches, and draws states larger than JFLAP does. */
    private static final double PIXELS_PER_INCH = 60;

    private DotWriter() {}

    static String text(StateGraph graph, Arrangement arrangement) {
        StringBuilder out = new StringBuilder("digraph \"" + escape(graph.title()) + "\" {\n");
        List<Point> positions = arrangement == Arrangement.AUTHOR ? graph.positions() : List.of();
        out.append("  rankdir=LR;\n")
                .append("  node [shape=circle, fontname=\"monospace\", fontsize=12];\n")
                .append("  edge [fontname=\"monospace\", fontsize=11];\n")
                .append("  start [shape=none, label=\"\", width=0, height=0];\n");
        for (StateGraph.Vertex vertex : graph.vertices()) {
            out.append("  s" + vertex.number() + " [" + label(vertex.allLines()) + shape(vertex))
                    .append(positions.isEmpty() ? "" : position(positions.get(vertex.number())))
                    .append("];\n");
        }
        List<List<String>> notes = graph.notes();
        for (int i = 0; i < notes.size(); i++) {
            out.append("  note" + i + " [" + label(notes.get(i)) + ", shape=note];\n");
        }
        out.append(graph.drawing().marksStart() ? "  start -> s" + StateGraph.START + ";\n" : "");
        for (StateGraph.Arrow arrow : graph.arrows()) {
            out.append("  s" + arrow.from() + " -> s" + arrow.to())
                    .append(arrow.lines().isEmpty() ? "" : " [" + label(arrow.lines()) + "]")
                    .append(";\n");
        }
        return out.append("}\n").toString();
    }

    /** {@code neato} keeps to it, and {@code dot} passes over it. */
    private static String position(Point centre) {
        return String.format(
                Locale.ROOT, ", pos=\"%.2f,%.2f!\"", centre.x() / PIXELS_PER_INCH, -centre.y() / PIXELS_PER_INCH);
    }

    private static String shape(StateGraph.Vertex vertex) {
        return switch (vertex.role()) {
            case ACCEPTS -> ", shape=doublecircle";
            case STOPS -> ", style=filled, fillcolor=gray90";
            case PLAIN -> vertex.hasBase() ? ", shape=box" : "";
        };
    }

    /** Some versions of Graphviz refuse a quoted string over 16 KB, but all join strings with a plus. */
    private static String label(List<String> lines) {
        String separator = lines.size() > 20 ? "\\n\" + \"" : "\\n";
        return lines.stream().map(DotWriter::escape).collect(Collectors.joining(separator, "label=\"", "\""));
    }

    /** Graphviz reads HTML entities even in plain labels. */
    private static String escape(String text) {
        return text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    }
}
