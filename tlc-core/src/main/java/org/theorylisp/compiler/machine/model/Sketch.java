package org.theorylisp.compiler.machine.model;

import java.util.List;

/** A JFLAP machine as its author drew it, with any choices that it has. The start state comes first. */
public record Sketch(Kind kind, List<Circle> states, List<Arc> arcs) {
    /** What the labels mean. */
    public enum Kind {
        ACCEPTOR,
        TRANSDUCER,
        TURING
    }

    /** A state. Only a Moore machine's has an output. */
    public record Circle(String name, boolean accepting, String output) {}

    /** A transition, between indexes into the states. The lists have a label for each tape, empty for lambda or blank. */
    public record Arc(int from, int to, List<String> reads, List<String> writes, List<String> moves, String output) {}
}
