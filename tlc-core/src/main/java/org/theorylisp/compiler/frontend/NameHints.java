package org.theorylisp.compiler.frontend;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.NearName;

/** Suggests names for misspelt ones. A search takes time in the number of names, so a program gets only so many. */
public final class NameHints {
    private final Map<String, Hint.@Nullable Advice> found = new HashMap<>();
    private int searchesLeft;

    public NameHints(int searches) {
        searchesLeft = searches;
    }

    /** For candidates that depend on the place. */
    public Hint.@Nullable Advice search(String name, Supplier<Iterable<String>> candidates) {
        return searchesLeft-- > 0 ? NearName.advice(name, candidates.get()) : null;
    }

    /** Searches once for each name. */
    public Hint.@Nullable Advice of(String name, Supplier<Iterable<String>> candidates) {
        if (!found.containsKey(name)) {
            found.put(name, search(name, candidates));
        }
        return found.get(name);
    }
}
