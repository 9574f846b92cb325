package org.theorylisp.compiler.machine.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.theorylisp.compiler.machine.model.StateMachine;

/** The kinds of file that a diagram can be. */
public enum Format {
    SVG("svg"),
    DOT("dot", "gv"),
    MERMAID("mmd", "mermaid");

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> extensions;

    Format(String... extensions) {
        this.extensions = List.of(extensions);
    }

    /** The one whose extension the name has, in any case. */
    public static Optional<Format> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.extensions.stream().anyMatch(extension -> lower.endsWith("." + extension)))
                .findFirst();
    }

    /** The usual one is first. */
    public List<String> extensions() {
        return extensions;
    }

    public String draw(StateMachine machine) {
        StateGraph graph = StateGraph.of(machine);
        return switch (this) {
            case SVG -> SvgWriter.text(graph.title(), Layout.of(graph));
            case DOT -> DotWriter.text(graph);
            case MERMAID -> MermaidWriter.text(graph);
        };
    }
}
