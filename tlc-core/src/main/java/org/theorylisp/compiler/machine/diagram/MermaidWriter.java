package org.theorylisp.compiler.machine.diagram;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a Mermaid flowchart, which unlike its state diagram has shapes for accepting states and base machines. */
final class MermaidWriter {
    /** What Mermaid would read as its own syntax, HTML, Markdown, mathematics or an icon. */
    private static final Pattern SPECIAL =
            Pattern.compile("[\"#&<>`*_~$%\\\\|:;\\[\\]ﬂ¶°]|^[-+= ]|(?<=^\\d{1,9})[.)](?= |$)|(?<=direction) ");

    private MermaidWriter() {}

    static String text(StateGraph graph) {
        StringBuilder out = new StringBuilder("flowchart LR\n  start[\" \"]\n  style start fill:none,stroke:none\n");
        for (StateGraph.Vertex vertex : graph.vertices()) {
            out.append("  s" + vertex.number() + outlined(vertex) + "\n");
            if (vertex.role() == StateGraph.Role.STOPS) {
                out.append("  style s" + vertex.number() + " fill:#e6e6e6,color:#000\n");
            }
        }
        List<List<String>> notes = graph.notes();
        for (int i = 0; i < notes.size(); i++) {
            out.append("  note" + i + "[" + quoted(notes.get(i)) + "]\n");
        }
        out.append(graph.drawing().marksStart() ? "  start --> s" + StateGraph.START + "\n" : "");
        for (StateGraph.Arrow arrow : graph.arrows()) {
            String label = arrow.lines().isEmpty() ? "" : "|" + quoted(arrow.lines()) + "|";
            out.append("  s" + arrow.from() + " -->" + label + " s" + arrow.to() + "\n");
        }
        return out.toString();
    }

    private static String outlined(StateGraph.Vertex vertex) {
        String label = quoted(vertex.allLines());
        if (vertex.hasBase()) {
            return "[[" + label + "]]";
        }
        return vertex.role() == StateGraph.Role.ACCEPTS ? "(((" + label + ")))" : "((" + label + "))";
    }

    private static String quoted(List<String> lines) {
        return lines.stream()
                .map(line -> SPECIAL.matcher(line)
                        .replaceAll(found -> "#" + found.group().codePointAt(0) + ";"))
                .collect(Collectors.joining("<br>", "\"", "\""));
    }
}
