package org.theorylisp.compiler.automata;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/** What some code reads and changes, with all that it calls directly. */
final class Footprint {
    private static final int UNSEEN = Effects.CALLS | Effects.TAIL_CALLS | Effects.BINDS | Effects.REFLECTS;

    /** The variables from outside that it reads, and those that it assigns. */
    final Set<Variable> read = new LinkedHashSet<>();

    final Set<Variable> assigned = new HashSet<>();
    final Set<NamedCell> lookedUp = new LinkedHashSet<>();
    final Set<String> stored = new HashSet<>();

    /** Its {@link Effects}, leaving aside the reading of named cells. */
    private int effects;

    private final boolean onPlainData;
    private final Set<Routine> called = new HashSet<>();

    private Footprint(Expr code, boolean onPlainData) {
        this.onPlainData = onPlainData;
        Deque<Routine> waiting = new ArrayDeque<>();
        add(code, true, waiting);
        while (!waiting.isEmpty()) {
            add(waiting.pop().body(), false, waiting);
        }
    }

    static Footprint of(Expr code) {
        return new Footprint(code, false);
    }

    /**
     * For when nothing that the code reads holds a procedure. Unless it makes one, no test for a procedure can then hold,
     * so what a PN expression would do with such an item is left out.
     */
    static Footprint onPlainData(Expr code) {
        return new Footprint(code, true);
    }

    /** Whether it may run code, or bind names, that it does not show. */
    boolean reachesUnseen() {
        return (effects & UNSEEN) != 0;
    }

    /** Whether its value depends on the variables and cells that it reads alone, and it changes nothing. It may fail. */
    boolean isPure() {
        return (effects & (UNSEEN | Effects.READS | Effects.WRITES)) == 0 && assigned.isEmpty();
    }

    private void add(Expr code, boolean isOutermost, Deque<Routine> waiting) {
        Set<Variable> declared = new HashSet<>();
        List<Expr> nodes = new ArrayList<>(List.of(code));
        for (int i = 0; i < nodes.size(); i++) {
            Expr node = nodes.get(i);
            declared.addAll(Walk.declaredBy(node));
            Variable variable = Walk.variableOf(node);
            if (variable != null && isOutermost && !declared.contains(variable)) {
                (node instanceof Assign ? assigned : read).add(variable);
            }
            if (node instanceof DirectCall call) {
                if (called.add(call.routine())) {
                    waiting.add(call.routine());
                }
            } else if (node instanceof Lookup lookup) {
                lookedUp.add(NamedCell.of(lookup));
            } else if (node instanceof Store store) {
                stored.add(store.name());
                effects |= Effects.WRITES;
            } else {
                effects |= Effects.ofNode(node) | (onPlainData && node instanceof Closure ? Effects.CALLS : 0);
            }
            nodes.addAll(partsThatCount(node));
        }
    }

    private List<Expr> partsThatCount(Expr node) {
        if (onPlainData && node instanceof If choice && IntegerCode.asksForProcedure(choice.test())) {
            return List.of(choice.test(), choice.otherwise());
        }
        if (node instanceof Speculate speculate
                && speculate.fallback() instanceof Sequence fallback
                && fallback.steps().size() == 2
                && fallback.steps().get(0) instanceof Store) {
            // The store only notes which of two equal versions to call from now on.
            return List.of(speculate.body(), fallback.steps().get(1));
        }
        return Walk.children(node);
    }
}
