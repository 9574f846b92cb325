package org.theorylisp.compiler.lang.theory.lower;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.NearName;

/** What to suggest if a name turns out to be unbound. */
final class Hints {
    /** A search takes time in the number of names, so a program full of unknown ones gets only so many. */
    private static final int MOST_SEARCHES = 50;

    private final SymbolTable table;
    private final boolean wholeProgram;
    private final Map<String, Hint.@Nullable Advice> nearNames = new HashMap<>();

    /** Only in a whole program can a name be known to be defined nowhere. */
    Hints(SymbolTable table, boolean wholeProgram) {
        this.table = table;
        this.wholeProgram = wholeProgram;
    }

    @Nullable
    String forUnbound(Reference reference) {
        String name = reference.name;
        // Sound programs carry these two for their run-time errors, so they stay out of the catalogue.
        if (reference.guess != null) {
            return "a procedure that outlives the call that made it sees only what it captures: add [" + name + "]";
        }
        if (Reference.argumentNumber(name) > 0) {
            return "inside another PN expression, one is given as many arguments as its prefix arity, which `{\\2 ...}` sets to 2";
        }
        Hint.Advice advice = forMistake(name);
        return advice == null ? null : advice.text();
    }

    private Hint.@Nullable Advice forMistake(String name) {
        if (MacroTable.libraryNames().contains(name)) {
            return Hint.MACRO_AS_VALUE.of(name);
        }
        if (name.startsWith("'") || name.equals("quote")) {
            return Hint.NO_QUOTE.of();
        }
        Global global = table.global(name);
        if (!wholeProgram || global.definitions > 0 || !global.bindings.isEmpty()) {
            return null;
        }
        if (!nearNames.containsKey(name) && nearNames.size() < MOST_SEARCHES) {
            List<String> candidates = Library.names();
            candidates.addAll(table.otherNames);
            candidates.addAll(Lexer.KEYWORDS);
            candidates.addAll(MacroTable.libraryNames());
            for (Global other : table.globals.values()) {
                if (other.definitions > 0 || !other.bindings.isEmpty()) {
                    candidates.add(other.name);
                }
            }
            nearNames.put(name, NearName.advice(name, candidates));
        }
        return nearNames.get(name);
    }
}
