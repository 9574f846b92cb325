package org.theorylisp.compiler.theory.parse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.theory.syntax.Token;

/** Which names are macros. It lasts as long as the program, across files and calls of {@code eval}. */
public final class MacroTable {
    private final Map<String, Macro> own = new LinkedHashMap<>();
    private final Set<String> givenWay = new TreeSet<>();

    public Map<String, Macro> own() {
        return own;
    }

    /** The library's macros whose names the program uses for something else. */
    public Set<String> givenWay() {
        return givenWay;
    }

    /** Notes the names that the top level defines, and gives the files that it includes. */
    public List<Token> scanAhead(List<Token> tokens) {
        List<Token> included = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i + 3 < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.opens() && depth++ == 0) {
                Token head = tokens.get(i + 1);
                Token name = tokens.get(head.is("defun") ? i + 3 : i + 2);
                if ((head.is("define") || head.is("define-constexpr") || head.is("defun"))
                        && LibraryMacros.NAMES.contains(name.text())) {
                    givenWay.add(name.text());
                } else if (head.is("include") && name.isString()) {
                    included.add(name);
                }
            } else if (token.closes()) {
                depth = Math.max(0, depth - 1);
            }
        }
        return included;
    }

    /** Takes back what {@link Macro.ByRules#source} gave. */
    public void restore(String name, String source, Span place) {
        own.put(name, RuleReader.read(source, place));
    }
}
