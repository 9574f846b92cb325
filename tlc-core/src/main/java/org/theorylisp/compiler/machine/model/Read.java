package org.theorylisp.compiler.machine.model;

import java.util.List;

/** What a transition asks of a tape. */
public sealed interface Read {
    /** The blank symbol, whatever sign the author has for it. */
    String BLANK = "";

    /** What a Theory Lisp machine reads on the first cell of a one-way tape. */
    String LEFT_END = "\0left-end";

    /** Whether it holds for the symbol under a head. */
    boolean fits(String symbol);

    /** The test alone, if it is a {@link Binding} of one choice. */
    default Read unbound() {
        return this instanceof Binding binding && binding.choices().size() == 1
                ? binding.choices().get(0)
                : this;
    }

    /** For a Turing machine, this symbol. For a finite one, these characters in a row, which may be none. */
    record Exactly(String text) implements Read {
        @Override
        public boolean fits(String symbol) {
            return text.equals(symbol);
        }
    }

    /** Any symbol but this. */
    record Except(String symbol) implements Read {
        @Override
        public boolean fits(String other) {
            return !symbol.equals(other);
        }
    }

    /** Any of two or more symbols. Only a Theory Lisp machine of one tape has it. */
    record OneOf(List<String> symbols) implements Read {
        public OneOf {
            symbols = List.copyOf(symbols);
        }

        @Override
        public boolean fits(String symbol) {
            return symbols.contains(symbol);
        }
    }

    /** Any symbol. */
    record Any() implements Read {
        @Override
        public boolean fits(String symbol) {
            return true;
        }
    }

    /** One character between these code points, inclusive. Only a finite automaton has it. */
    record Range(int first, int last) implements Read {
        @Override
        public boolean fits(String symbol) {
            return Spelling.isOneCharacter(symbol) && symbol.codePointAt(0) >= first && symbol.codePointAt(0) <= last;
        }
    }

    /** Any of the choices. The variable then holds the symbol. Only a JFLAP Turing machine of one tape has it. */
    record Binding(List<Read> choices, String variable) implements Read {
        public Binding {
            choices = List.copyOf(choices);
        }

        @Override
        public boolean fits(String symbol) {
            return choices.stream().anyMatch(choice -> choice.fits(symbol));
        }
    }
}
