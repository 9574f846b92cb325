package org.theorylisp.compiler.frontend.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;

/** Fills in a template. */
final class Transcriber {
    private final Dialect dialect;
    private final Span call;
    private final Span output;

    Transcriber(Dialect dialect, Span call, Span output) {
        this.dialect = dialect;
        this.call = call;
        this.output = output;
    }

    Datum fill(Datum template, Map<String, Capture> captures) {
        if (template instanceof Datum.Leaf leaf) {
            Capture capture = captures.get(leaf.text());
            if (capture == null) {
                return new Datum.Leaf(leaf.text(), leaf.isName(), output);
            }
            if (capture.datum() == null) {
                throw Errors.ELLIPSIS_DEPTH.at(call, leaf.text(), leaf.span().position());
            }
            return capture.datum();
        }
        Datum.Group group = (Datum.Group) template;
        List<Datum> items = new ArrayList<>();
        for (int i = 0; i < group.items().size(); i++) {
            Datum item = group.items().get(i);
            int ellipses = 0;
            if (group.repeats(i) && !variables(item, captures).isEmpty()) {
                for (; group.repeats(i); i++) {
                    ellipses++;
                }
            }
            repeat(item, ellipses, captures, items);
        }
        return new Datum.Group(group.opener(), items, output);
    }

    private void repeat(Datum item, int ellipses, Map<String, Capture> captures, List<Datum> into) {
        if (ellipses == 0) {
            into.add(fill(item, captures));
            return;
        }
        Map<String, Capture> repeating = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> variable : variables(item, captures).entrySet()) {
            Capture capture = Objects.requireNonNull(captures.get(variable.getKey()));
            if (capture.depth() > 0) {
                repeating.put(variable.getKey(), capture);
            }
        }
        preferDeepEnough(item, repeating, captures);
        if (repeating.isEmpty()) {
            if (dialect == Dialect.BY_EXAMPLE) {
                throw Errors.STRAY_ELLIPSIS.at(call, item.span().position());
            }
            into.add(fill(item, captures));
            return;
        }
        int count = commonLength(repeating);
        for (int i = 0; i < count; i++) {
            Map<String, Capture> round = new HashMap<>(captures);
            for (Map.Entry<String, Capture> variable : repeating.entrySet()) {
                round.put(variable.getKey(), variable.getValue().repeats().get(i));
            }
            repeat(item, ellipses == 1 && needsFlattening(item, round) ? 1 : ellipses - 1, round, into);
        }
    }

    /**
     * A variable whose depth the item's own ellipses use up is left to them, if the lengths show that it does not go
     * with the others: in {@code ((k v ...) ...)}, a flat {@code v} is then repeated whole for each {@code k}.
     */
    private static void preferDeepEnough(Datum item, Map<String, Capture> repeating, Map<String, Capture> captures) {
        Map<String, Integer> nesting = variables(item, captures);
        List<String> shallow = new ArrayList<>();
        for (Map.Entry<String, Capture> variable : repeating.entrySet()) {
            if (variable.getValue().depth() <= nesting.getOrDefault(variable.getKey(), 0)
                    && !hasDeeperNeighbour(item, variable.getKey(), captures)) {
                shallow.add(variable.getKey());
            }
        }
        if (shallow.size() < repeating.size()) {
            for (String name : shallow) {
                repeating.remove(name);
            }
        }
    }

    /** Whether the variable shares an inner ellipsis with a deeper one, which can drive that ellipsis instead. */
    private static boolean hasDeeperNeighbour(Datum item, String name, Map<String, Capture> captures) {
        if (!(item instanceof Datum.Group group)) {
            return false;
        }
        int depth = Objects.requireNonNull(captures.get(name)).depth();
        for (int i = 0; i < group.items().size(); i++) {
            Set<String> together = variables(group.items().get(i), captures).keySet();
            for (String other : group.repeats(i) && together.contains(name) ? together : Set.<String>of()) {
                if (Objects.requireNonNull(captures.get(other)).depth() > depth) {
                    return true;
                }
            }
            if (hasDeeperNeighbour(group.items().get(i), name, captures)) {
                return true;
            }
        }
        return false;
    }

    private boolean needsFlattening(Datum item, Map<String, Capture> round) {
        if (dialect == Dialect.LENIENT) {
            for (Map.Entry<String, Integer> variable : variables(item, round).entrySet()) {
                if (Objects.requireNonNull(round.get(variable.getKey())).depth() > variable.getValue()) {
                    return true;
                }
            }
        }
        return false;
    }

    private int commonLength(Map<String, Capture> repeating) {
        Map.Entry<String, Capture> first = repeating.entrySet().iterator().next();
        int length = first.getValue().repeats().size();
        for (Map.Entry<String, Capture> other : repeating.entrySet()) {
            int otherLength = other.getValue().repeats().size();
            if (otherLength != length) {
                throw Errors.UNEQUAL_REPEATS.at(call, first.getKey(), other.getKey(), length, otherLength);
            }
        }
        return length;
    }

    /** The pattern variables in an item, each with the fewest ellipses that it stands under there. */
    private static Map<String, Integer> variables(Datum item, Map<String, Capture> captures) {
        Map<String, Integer> found = new LinkedHashMap<>();
        collect(item, 0, captures, found);
        return found;
    }

    private static void collect(Datum item, int nesting, Map<String, Capture> captures, Map<String, Integer> found) {
        if (item instanceof Datum.Group group) {
            for (int i = 0; i < group.items().size(); i++) {
                int ellipses = 0;
                while (group.repeats(i + ellipses)) {
                    ellipses++;
                }
                collect(group.items().get(i), nesting + ellipses, captures, found);
            }
        } else if (item instanceof Datum.Leaf leaf && captures.containsKey(leaf.text())) {
            found.put(leaf.text(), Math.min(nesting, found.getOrDefault(leaf.text(), nesting)));
        }
    }
}
