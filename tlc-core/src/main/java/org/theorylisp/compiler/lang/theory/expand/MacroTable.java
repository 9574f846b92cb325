package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Testing;

/** Which names are macros. It lasts as long as the program, across files and calls of {@code eval}. */
public final class MacroTable {

    /** Macros that came after programs could use their names, and so give way to any sign of a variable. */
    private static final Set<String> LATECOMERS =
            Set.of("let*", RecordParser.KEYWORD, "define-test", RegexMacro.KEYWORD);

    boolean keepsTests;

    public final Map<String, Macro> own = new LinkedHashMap<>();

    /** The library's macros whose names the program uses for something else. */
    public final Set<String> shadowed = new TreeSet<>();

    /** The names of the library's macros. */
    public static Set<String> libraryNames() {
        return LibraryMacros.NAMES;
    }

    /** Notes the names that the tokens define, and gives the files that they include. */
    public List<Token> scanAhead(List<Token> tokens) {
        keepsTests |= tokens.get(0).is(Testing.REQUEST);
        noteVariables(tokens);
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

    /** Scope is dynamic, so a variable that is bound or set anywhere may be called anywhere. */
    private void noteVariables(List<Token> tokens) {
        for (int i = 2; i < tokens.size(); i++) {
            String name = tokens.get(i).text();
            if (LATECOMERS.contains(name) && (tokens.get(i - 1).is("set!") || isBound(tokens, i))) {
                shadowed.add(name);
            }
        }
    }

    /** Whether the name stands in a list of parameters, or starts a binding of {@code let}. */
    private static boolean isBound(List<Token> tokens, int index) {
        int group = index;
        while (group > 0 && tokens.get(group).kind() == Token.Kind.NAME) {
            group--;
        }
        if (group == 0 || !tokens.get(group).is("(")) {
            return false;
        }
        Token before = tokens.get(group - 1);
        if (before.is("lambda") || before.is("defun")) {
            return true;
        }
        int list = group - 1;
        for (int depth = 0; list > 0 && (depth > 0 || tokens.get(list).is(")")); list--) {
            depth += tokens.get(list).closes() ? 1 : tokens.get(list).opens() ? -1 : 0;
            // Stopping at an earlier use keeps a file of many linear.
            if (depth == 1 && tokens.get(list).is(tokens.get(index).text())) {
                return false;
            }
        }
        return group == index - 1
                && list > 0
                && tokens.get(list).is("(")
                && tokens.get(list - 1).is("let");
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
