package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Span;

/** A JFLAP finite automaton or transducer whose arcs each read one character, or none. */
final class Nfa {
    /** The symbol of an arc that reads nothing. */
    static final int LAMBDA = -1;

    private static final int MOST_ARCS = 1_000_000;
    private static final int LONGEST_NAMED_PREFIX = 24;
    private static final Set<String> TYPED_LAMBDAS = Set.of("\u03bb", "\u03b5", "\u039b", "\u03f5");

    final Drawing drawing;

    /** The drawing's states in their order, then the places inside labels. */
    final List<Place> places = new ArrayList<>();

    private final List<Finding> warnings;
    private int arcCount;

    /** A state, or a place between two characters of a label, which has no vertex. */
    record Place(String name, Drawing.@Nullable Vertex vertex, List<Arc> arcs) {}

    /** The target is an index into {@link #places}. */
    record Arc(int symbol, int target, String output) {}

    Nfa(Drawing drawing, List<Finding> warnings) {
        this.drawing = drawing;
        this.warnings = warnings;
        Map<Drawing.Vertex, Integer> numbers = new HashMap<>();
        for (Drawing.Vertex vertex : drawing.states()) {
            numbers.put(vertex, places.size());
            places.add(new Place(vertex.name, vertex, new ArrayList<>()));
        }
        for (int from = 0; from < drawing.states().size(); from++) {
            for (Drawing.Edge edge : drawing.states().get(from).edges) {
                add(places.get(from), edge, Objects.requireNonNull(numbers.get(edge.to())));
            }
        }
    }

    boolean isTransducer() {
        return drawing.kind() != Drawing.Kind.FINITE;
    }

    /** A transducer succeeds in any state. */
    boolean accepts(int place) {
        Drawing.Vertex vertex = places.get(place).vertex();
        return vertex != null && (vertex.accepting || isTransducer());
    }

    /** What a Moore machine prints on entering the place. */
    String outputOf(int place) {
        Drawing.Vertex vertex = places.get(place).vertex();
        return vertex != null && drawing.kind() == Drawing.Kind.MOORE ? vertex.output : "";
    }

    boolean isDeterministic() {
        for (Place place : places) {
            Set<Integer> symbols = new HashSet<>(Set.of(LAMBDA));
            for (Arc arc : place.arcs()) {
                if (!symbols.add(arc.symbol())) {
                    return false;
                }
            }
        }
        return true;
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
            link(place, new Arc(points[i], places.size(), ""), edge);
            String prefix = new String(points, 0, Math.min(i + 1, LONGEST_NAMED_PREFIX));
            place = new Place(from.name() + "-" + prefix, null, new ArrayList<>());
            places.add(place);
        }
        link(place, new Arc(points.length == 0 ? LAMBDA : points[points.length - 1], to, output), edge);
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
                link(from, new Arc(point, to, ""), edge);
            }
        }
    }

    private void link(Place from, Arc arc, Drawing.Edge edge) {
        if (++arcCount > MOST_ARCS) {
            throw new CompileError(edge.span(), "the labels go past the limit of " + MOST_ARCS + " characters in all");
        }
        from.arcs().add(arc);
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
