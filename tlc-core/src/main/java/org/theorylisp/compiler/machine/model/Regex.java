package org.theorylisp.compiler.machine.model;

import java.util.List;

/** A regular expression, in no particular notation. */
public sealed interface Regex extends Origin {
    Regex EMPTY_WORD = new Concatenation(List.of());

    /** It matches no word. */
    Regex NOTHING = new Union(List.of());

    static Regex symbol(int point) {
        return new Symbols(List.of(new Read.Range(point, point)));
    }

    /** One character, from any of the ranges. */
    record Symbols(List<Read.Range> ranges) implements Regex {
        public Symbols {
            ranges = List.copyOf(ranges);
        }
    }

    /** The parts, one after another. */
    record Concatenation(List<Regex> parts) implements Regex {
        public Concatenation {
            parts = List.copyOf(parts);
        }
    }

    /** Any of the choices. */
    record Union(List<Regex> choices) implements Regex {
        public Union {
            choices = List.copyOf(choices);
        }
    }

    /** The body, any number of times. */
    record Star(Regex body) implements Regex {}
}
