package org.theorylisp.compiler.lang.theory.expand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Literals;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.abi.Testing;

/** Which names are macros. It lasts as long as the program, across files and calls of {@code eval}. */
public final class MacroTable {

    /** Macros that came after programs could use their names, and so give way to any sign of a variable. */
    private static final Set<String> LATECOMERS =
            Set.of("let*", RecordParser.KEYWORD, LibraryMacros.TEST, RegexMacro.KEYWORD);

    /** Stands among the {@link #shadowed} names for whatever code that cannot be looked at beforehand may define. */
    private static final String UNKNOWN = Node.PRIVATE + "unknown";

    private final Set<String> latecomersUsed = new TreeSet<>();
    private boolean evaluates;

    boolean keepsTests;

    public final Map<String, Macro> own = new LinkedHashMap<>();

    /** The library's macros whose names the program uses for something else, and {@code #} if it uses that as a name. */
    public final Set<String> shadowed = new TreeSet<>();

    /** The names of the library's macros. */
    public static Set<String> libraryNames() {
        return LibraryMacros.NAMES;
    }

    /** Notes the names that the tokens define, and gives the files that they include. */
    public List<Token> scanAhead(List<Token> tokens) {
        for (Token token : tokens) {
            if (token.is(HashStrings.NAME)) {
                shadowed.add(HashStrings.NAME);
            } else if (HashStrings.hasTwoReadings(token)) {
                latecomersUsed.add(HashStrings.NAME);
            }
        }
        return scanDefinitions(tokens);
    }

    private List<Token> scanDefinitions(List<Token> tokens) {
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

    /** The files that the tokens load or include by a literal name. */
    public static List<Token> filesNamedIn(List<Token> tokens) {
        List<Token> files = new ArrayList<>();
        for (int i = 2; i < tokens.size(); i++) {
            Token head = tokens.get(i - 1);
            if (tokens.get(i).isString() && (head.is("load") || head.is("include"))) {
                files.add(tokens.get(i));
            }
        }
        return files;
    }

    /** Whether the program has used a name that code which comes only at run time might take from the library. */
    public boolean hasLatecomers() {
        return !shadowed.containsAll(latecomersUsed);
    }

    /** For code that comes only at run time: notes what it does with the names that give way to it. */
    public void noteLateCode(List<Token> tokens) {
        MacroTable late = new MacroTable();
        late.scanAhead(tokens);
        giveWayTo(late);
    }

    private void giveWayTo(MacroTable late) {
        for (String name : late.shadowed) {
            if (LATECOMERS.contains(name) || !LibraryMacros.NAMES.contains(name)) {
                shadowed.add(name);
            }
        }
    }

    /** Says that code may come at run time that cannot be looked at now. */
    public void noteUnknownCode() {
        shadowed.add(UNKNOWN);
    }

    /** Whether only the running program can tell if the name is the library's. */
    boolean isInDoubt(String name) {
        return shadowed.contains(UNKNOWN) && (LATECOMERS.contains(name) || name.equals(HashStrings.NAME));
    }

    /** A string that may be given to {@code eval}. */
    private void noteLateCode(Token string) {
        boolean mayMatter = string.text().indexOf(HashStrings.NAME, 1) > 0;
        for (String name : LATECOMERS) {
            mayMatter |= string.text().contains(name);
        }
        if (!mayMatter) {
            return;
        }
        try {
            MacroTable late = new MacroTable();
            late.scanDefinitions(Lexer.tokens(Literals.value(string).toString(), string.span()));
            giveWayTo(late);
        } catch (CompileError noCode) {
            // Then it cannot be evaluated either.
        }
    }

    /** Scope is dynamic, so a variable that is bound or set anywhere may be called anywhere. */
    private void noteVariables(List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).kind() != Token.Kind.NAME) {
                continue;
            }
            String name = tokens.get(i).text();
            evaluates |= name.equals("eval");
            if ((name.equals("load") || name.equals("eval"))
                    && !tokens.get(i + 1).isString()) {
                noteUnknownCode();
            }
            if (LATECOMERS.contains(name)) {
                latecomersUsed.add(name);
            }
            if (LATECOMERS.contains(name) && (tokens.get(i - 1).is("set!") || isBound(tokens, i))) {
                shadowed.add(name);
            }
        }
        for (int i = 0; evaluates && i < tokens.size(); i++) {
            if (tokens.get(i).isString()) {
                noteLateCode(tokens.get(i));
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
        if (LibraryMacros.NAMES.contains(name) || name.equals(HashStrings.NAME)) {
            shadowed.add(name);
        }
    }

    /** Takes back what {@link Macro.ByRules#source} gave. */
    public void restore(String name, String source, Span place) {
        own.put(name, RuleReader.read(source, place));
    }
}
