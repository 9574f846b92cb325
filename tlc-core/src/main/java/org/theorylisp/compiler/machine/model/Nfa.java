package org.theorylisp.compiler.machine.model;

import java.util.List;
import java.util.Map;

/**
 * A finite automaton or transducer whose arcs each read one character, or none.
 *
 * @param places the author's states, the start first, and then the places inside labels
 */
public record Nfa(List<Place> places, boolean transducer) {
    /** The symbol of an arc that reads nothing. */
    public static final int LAMBDA = -1;

    /**
     * A state, or a place between two characters of a label.
     *
     * @param output what a Moore machine prints on entering it
     * @param arcs by the code point that they read, in the author's order
     */
    public record Place(
            String name, boolean insideLabel, boolean accepting, String output, Map<Integer, List<Arc>> arcs) {
        public List<Arc> reading(int symbol) {
            return arcs.getOrDefault(symbol, List.of());
        }
    }

    /** The target is an index into the places. */
    public record Arc(int target, String output) {}

    public boolean isDeterministic() {
        for (Place place : places) {
            for (Map.Entry<Integer, List<Arc>> arcs : place.arcs().entrySet()) {
                if (arcs.getKey() == LAMBDA || arcs.getValue().size() > 1) {
                    return false;
                }
            }
        }
        return true;
    }
}
