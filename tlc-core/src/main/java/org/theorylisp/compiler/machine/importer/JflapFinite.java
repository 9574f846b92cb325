package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Nfa;
import org.theorylisp.compiler.machine.model.Nfa.Arc;
import org.theorylisp.compiler.machine.model.Nfa.Place;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;

/** Gives the labels of a JFLAP finite automaton or transducer their meaning. */
final class JflapFinite {
    private static final int MOST_ARCS = 1_000_000;
    private static final int LONGEST_NAMED_PREFIX = 24;
    private static final Set<String> TYPED_LAMBDAS = Set.of("\u03bb", "\u03b5", "\u039b", "\u03f5");

    private final Drawing drawing;
    private final List<Place> places = new ArrayList<>();
    private final List<Finding> warnings;
    private int arcCount;

    private JflapFinite(Drawing drawing, List<Finding> warnings) {
        this.drawing = drawing;
        this.warnings = warnings;
    }

    static Nfa translate(Drawing drawing, List<Finding> warnings) {
        return new JflapFinite(drawing, warnings).nfa();
    }

    private Nfa nfa() {
        Map<Drawing.Vertex, Integer> numbers = new HashMap<>();
        for (Drawing.Vertex vertex : drawing.states()) {
            numbers.put(vertex, places.size());
            String output = drawing.kind() == Drawing.Kind.MOORE ? vertex.output : "";
            // A transducer succeeds in any state.
            places.add(new Place(vertex.name, false, vertex.accepting || isTransducer(), output, new HashMap<>()));
        }
        for (int from = 0; from < drawing.states().size(); from++) {
            for (Drawing.Edge edge : drawing.states().get(from).edges) {
                add(places.get(from), edge, Objects.requireNonNull(numbers.get(edge.to())));
            }
        }
        return new Nfa(List.copyOf(places), isTransducer());
    }

    private boolean isTransducer() {
        return drawing.kind() != Drawing.Kind.FINITE;
    }

    private void add(Place from, Drawing.Edge edge, int to) {
        String label = edge.reads().get(0);
        String output = drawing.kind() == Drawing.Kind.MEALY ? edge.output() : "";
        int[] points = label.codePoints().toArray();
        int[] range = label.substring(label.indexOf('[') + 1).codePoints().toArray();
        if (!isTransducer() && label.contains("[") && range.length >= 3) {
            addRange(from, edge, range, to);
            return;
        }
        warnOfLiteral(label, edge.span());
        Place place = from;
        for (int i = 0; i + 1 < points.length; i++) {
            link(place, points[i], new Arc(places.size(), ""), edge);
            String prefix = new String(points, 0, Math.min(i + 1, LONGEST_NAMED_PREFIX));
            place = new Place(from.name() + "-" + prefix, true, false, "", new HashMap<>());
            places.add(place);
        }
        link(place, points.length == 0 ? Nfa.LAMBDA : points[points.length - 1], new Arc(to, output), edge);
    }

    /** JFLAP looks only at the first and third characters after the bracket. */
    private void addRange(Place from, Drawing.Edge edge, int[] range, int to) {
        String label = edge.reads().get(0);
        String understood = "[" + Character.toString(range[0]) + "-" + Character.toString(range[2]) + "]";
        if (!label.equals(understood)) {
            warn(
                    edge.span(),
                    "JFLAP reads " + Spelling.shown(label) + " as the range " + Spelling.shown(understood),
                    null);
        }
        for (int point = range[0]; point <= range[2]; point++) {
            if (Character.getType(point) != Character.SURROGATE) {
                link(from, point, new Arc(to, ""), edge);
            }
        }
    }

    private void link(Place from, int symbol, Arc arc, Drawing.Edge edge) {
        if (++arcCount > MOST_ARCS) {
            throw new CompileError(edge.span(), "the labels go past the limit of " + MOST_ARCS + " characters in all");
        }
        from.arcs().computeIfAbsent(symbol, first -> new ArrayList<>(1)).add(arc);
    }

    private void warnOfLiteral(String label, Span place) {
        if (TYPED_LAMBDAS.contains(label)) {
            warn(
                    place,
                    "JFLAP reads " + Spelling.shown(label) + " as an ordinary letter, and so does tlc",
                    "for a move that reads nothing, leave the label empty");
        } else if (label.length() > 2 && (label.indexOf(',', 1) > 0 || label.indexOf('|', 1) > 0)) {
            warn(
                    place,
                    "JFLAP reads " + Spelling.shown(label) + " as " + label.codePointCount(0, label.length())
                            + " characters in a row, and so does tlc",
                    "for a choice, draw one transition for each symbol");
        } else if (!label.strip().equals(label)) {
            warn(place, "JFLAP reads the white space in " + Spelling.shown(label) + " as input, and so does tlc", null);
        }
    }

    private void warn(Span place, String message, @Nullable String hint) {
        warnings.add(new Finding(place, "literal-label", message, hint));
    }
}
