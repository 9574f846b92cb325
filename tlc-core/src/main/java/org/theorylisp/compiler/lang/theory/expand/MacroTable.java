package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Span;

/** Which names are macros. It lasts as long as the program, across files and calls of {@code eval}. */
public final class MacroTable {
    public final Map<String, Macro> own = new LinkedHashMap<>();

    /** The library's macros whose names the program uses for something else. */
    public final Set<String> shadowed = new TreeSet<>();

    /** The names of the library's macros. */
    public static Set<String> libraryNames() {
        return LibraryMacros.NAMES;
    }

    /** Notes the names that the tokens define, and gives the files that they include. */
    public List<Token> scanAhead(List<Token> tokens) {
        List<Token> included = new ArrayList<>();
        for (int i = 0; i + 3 < tokens.size(); i++) {
            if (tokens.get(i).is("(")) {
                Token head = tokens.get(i + 1);
                Token name = tokens.get(head.is("defun") ? i + 3 : i + 2);
                if (head.is("define") || head.is("define-constexpr") || head.is("defun")) {
                    noteDefinition(name.text());
                } else if (head.is("include") && name.isString()) {
                    included.add(name);
                }
            }
        }
        return included;
    }

    void noteDefinition(String name) {
        if (LibraryMacros.NAMES.contains(name)) {
            shadowed.add(name);
        }
    }

    /** Takes back what {@link Macro.ByRules#source} gave. */
    public void restore(String name, String source, Span place) {
        own.put(name, RuleReader.read(source, place));
    }
}
