package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Span;

/**
 * A JFLAP machine of any version, with its labels as they were typed.
 *
 * @param states the start state first
 */
record Drawing(Kind kind, int tapes, List<Vertex> states, Span span) {
    private static final int MOST_TAPES = 5;

    /** The kinds that can be imported. */
    enum Kind {
        FINITE,
        MEALY,
        MOORE,
        TURING;

        /** Takes the type that any version of JFLAP writes. */
        static Kind of(String type, Span place) {
            return switch (type) {
                case "fa", "fsa" -> FINITE;
                case "mealy", "mealy_machine" -> MEALY;
                case "moore", "moore_machine" -> MOORE;
                case "turing", "turingbb" -> TURING;
                case "pda" -> throw unsupported(place, "pushdown automata");
                case "block_tm" -> throw unsupported(place, "building blocks");
                case "grammar" -> throw noMachine(place, "a grammar");
                case "re", "regex" -> throw noMachine(place, "a regular expression");
                case "lsystem" -> throw noMachine(place, "an L-system");
                default -> throw noMachine(place, "something of the type " + Spelling.shown(type));
            };
        }

        private static CompileError noMachine(Span place, String found) {
            return new CompileError(place, "this JFLAP file holds " + found + ", not a machine");
        }
    }

    /** A state, which is equal only to itself. */
    static final class Vertex {
        final String name;
        final Span span;
        final List<Edge> edges = new ArrayList<>();
        boolean initial;
        boolean accepting;
        String output = "";

        Vertex(String name, Span span) {
            this.name = name;
            this.span = span;
        }
    }

    /** The lists have an item for each tape. Only a Turing machine writes and moves. An empty label is lambda or blank. */
    record Edge(Vertex to, List<String> reads, List<String> writes, List<String> moves, String output, Span span) {
        /** Where the file gives no move, JFLAP goes right. */
        Edge {
            moves = moves.stream().map(move -> move.isBlank() ? "R" : move).toList();
        }
    }

    /** The states of a file that is being read. */
    static final class Vertices {
        private final Map<String, Vertex> byId = new LinkedHashMap<>();

        Vertex add(String id, String name, Span place) {
            Vertex vertex = new Vertex(name.isBlank() ? "q" + id.strip() : name, place);
            if (id.isBlank()) {
                throw new CompileError(place, "this state has no id");
            }
            if (byId.put(id.strip(), vertex) != null) {
                throw new CompileError(place, "two states have the id " + Spelling.shown(id));
            }
            return vertex;
        }

        /** The state whose id the element holds. */
        Vertex get(Element id) {
            Vertex vertex = byId.get(id.text().strip());
            if (vertex == null) {
                throw new CompileError(
                        id.span(),
                        "there is no state with the id "
                                + Spelling.shown(id.text().strip()));
            }
            return vertex;
        }

        Drawing drawing(Kind kind, int tapes, Span place) {
            List<Vertex> states = new ArrayList<>();
            for (Vertex vertex : byId.values()) {
                if (vertex.initial && !states.isEmpty() && states.get(0).initial) {
                    throw new CompileError(
                            vertex.span,
                            "both " + Spelling.shown(states.get(0).name) + " and " + Spelling.shown(vertex.name)
                                    + " are marked as the start state");
                }
                states.add(vertex.initial ? 0 : states.size(), vertex);
            }
            if (states.isEmpty() || !states.get(0).initial) {
                throw new CompileError(
                        place, "this machine has no start state", "in JFLAP, right-click a state and tick Initial");
            }
            return new Drawing(kind, tapes, states, place);
        }
    }

    static int tapeCount(String text, Span place) {
        for (int count = 1; count <= MOST_TAPES; count++) {
            if (text.strip().equals(String.valueOf(count))) {
                return count;
            }
        }
        throw new CompileError(
                place, "a machine has 1 to " + MOST_TAPES + " tapes, not " + Spelling.shown(text.strip()));
    }

    static CompileError unsupported(Span place, String what) {
        return new CompileError(
                place,
                what + " are not supported",
                "tlc imports finite automata, Mealy and Moore machines, and deterministic Turing machines");
    }
}
