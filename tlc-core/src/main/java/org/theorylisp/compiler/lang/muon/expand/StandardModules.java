package org.theorylisp.compiler.lang.muon.expand;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Symbol;

/** The standard modules. */
public final class StandardModules {
    /** The module of what the others use among themselves. No program can write its name. */
    static final String PRIVATE = "(standard)";

    static final String TESTING = "testing";

    /** The prefixes of a file without {@code ns}. */
    static final Map<String, String> ALIASES =
            Map.of("ex", "expr", "t", TESTING, "l", "logic", "n", "native", "nio", "native.io");

    /** Each module, and then its names. */
    private static final String[] TABLE = {
        "expr quote >> list do let with where if lambda defexpr defun bind closure test-expr test-expr?",
        "logic = & case",
        "testing defaction test-model test-value test-success test-failure",
        "lists concat reversed",
        "types int? float? string? bool?",
        "expr.arith + - * / not left-associative",
        "expr.io println",
        "expr.seq defseq empty? first rest seq to-list",
        "proc",
        "native",
        "native.io"
    };

    private static final Set<String> MODULES = new HashSet<>();
    private static final Map<String, String> OWNERS = new HashMap<>();

    private static final Set<String> ACTIONS = Set.of(
            "div",
            "mod",
            "<",
            ">",
            "<=",
            ">=",
            "==",
            "!=",
            "strcat",
            "strlen",
            "substr",
            "string-to-int",
            "string-to-float",
            "int-to-float",
            "float-to-int",
            "int-to-string",
            "float-to-string",
            "input-line");

    /** Each name here goes to the module that the table gives it. */
    static final SourceFile SOURCE = new SourceFile("(standard modules)", """
            (defun + [a b] (with [(let :a a) (let :b b)] (>> + :a :b)))
            (defun - [a b] (with [(let :a a) (let :b b)] (>> - :a :b)))
            (defun * [a b] (with [(let :a a) (let :b b)] (>> * :a :b)))
            (defun / [a b] (with [(let :a a) (let :b b)] (>> / :a :b)))
            (defexpr (+) 0)
            (defexpr (*) 1)
            (left-associative +)
            (left-associative -)
            (left-associative *)
            (left-associative /)
            (defun not [b] (primitive not b))

            (defun println [v] (with [(let :v v)] (>> println :v)))

            (defseq seq [l] (primitive is-empty l) (primitive head l) (seq (primitive tail l)))
            (defun empty? [s] (primitive empty? s))
            (defun first [s] (primitive first s))
            (defun rest [s] (primitive rest s))
            (defun to-list [s] (gather s (list)))
            (defun gather [s taken]
              (if (empty? s)
                (primitive reverse taken)
                (let [item (first s)] (gather (rest s) (primitive cons item taken)))))

            (concat () :b :b)
            (<- (concat (:x :a ...) :b (:x :ab ...)) (concat :a :b :ab))
            (concat [] :b :b)
            ; The last argument keeps the search finite when only the reversed list is known.
            (<- (reversed :a :r) (reversed-onto :a () :r :r))
            (reversed-onto () :r :r ())
            (<- (reversed-onto (:x :a ...) :done :r (:_ :left ...)) (reversed-onto :a (:x :done ...) :r :left))
            (reversed-onto [] :r :r ())
            """);

    static {
        for (String row : TABLE) {
            String[] words = row.split(" ");
            MODULES.add(words[0]);
            for (int i = 1; i < words.length; i++) {
                OWNERS.put(words[i], words[0]);
            }
        }
    }

    private StandardModules() {}

    static boolean isModule(String module) {
        return MODULES.contains(module);
    }

    public static @Nullable String moduleOf(String name) {
        return OWNERS.get(name);
    }

    public static boolean holds(Span span) {
        return span.file() == SOURCE;
    }

    /** Whether it names a native action for which there is no function. */
    public static boolean isOnlyAction(String name) {
        return ACTIONS.contains(name);
    }

    /** A name with its standard meaning, whatever the file at the span has defined. */
    public static Term.Name name(String name, Span span) {
        return new Term.Name(Symbol.of(name), name, SOURCE, span, null);
    }

    static Set<String> names() {
        return Collections.unmodifiableSet(OWNERS.keySet());
    }
}
