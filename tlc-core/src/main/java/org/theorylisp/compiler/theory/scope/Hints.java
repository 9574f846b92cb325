package org.theorylisp.compiler.theory.scope;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.compiler.theory.library.Library;

/** What to suggest if a name turns out to be unbound. */
final class Hints {
    /** A search takes time in the number of names, so a program full of unknown ones gets only so many. */
    private static final int MOST_SEARCHES = 50;

    private final Facts facts;
    private final boolean wholeProgram;
    private final Map<String, @Nullable String> nearNames = new HashMap<>();

    /** Only in a whole program can a name be known to be defined nowhere. */
    Hints(Facts facts, boolean wholeProgram) {
        this.facts = facts;
        this.wholeProgram = wholeProgram;
    }

    @Nullable
    String forUnbound(Reference reference) {
        String name = reference.name;
        if (reference.guess != null) {
            return "a procedure that outlives the call that made it sees only what it captures: add [" + name + "]";
        }
        Global global = facts.global(name);
        if (!wholeProgram
                || global.definitions > 0
                || !global.bindings.isEmpty()
                || Reference.argumentNumber(name) > 0) {
            return null;
        }
        if (!nearNames.containsKey(name) && nearNames.size() < MOST_SEARCHES) {
            List<String> candidates = Library.names();
            candidates.addAll(facts.otherNames);
            for (Global other : facts.globals.values()) {
                if (other.definitions > 0 || !other.bindings.isEmpty()) {
                    candidates.add(other.name);
                }
            }
            nearNames.put(name, NearName.hint(name, candidates));
        }
        return nearNames.get(name);
    }
}
