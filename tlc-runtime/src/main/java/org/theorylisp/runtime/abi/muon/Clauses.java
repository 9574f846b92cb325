package org.theorylisp.runtime.abi.muon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/**
 * A program's facts and rules. A goal whose module is known comes as a pair of a <i>key</i>, a symbol that starts with a
 * space, and the goal itself; any other is sought by its bare name in all modules.
 */
final class Clauses {
    /** Below this many clauses, trying each is as quick as an index. */
    private static final int FEWEST_INDEXED = 8;

    private final Group all = new Group();

    /** Those that start with no name, which any goal may match. */
    private final Group nameless = new Group();

    private final Map<Object, Group> named = new HashMap<>();

    /** Its head and its list of goals are templates. */
    record Clause(int variables, Object head, Object goals) {}

    /** Clauses in source order. */
    static final class Group {
        final List<Clause> clauses = new ArrayList<>();

        /** Null unless each clause's first argument is an atom. */
        private @Nullable Map<Object, List<Clause>> byFirstArgument = new HashMap<>();

        private void add(Clause clause, Object firstArgument) {
            clauses.add(clause);
            if (!isIndexable(firstArgument)) {
                byFirstArgument = null;
            } else if (byFirstArgument != null) {
                byFirstArgument.putIfAbsent(firstArgument, new ArrayList<>(1));
                byFirstArgument.get(firstArgument).add(clause);
            }
        }

        List<Clause> candidates(Object firstArgument) {
            return byFirstArgument != null && clauses.size() >= FEWEST_INDEXED && isIndexable(firstArgument)
                    ? byFirstArgument.getOrDefault(firstArgument, List.of())
                    : clauses;
        }

        private static boolean isIndexable(Object term) {
            return term instanceof Symbol || term instanceof Long || term instanceof Text;
        }
    }

    /** Each item is {@code (key name first-argument variable-count head goals)}, with {@code ()} for what is not fixed. */
    Clauses(Object list) {
        for (Object item : Pair.items(list, "clauses")) {
            Object[] parts = Pair.items(item, "clause");
            Clause clause = new Clause(((Long) parts[3]).intValue(), parts[4], parts[5]);
            all.add(clause, Atom.NULL);
            if (parts[0] instanceof Symbol) {
                groupFor(parts[0]).add(clause, parts[2]);
                groupFor(parts[1]).add(clause, parts[2]);
            } else {
                nameless.add(clause, Atom.NULL);
                for (Group group : named.values()) {
                    group.add(clause, Atom.NULL);
                }
            }
        }
    }

    static boolean isKey(Object term) {
        return term instanceof Symbol symbol && symbol.name().startsWith(" ");
    }

    private Group groupFor(Object name) {
        Group group = named.get(name);
        if (group == null) {
            group = new Group();
            for (Clause clause : nameless.clauses) {
                group.add(clause, Atom.NULL);
            }
            named.put(name, group);
        }
        return group;
    }

    boolean defines(Object name) {
        return named.containsKey(name);
    }

    /** Those that may match a goal with this key, or one that starts with this term. */
    Group startingWith(Object start) {
        return start instanceof Symbol ? named.getOrDefault(start, nameless) : all;
    }
}
