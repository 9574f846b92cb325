package org.theorylisp.compiler.frontend.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/** A pattern and the template that replaces what it matches. */
public final class Rule {
    private final Datum.Group pattern;
    private final Datum template;
    private final Set<String> literals;
    private final Dialect dialect;

    /** The pattern's first item stands for the macro's name, and is ignored. */
    public Rule(Datum.Group pattern, Datum template, Set<String> literals, Dialect dialect) {
        this.pattern = withoutName(pattern);
        this.template = template;
        this.literals = literals;
        this.dialect = dialect;
    }

    /** Null if the call does not match. What comes from the template is placed at {@code output}. */
    public @Nullable Datum apply(Datum.Group call, Span output) {
        Map<String, Capture> captures = new HashMap<>();
        return match(pattern, withoutName(call), captures)
                ? new Transcriber(dialect, call.span(), output).fill(template, captures)
                : null;
    }

    private static Datum.Group withoutName(Datum.Group group) {
        return new Datum.Group(
                "(",
                group.items()
                        .subList(
                                Math.min(1, group.items().size()), group.items().size()),
                group.span());
    }

    private boolean isVariable(Datum.Leaf leaf) {
        return leaf.isName() && !leaf.isEllipsis() && !literals.contains(leaf.text());
    }

    private boolean match(Datum expected, Datum actual, Map<String, Capture> captures) {
        if (expected instanceof Datum.Group group) {
            return actual instanceof Datum.Group other
                    && group.opener().equals(other.opener())
                    && matchItems(group, 0, other.items(), captures);
        }
        Datum.Leaf leaf = (Datum.Leaf) expected;
        if (isVariable(leaf)) {
            captures.put(leaf.text(), new Capture(0, actual, List.of()));
            return true;
        }
        return actual instanceof Datum.Leaf other && other.text().equals(leaf.text());
    }

    private boolean matchItems(Datum.Group group, int from, List<Datum> actual, Map<String, Capture> captures) {
        int next = 0;
        for (int i = from; i < group.items().size(); i++) {
            if (group.repeats(i)) {
                return matchRepeats(group, i, actual.subList(next, actual.size()), captures);
            }
            if (next == actual.size() || !match(group.items().get(i), actual.get(next++), captures)) {
                return false;
            }
        }
        return next == actual.size();
    }

    /** Takes as many repeats as leave a match for the rest of the pattern. */
    private boolean matchRepeats(Datum.Group group, int index, List<Datum> actual, Map<String, Capture> captures) {
        Datum repeated = group.items().get(index);
        List<Map<String, Capture>> rounds = new ArrayList<>();
        for (Datum item : actual) {
            Map<String, Capture> round = new HashMap<>();
            if (!match(repeated, item, round)) {
                break;
            }
            rounds.add(round);
        }
        for (int count = rounds.size(); count >= (dialect == Dialect.LENIENT ? 1 : 0); count--) {
            if (matchItems(group, index + 2, actual.subList(count, actual.size()), captures)) {
                combine(repeated, 1, rounds.subList(0, count), captures);
                return true;
            }
        }
        return false;
    }

    private void combine(Datum part, int depth, List<Map<String, Capture>> rounds, Map<String, Capture> captures) {
        if (part instanceof Datum.Group group) {
            for (int i = 0; i < group.items().size(); i++) {
                combine(group.items().get(i), depth + (group.repeats(i) ? 1 : 0), rounds, captures);
            }
        } else if (part instanceof Datum.Leaf leaf && isVariable(leaf)) {
            List<Capture> repeats = new ArrayList<>();
            for (Map<String, Capture> round : rounds) {
                repeats.add(round.get(leaf.text()));
            }
            captures.put(leaf.text(), new Capture(depth, null, repeats));
        }
    }
}
