package org.theorylisp.compiler.lang.theory.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.expand.MacroTable;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;

/** Finds what a name means when the program has not defined it. A private name always means the library's own. */
public final class Library {
    /** The draw of a Markov chain: a global that each thread has for itself. */
    public static final String DRAW = "_rand_";

    /** The variables that the library reads although a program may define or bind them. */
    public static final Set<String> SHARED = Set.of("blank", "left-end", DRAW);

    static final String BUILTIN = "builtin";
    static final String ALWAYS = "always";
    static final String PRIVATE = "private";

    /** Programs have long used these names for their own ends, so they never count as defined. */
    static final String SCRIPTS = "scripts";

    private static final Map<String, Builtin> BUILTINS = Builtins.table();

    /** Each file, with all those that including it includes. */
    private static final Map<String, List<String>> FILES = Map.of(
            "macro.tl", List.of("macro.tl"),
            "syntax.tl", List.of("macro.tl"),
            "util.tl", List.of("util.tl", "macro.tl"),
            "collection.tl", List.of("collection.tl", "util.tl", "macro.tl"),
            "automata.tl", List.of("automata.tl", "util.tl", "macro.tl"),
            "match.tl", List.of("match.tl", "collection.tl", "util.tl", "macro.tl"),
            "library.tl", List.of("automata.tl", "match.tl", "collection.tl", "util.tl", "macro.tl"));

    private Library() {}

    /** The files that including this one includes; none if the library has no such file. */
    public static List<String> filesOf(String name) {
        return FILES.getOrDefault(name, List.of());
    }

    public static Set<String> fileNames() {
        return FILES.keySet();
    }

    public static @Nullable Builtin builtin(String name) {
        Builtin builtin = BUILTINS.get(publicName(name));
        return builtin != null && isVisible(name, builtin.file()) ? builtin : null;
    }

    /** The builtin that the operator means, whatever is bound. */
    public static @Nullable Builtin reserved(Node operator) {
        return operator instanceof Node.Name name ? reserved(name.text()) : null;
    }

    public static @Nullable Builtin reserved(String name) {
        Builtin builtin = builtin(name);
        return builtin != null && builtin.file().equals(BUILTIN) ? builtin : null;
    }

    /** The expression that defines the name, if that is written in Theory Lisp. */
    public static @Nullable Node definition(String name) {
        LibrarySource.Entry entry = LibrarySource.entries().get(publicName(name));
        return entry != null && isVisible(name, entry.file()) ? LibrarySource.parse(entry) : null;
    }

    /** Whether a variable of this name would hide a procedure of the library. */
    public static boolean hasProcedure(String name) {
        return builtin(name) != null || definition(name) instanceof Node.ProcedureExpr;
    }

    public static boolean holds(Span span) {
        return span.file() == LibrarySource.FILE;
    }

    public static String publicName(String name) {
        return name.startsWith(Node.PRIVATE) ? name.substring(Node.PRIVATE.length()) : name;
    }

    /** The names that may count as defined. */
    public static List<String> names() {
        List<String> names = allNames();
        names.removeIf(Library::givesWay);
        return names;
    }

    /** Whether the library has the name only for programs that do not define it anywhere. */
    public static boolean givesWay(String name) {
        return SCRIPTS.equals(fileOf(name));
    }

    private static List<String> allNames() {
        List<String> names = new ArrayList<>(BUILTINS.keySet());
        names.addAll(LibrarySource.entries().keySet());
        names.removeIf(name -> PRIVATE.equals(fileOf(name)));
        names.add(DRAW);
        return names;
    }

    /** All the names that a program can use, with the keywords and the library's macros. */
    public static List<String> vocabulary() {
        List<String> words = allNames();
        words.addAll(Lexer.KEYWORDS);
        words.addAll(MacroTable.libraryNames());
        return words;
    }

    /** For an unbound name that was not meant as a variable's; else null. */
    public static Hint.@Nullable Advice misuse(String name) {
        if (MacroTable.libraryNames().contains(name)) {
            return Hint.MACRO_AS_VALUE.of(name);
        }
        if (name.equals("#")) {
            return Hint.NO_VECTOR_LITERAL.of();
        }
        return name.startsWith("'") || name.equals("quote") ? Hint.NO_QUOTE.of() : null;
    }

    /** For a name that the program has nowhere, but Scheme or Common Lisp has; else null. */
    public static Hint.@Nullable Advice counterpart(String name) {
        String ours = ForeignNames.counterpart(name);
        return ours == null ? null : Hint.FOREIGN_NAME.of(name, ours);
    }

    /** Whether {@code set!} and {@code defined?} take the name to exist. */
    public static boolean isPredefined(String name, Set<String> includedFiles) {
        String file = fileOf(name);
        return file != null && (file.equals(BUILTIN) || file.equals(ALWAYS) || includedFiles.contains(file));
    }

    private static @Nullable String fileOf(String name) {
        Builtin builtin = BUILTINS.get(name);
        if (builtin != null) {
            return builtin.file();
        }
        LibrarySource.Entry entry = LibrarySource.entries().get(name.equals(DRAW) ? "P" : name);
        return entry == null ? null : entry.file();
    }

    private static boolean isVisible(String name, String file) {
        return name.startsWith(Node.PRIVATE) || !file.equals(PRIVATE);
    }
}
