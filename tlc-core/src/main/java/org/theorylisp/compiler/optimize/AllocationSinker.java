package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Makes a pair or a closure where it is used, if no path uses it twice. The paths that do not use it then make none, and the
 * pairs of one list stand together again.
 *
 * <p>Needs simplified code, and is undone by simplifying again.
 */
public final class AllocationSinker extends Rewriter {
    private static final int MOST_USES = 3;
    private static final int MOST_NODES = 24;

    private final Map<Variable, Uses> candidates = new HashMap<>();
    private final Map<Variable, Expr> sunk = new HashMap<>();

    /** For each choice in whose second branch the search is, the range of the times at which it was in the first. */
    private final List<int[]> excluded = new ArrayList<>();

    private int time;
    private int loopDepth;

    private static final class Uses {
        private final int loopDepth;
        private int count;
        private int lastTime;

        Uses(int loopDepth) {
            this.loopDepth = loopDepth;
        }
    }

    private AllocationSinker() {}

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Let let && isAllocation(let.value())) {
                    AllocationSinker sinker = new AllocationSinker();
                    sinker.search(routine.body());
                    routine.setBody(sinker.rewrite(routine.body()));
                    break;
                }
            }
        }
    }

    private static boolean isAllocation(Expr value) {
        if (!KnownValues.isPair(value) && !(value instanceof Closure)) {
            return false;
        }
        for (Expr part : Walk.children(value)) {
            if (!Exprs.isTrivial(part)
                    && !(part instanceof Closure closure && closure.captured().isEmpty())) {
                return false;
            }
        }
        return true;
    }

    private void search(Expr expr) {
        time++;
        if (expr instanceof Local local) {
            noteUse(local.variable());
        } else if (expr instanceof If choice) {
            search(choice.test());
            int start = time;
            search(choice.then());
            excluded.add(new int[] {start, time});
            search(choice.otherwise());
            excluded.remove(excluded.size() - 1);
        } else {
            if (expr instanceof Let let && !let.variable().isAssigned() && isAllocation(let.value())) {
                candidates.put(let.variable(), new Uses(loopDepth));
            }
            List<Expr> children = Walk.children(expr);
            for (int i = 0; i < children.size(); i++) {
                int repeats = expr instanceof Machine || (expr instanceof Loop && i == children.size() - 1) ? 1 : 0;
                loopDepth += repeats;
                search(children.get(i));
                loopDepth -= repeats;
            }
        }
    }

    /** If each use excludes the one before it, all exclude one another. */
    private void noteUse(Variable variable) {
        Uses uses = candidates.get(variable);
        if (uses == null) {
            return;
        }
        boolean isAlone = uses.count == 0;
        for (int i = excluded.size() - 1; i >= 0 && !isAlone && uses.lastTime <= excluded.get(i)[1]; i--) {
            isAlone = uses.lastTime > excluded.get(i)[0];
        }
        uses.lastTime = time;
        if (!isAlone || uses.loopDepth != loopDepth || ++uses.count > MOST_USES) {
            candidates.remove(variable);
        }
    }

    @Override
    public Expr visit(Let let) {
        Expr value = rewrite(let.value());
        if (candidates.containsKey(let.variable()) && Walk.all(value).size() <= MOST_NODES) {
            sunk.put(let.variable(), value);
            return rewrite(let.body());
        }
        return new Let(let.variable(), value, rewrite(let.body()));
    }

    @Override
    public Expr visit(Local local) {
        Expr value = sunk.get(local.variable());
        return value == null ? local : new Rewriter().rewrite(value);
    }
}
