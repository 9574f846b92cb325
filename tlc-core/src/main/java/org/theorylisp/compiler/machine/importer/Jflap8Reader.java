package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;

/** Reads the files of JFLAP 8, in which a machine is a structure of structures, inside those of the editor. */
final class Jflap8Reader {
    private static final Pattern NUMBER = Pattern.compile("_?[0-9]?");

    private final Element machine;
    private final Drawing.Vertices vertices = new Drawing.Vertices();

    private Jflap8Reader(Element machine) {
        this.machine = machine;
    }

    static Drawing read(Element root) {
        Element machine = root;
        for (Element inner : root.descendants()) {
            String type = inner.attribute("type");
            if (inner.name().equals("structure") && !type.endsWith("_panel") && !type.endsWith("_graph")) {
                machine = inner;
                break;
            }
        }
        return new Jflap8Reader(machine).drawing(Drawing.Kind.of(machine.attribute("type"), machine.span()));
    }

    private Drawing drawing(Drawing.Kind kind) {
        for (Element state : items("state_set")) {
            vertices.add(state.textOf("id"), state.textOf("name"), state.span());
        }
        for (Element id : ids("start_state")) {
            vertices.get(id).initial = true;
        }
        for (Element id : ids("final_states")) {
            vertices.get(id).accepting = true;
        }
        Map<List<Object>, String> outputs = outputs(kind);
        String blank = "";
        for (Element symbol : parts("blank_symbol")) {
            blank = symbols(symbol);
        }
        int tapes = 0;
        for (Element transition : items("transition_set")) {
            Drawing.Vertex from = vertices.get(transition.required("from").required("id"));
            Drawing.Vertex to = vertices.get(transition.required("to").required("id"));
            if (kind == Drawing.Kind.TURING) {
                tapes = tapes > 0 ? tapes : tapeCount(transition);
                from.edges.add(new Drawing.Edge(
                        to,
                        byTape(transition, "read", tapes, blank),
                        byTape(transition, "write", tapes, blank),
                        byTape(transition, "move", tapes, ""),
                        "",
                        transition.span()));
            } else {
                String input = symbols(transition.first("input"));
                String output = outputs.getOrDefault(List.of(from, input), symbols(transition.first("output")));
                from.edges.add(new Drawing.Edge(to, List.of(input), List.of(), List.of(), output, transition.span()));
            }
        }
        return vertices.drawing(kind, Math.max(1, tapes), machine.span());
    }

    /** A transducer's outputs are a set of their own. Gives a Mealy machine's, by state and input. */
    private Map<List<Object>, String> outputs(Drawing.Kind kind) {
        Map<List<Object>, String> outputs = new HashMap<>();
        for (Element function : machine.descendants()) {
            Element state = function.first("state");
            if (state != null && function.first("output") != null) {
                Drawing.Vertex vertex = vertices.get(state.required("id"));
                String output = symbols(function.first("output"));
                outputs.put(List.of(vertex, symbols(function.first("input"))), output);
                vertex.output = kind == Drawing.Kind.MOORE ? output : "";
            }
        }
        return outputs;
    }

    private List<Element> parts(String type) {
        List<Element> parts = new ArrayList<>();
        for (Element part : machine.children()) {
            if (part.attribute("type").equals(type) || part.name().equals(type)) {
                parts.add(part);
            }
        }
        return parts;
    }

    private List<Element> items(String type) {
        List<Element> items = new ArrayList<>();
        for (Element part : parts(type)) {
            items.addAll(part.children());
        }
        return items;
    }

    private List<Element> ids(String type) {
        List<Element> ids = new ArrayList<>();
        for (Element part : parts(type)) {
            for (Element inner : part.descendants()) {
                ids.addAll(inner.all("id"));
            }
        }
        return ids;
    }

    private static int tapeCount(Element transition) {
        String count = symbols(transition.first("tapes"));
        return count.isEmpty()
                ? Drawing.tapeCount(
                        String.valueOf(Math.max(1, numbered(transition, "read").size())), transition.span())
                : Drawing.tapeCount(count, transition.span());
    }

    private static List<String> byTape(Element transition, String field, int tapes, String blank) {
        List<String> labels = new ArrayList<>();
        for (Element label : numbered(transition, field)) {
            labels.add(symbols(label).equals(blank) ? "" : symbols(label));
        }
        if (labels.isEmpty()) {
            return Collections.nCopies(tapes, "");
        }
        if (labels.size() != tapes) {
            throw new CompileError(
                    transition.span(),
                    "a transition needs one <" + field + "> for each tape: " + tapes + ", not " + labels.size());
        }
        return labels;
    }

    private static List<Element> numbered(Element transition, String field) {
        List<Element> found = new ArrayList<>();
        for (Element child : transition.children()) {
            if (child.name().startsWith(field)
                    && NUMBER.matcher(child.name().substring(field.length())).matches()) {
                found.add(child);
            }
        }
        found.sort(Comparator.comparing(Element::name));
        return found;
    }

    /** White space is no symbol in JFLAP 8: it only keeps symbols apart. */
    private static String symbols(@Nullable Element label) {
        StringBuilder text = new StringBuilder();
        for (Element inner : label == null ? List.<Element>of() : label.descendants()) {
            inner.text()
                    .codePoints()
                    .filter(point -> !Character.isWhitespace(point))
                    .forEach(text::appendCodePoint);
        }
        return text.toString();
    }
}
