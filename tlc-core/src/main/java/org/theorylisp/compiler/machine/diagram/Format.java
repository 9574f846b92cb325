package org.theorylisp.compiler.machine.diagram;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.MachineProblems;

/** The kinds of file that a diagram can be. */
public enum Format {
    SVG("svg"),
    PNG("png"),
    TIKZ("tex", "tikz"),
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

    /** As text, with the states where the author put them. */
    public String draw(StateMachine machine) {
        return draw(machine, Arrangement.AUTHOR);
    }

    /** As text, which a PNG refuses to be. */
    public String draw(StateMachine machine, Arrangement arrangement) {
        StateGraph graph = StateGraph.of(machine);
        return switch (this) {
            case SVG -> SvgWriter.text(graph.title(), Layout.of(graph, arrangement));
            case PNG -> throw new Refusal(MachineProblems.PNG_NEEDS_FILE.report());
            case TIKZ -> TikzWriter.text(Layout.of(graph, arrangement));
            case DOT -> DotWriter.text(graph, arrangement);
            case MERMAID -> MermaidWriter.text(graph);
        };
    }

    /** As a file. A warning is a problem's report. */
    public byte[] bytes(StateMachine machine, Arrangement arrangement, Consumer<String> warnings) {
        if (this != PNG) {
            return draw(machine, arrangement).getBytes(StandardCharsets.UTF_8);
        }
        requireImaging();
        return PngWriter.bytes(Layout.of(StateGraph.of(machine), arrangement), warnings);
    }

    /** Refuses to go on in a runtime that cannot write a PNG, as one from jlink may not. */
    public static void requireImaging() {
        if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
            throw new Refusal(MachineProblems.NO_IMAGING.report());
        }
    }
}
