package org.theorylisp.compiler.machine.algorithms;

import java.util.List;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Regex;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.Span;

/**
 * Makes an NFA of a regular expression, from the outside in: an arc that is labelled with an expression is replaced by
 * arcs for its parts. A union takes no new state, and a star one, so the size is linear in the expression's.
 */
public final class RegexAutomaton {
    private static final Read LAMBDA = new Read.Exactly("");

    private final AutomatonBuilder builder;

    private RegexAutomaton(Span span) {
        builder = new AutomatonBuilder(span);
    }

    public static StateMachine of(String name, Regex regex, Span span) {
        RegexAutomaton construction = new RegexAutomaton(span);
        int start = construction.builder.addState();
        int end = construction.builder.addState("final");
        construction.connect(start, regex, end);
        return construction.builder.machine(name, end, regex);
    }

    /** No new arc leads into {@code from} or out of {@code to}, unless they are one state, so both may be shared. */
    private void connect(int from, Regex regex, int to) {
        if (regex instanceof Regex.Symbols symbols) {
            for (Read.Range range : symbols.ranges()) {
                builder.addArc(
                        from,
                        range.first() == range.last() ? new Read.Exactly(Character.toString(range.first())) : range,
                        to);
            }
        } else if (regex instanceof Regex.Union union) {
            for (Regex choice : union.choices()) {
                connect(from, choice, to);
            }
        } else if (regex instanceof Regex.Star star) {
            int middle = builder.addState();
            builder.addArc(from, LAMBDA, middle);
            connect(middle, star.body(), middle);
            builder.addArc(middle, LAMBDA, to);
        } else {
            chain(from, ((Regex.Concatenation) regex).parts(), to);
        }
    }

    private void chain(int from, List<Regex> parts, int to) {
        if (parts.isEmpty()) {
            builder.addArc(from, LAMBDA, to);
        }
        int last = from;
        for (int i = 0; i < parts.size(); i++) {
            int next = i == parts.size() - 1 ? to : builder.addState();
            connect(last, parts.get(i), next);
            last = next;
        }
    }
}
