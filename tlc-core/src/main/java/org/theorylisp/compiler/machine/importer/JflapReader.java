package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.theorylisp.compiler.source.CompileError;

/** Reads the files of JFLAP 4 to 7. */
final class JflapReader {
    private JflapReader() {}

    static Drawing read(Element root) {
        if (!root.name().equals("structure")) {
            throw new CompileError(
                    root.span(),
                    "this is not a JFLAP file: it starts with " + Spelling.shown("<" + root.name() + ">")
                            + ", not `<structure>`");
        }
        if (!root.attribute("type").isEmpty()) {
            return Jflap8Reader.read(root);
        }
        Element type = root.required("type");
        Drawing.Kind kind = Drawing.Kind.of(type.text().strip(), type.span());
        Element automaton = Objects.requireNonNullElse(root.first("automaton"), root);
        Element count = (root.first("tapes") != null ? root : automaton).first("tapes");
        int tapes = kind != Drawing.Kind.TURING || count == null || count.text().isBlank()
                ? 1
                : Drawing.tapeCount(count.text(), count.span());
        refuseBuildingBlocks(automaton);
        Drawing.Vertices vertices = new Drawing.Vertices();
        for (Element state : automaton.children()) {
            if (isState(state)) {
                Drawing.Vertex vertex = vertices.add(state.attribute("id"), state.attribute("name"), state.span());
                vertex.initial = state.first("initial") != null;
                vertex.accepting = state.first("final") != null;
                vertex.output = state.textOf("output");
            }
        }
        for (Element transition : automaton.all("transition")) {
            vertices.get(transition.required("from"))
                    .edges
                    .add(edge(transition, vertices.get(transition.required("to")), tapes));
        }
        return vertices.drawing(kind, tapes, automaton.span());
    }

    private static boolean isState(Element element) {
        return element.name().equals("state") || element.name().equals("block");
    }

    /** A block's inner machine is an element named by its tag. If that has no states, the block is a plain state. */
    private static void refuseBuildingBlocks(Element automaton) {
        for (Element child : automaton.children()) {
            if (child.descendants().stream().skip(1).anyMatch(JflapReader::isState)) {
                throw Drawing.unsupported(child.span(), "building blocks");
            }
        }
    }

    private static Drawing.Edge edge(Element transition, Drawing.Vertex to, int tapes) {
        boolean onlyReads = transition.attribute("block").equals("true");
        return new Drawing.Edge(
                to,
                byTape(transition, "read", tapes),
                onlyReads ? Collections.nCopies(tapes, "~") : byTape(transition, "write", tapes),
                onlyReads ? Collections.nCopies(tapes, "S") : byTape(transition, "move", tapes),
                transition.textOf("transout"),
                transition.span());
    }

    private static List<String> byTape(Element transition, String field, int tapes) {
        List<String> labels = new ArrayList<>(Collections.nCopies(tapes, ""));
        for (Element label : transition.all(field)) {
            int tape = label.attribute("tape").isBlank() ? 1 : Drawing.tapeCount(label.attribute("tape"), label.span());
            if (tape > tapes) {
                throw new CompileError(label.span(), "this is for tape " + tape + " of a machine that has " + tapes);
            }
            labels.set(tape - 1, label.text());
        }
        return labels;
    }
}
