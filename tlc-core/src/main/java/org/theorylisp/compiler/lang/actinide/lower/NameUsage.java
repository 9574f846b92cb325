package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** The globals that some code may read, and what it may define. */
public final class NameUsage {
    /** The names through which {@code eval} can come to make a definition. */
    private static final Set<String> DEFINERS =
            Set.of("define", "define-macro", "define-syntax-rule", "symbol", "read");

    public final Set<String> read = new HashSet<>();
    public final Set<String> defined = new HashSet<>();
    public final Set<String> macros = new HashSet<>();
    private final Map<String, Integer> formals = new HashMap<>();
    private final IdentityHashMap<Pair, Boolean> searched = new IdentityHashMap<>();
    private boolean quotesDefiner;
    private int lambdas;

    private NameUsage() {}

    public static NameUsage in(List<Node> nodes) {
        NameUsage usage = new NameUsage();
        for (Node node : nodes) {
            usage.visit(node);
        }
        return usage;
    }

    /** Whether a form that this code builds could be a definition. */
    public boolean canSpellDefinitions() {
        return quotesDefiner || read.contains("symbol") || read.contains("read");
    }

    private void visit(Node node) {
        if (node instanceof Node.Name name && formals.getOrDefault(name.text(), 0) == 0) {
            read.add(name.text());
        } else if (node instanceof Node.Literal literal) {
            search(literal.value());
        } else if (node instanceof Node.Replay replay) {
            search(replay.arguments());
        } else if (node instanceof Node.DefineRule rule && lambdas == 0) {
            macros.add(rule.name().name());
            search(rule.form().cdr());
        } else if (node instanceof Node.DefineMacro macro && lambdas == 0) {
            macros.add(macro.name().name());
        } else if (node instanceof Node.Define define && lambdas == 0) {
            defined.add(define.name().name());
        }
        countFormals(node, 1);
        for (Node child : Nodes.children(node)) {
            visit(child);
        }
        countFormals(node, -1);
    }

    private void countFormals(Node node, int change) {
        if (node instanceof Node.Lambda lambda) {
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
                pending.push(pair.cdr());
                pending.push(pair.car());
            }
            quotesDefiner = next instanceof Symbol symbol && DEFINERS.contains(symbol.name());
        }
    }
}
