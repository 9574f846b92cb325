package org.theorylisp.compiler.machine.model;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.source.Span;

/**
 * A grammar of any type, each of whose symbols is one character.
 *
 * @param start the sentential form that derivations start from
 * @param variables as code points; every other symbol is a terminal
 */
public record Grammar(String start, Set<Integer> variables, List<Production> productions) implements Origin {
    /** The left side is never empty. */
    public record Production(String left, String right, Span span) {
        @Override
        public String toString() {
            return left + " → " + (right.isEmpty() ? "λ" : right);
        }
    }

    public Grammar {
        variables = Collections.unmodifiableSet(new TreeSet<>(variables));
        productions = List.copyOf(productions);
    }

    public boolean isVariable(int symbol) {
        return variables.contains(symbol);
    }

    public NavigableSet<Integer> terminals() {
        NavigableSet<Integer> terminals = new TreeSet<>();
        start.codePoints().forEach(terminals::add);
        for (Production production : productions) {
            production.right().codePoints().forEach(terminals::add);
        }
        terminals.removeAll(variables);
        return terminals;
    }

    public boolean isContextFree() {
        return isOneVariable(start) && productions.stream().allMatch(production -> isOneVariable(production.left()));
    }

    private boolean isOneVariable(String form) {
        return Spelling.isOneCharacter(form) && isVariable(form.codePointAt(0));
    }
}
