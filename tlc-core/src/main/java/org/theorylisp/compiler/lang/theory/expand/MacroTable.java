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
        return scan(tokens, true);
    }

    /** A string may be no code, so a {@code #} in one counts only where it is defined. */
    private List<Token> scan(List<Token> tokens, boolean surelyCode) {
        keepsTests |= tokens.get(0).is(Testing.REQUEST);
        List<Token> included = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.LITERAL) {
                if (HashStrings.hasTwoReadings(token)) {
                    latecomersUsed.add(HashStrings.NAME);
                }
            } else if (surelyCode && token.is(HashStrings.NAME)) {
                shadowed.add(HashStrings.NAME);
            } else if (i > 0 && token.text().length() > 2) {
                noteWord(tokens, i, included);
            }
        }
        for (int i = 0; evaluates && i < tokens.size(); i++) {
            if (tokens.get(i).isString()) {
                noteLateCode(tokens.get(i));
            }
        }
        return included;
    }

    private void noteWord(List<Token> tokens, int index, List<Token> included) {
        String word = tokens.get(index).text();
        boolean startsForm = index + 2 < tokens.size() && tokens.get(index - 1).is("(");
        Token next = tokens.get(index + 1);
        switch (word) {
            case "define", "define-constexpr", "defun" -> {
                if (startsForm) {
                    noteDefinition(tokens.get(word.equals("defun") ? index + 2 : index + 1)
                            .text());
                }
            }
            case "include" -> {
                if (startsForm && next.isString()) {
                    included.add(next);
                }
            }
            case "eval", "load" -> {
                evaluates |= word.equals("eval");
                if (!next.isString()) {
                    noteUnknownCode();
                }
            }
            default -> {
                if (LATECOMERS.contains(word)) {
                    noteLatecomer(tokens, index);
                }
            }
        }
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
            late.scan(Lexer.tokens(Literals.value(string).toString(), string.span()), false);
            giveWayTo(late);
        } catch (CompileError noCode) {
            // Then it cannot be evaluated either.
        }
    }

    /** Scope is dynamic, so a variable that is bound or set anywhere may be called anywhere. */
    private void noteLatecomer(List<Token> tokens, int index) {
        String name = tokens.get(index).text();
        latecomersUsed.add(name);
        if (tokens.get(index - 1).is("set!") || isBound(tokens, index)) {
            shadowed.add(name);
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
        if (startsParameters(tokens, group)) {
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

    /** A prefix arity and captures may lie between the keyword and the bracket. */
    private static boolean startsParameters(List<Token> tokens, int bracket) {
        int keyword = bracket - 1;
        if (tokens.get(keyword).is("]")) {
            do {
                keyword--;
            } while (keyword > 0 && tokens.get(keyword).kind() == Token.Kind.NAME);
            keyword--;
        }
        if (keyword > 1 && tokens.get(keyword - 1).is("\\")) {
            keyword -= 2;
        }
        return keyword >= 0
                && (tokens.get(keyword).is("lambda")
                        || tokens.get(keyword).is("defun")
                        || tokens.get(keyword).is("catch"));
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
