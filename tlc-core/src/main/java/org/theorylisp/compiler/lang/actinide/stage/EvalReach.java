package org.theorylisp.compiler.lang.actinide.stage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.compiler.lang.actinide.lower.NameUsage;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.lang.actinide.syntax.Nodes;
import org.theorylisp.runtime.value.Symbol;

/** Finds the ways by which a program's code can come to call {@code eval}. */
final class EvalReach {
    /** Those of the two builtins, and of the top-level procedures that lead to one by name. */
    final Set<String> names = new TreeSet<>();

    /** Whether a call of a procedure value may lead there. */
    boolean byValues;

    /** The builtins, such as {@code map}, that are given such a value and are trusted only to call it. */
    final Set<String> trusted = new TreeSet<>();

    private final Builtins builtins;
    private final Set<String> bound = new HashSet<>();

    EvalReach(List<Node> steps, Builtins builtins) {
        this.builtins = builtins;
        Dependents users = new Dependents();
        for (Node step : steps) {
            noteBindings(step);
            if (step instanceof Node.Define define && define.value() instanceof Node.Lambda) {
                users.add(NameUsage.in(List.of(step)).read, define.name().name());
            }
        }
        names.addAll(List.of("eval", "expand"));
        names.addAll(users.of(names));
        for (Node step : steps) {
            boolean defines = step instanceof Node.Define || step instanceof Node.DefineMacro;
            Node value = defines ? Nodes.children(step).get(0) : step;
            visit(value, defines && value instanceof Node.Lambda);
        }
    }

    private void noteBindings(Node step) {
        Deque<Node> pending = new ArrayDeque<>(List.of(step));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            pending.addAll(Nodes.children(node));
            if (node instanceof Node.Define define) {
                bound.add(define.name().name());
            }
            for (Symbol formal : node instanceof Node.Lambda lambda ? lambda.formals() : List.<Symbol>of()) {
                bound.add(formal.name());
            }
        }
    }

    /** Gives whether the node mentions one of the {@link #names}. With {@code isOnlyCalled}, its value goes nowhere. */
    private boolean visit(Node node, boolean isOnlyCalled) {
        boolean mentions = node instanceof Node.Name name && names.contains(name.text());
        List<Node> children = Nodes.children(node);
        String operator =
                node instanceof Node.Apply call && call.operator() instanceof Node.Name name ? name.text() : "";
        for (int i = 0; i < children.size(); i++) {
            boolean isCallback = i == 1 && callsFirstOperand(operator);
            if (visit(children.get(i), node instanceof Node.Apply && (i == 0 || isCallback))) {
                mentions = true;
                trusted.addAll(isCallback ? Set.of(operator) : Set.of());
            }
        }
        byValues |= mentions && !isOnlyCalled && (node instanceof Node.Name || node instanceof Node.Lambda);
        return mentions;
    }

    private boolean callsFirstOperand(String operator) {
        Builtin builtin = bound.contains(operator) || names.contains(operator) ? null : builtins.get(operator);
        return builtin != null
                && builtin.primitive() != null
                && (builtin.primitive().effects() & Effects.CALLS) != 0;
    }
}
