package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.lang.actinide.syntax.Term;
import org.theorylisp.compiler.lang.actinide.syntax.Terms;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** The globals that some code may read, and what it may define. */
public final class Mentions {
    /** The names through which {@code eval} can come to make a definition. */
    private static final Set<String> DEFINERS =
            Set.of("define", "define-macro", "define-syntax-rule", "symbol", "read");

    private final Set<String> read = new HashSet<>();
    private final Set<String> defined = new HashSet<>();
    private final Set<String> macros = new HashSet<>();
    private final Map<String, Integer> formals = new HashMap<>();
    private final IdentityHashMap<Pair, Boolean> searched = new IdentityHashMap<>();
    private boolean quotesDefiner;
    private int lambdas;

    private Mentions() {}

    public static Mentions in(List<Term> terms) {
        Mentions mentions = new Mentions();
        for (Term term : terms) {
            mentions.visit(term);
        }
        return mentions;
    }

    public Set<String> read() {
        return read;
    }

    public Set<String> defined() {
        return defined;
    }

    public Set<String> macros() {
        return macros;
    }

    /** Whether a form that this code builds could be a definition. */
    public boolean canSpellDefinitions() {
        return quotesDefiner || read.contains("symbol") || read.contains("read");
    }

    private void visit(Term term) {
        if (term instanceof Term.Name name && formals.getOrDefault(name.text(), 0) == 0) {
            read.add(name.text());
        } else if (term instanceof Term.Literal literal) {
            search(literal.value());
        } else if (term instanceof Term.Replay replay) {
            search(replay.arguments());
        } else if (term instanceof Term.DefineRule rule && lambdas == 0) {
            macros.add(rule.name().name());
            search(rule.form().cdr);
        } else if (term instanceof Term.DefineMacro macro && lambdas == 0) {
            macros.add(macro.name().name());
        } else if (term instanceof Term.Define define && lambdas == 0) {
            defined.add(define.name().name());
        }
        countFormals(term, 1);
        for (Term child : Terms.children(term)) {
            visit(child);
        }
        countFormals(term, -1);
    }

    private void countFormals(Term term, int change) {
        if (term instanceof Term.Lambda lambda) {
            lambdas += change;
            for (Symbol formal : lambda.formals()) {
                formals.put(formal.name(), formals.getOrDefault(formal.name(), 0) + change);
            }
        }
    }

    private void search(Object datum) {
        Deque<Object> pending = new ArrayDeque<>(List.of(datum));
        while (!pending.isEmpty() && !quotesDefiner) {
            Object next = pending.pop();
            if (next instanceof Pair pair && searched.put(pair, true) == null) {
                pending.push(pair.cdr);
                pending.push(pair.car);
            }
            quotesDefiner = next instanceof Symbol symbol && DEFINERS.contains(symbol.name());
        }
    }
}
