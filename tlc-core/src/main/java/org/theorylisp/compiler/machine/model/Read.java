package org.theorylisp.compiler.machine.model;

import java.util.List;

/** What a transition asks of a tape. */
public sealed interface Read {
    /** The blank symbol, whatever sign the author has for it. */
    String BLANK = "";

    /** What a Theory Lisp machine reads on the first cell of a one-way tape. */
    String LEFT_END = "\0left-end";

    /** For a Turing machine, this symbol. For a finite one, these characters in a row, which may be none. */
    record Exactly(String text) implements Read {}

    /** Any symbol but this. */
    record Except(String symbol) implements Read {}

    /** Any of two or more symbols. Only a Theory Lisp machine of one tape has it. */
    record OneOf(List<String> symbols) implements Read {
        public OneOf {
            symbols = List.copyOf(symbols);
        }
    }

    /** Any symbol. */
    record Any() implements Read {}

    /** One character between these code points, inclusive. Only a finite automaton has it. */
    record Range(int first, int last) implements Read {}

    /** Any of the choices. The variable then holds the symbol. Only a JFLAP Turing machine of one tape has it. */
    record Binding(List<Read> choices, String variable) implements Read {
        public Binding {
            choices = List.copyOf(choices);
        }
    }
}
