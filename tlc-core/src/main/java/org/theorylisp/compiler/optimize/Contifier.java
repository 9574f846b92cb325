package org.theorylisp.compiler.optimize;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.FreeVariables;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Moves a routine that uses another's variables to the one place that calls it, as a loop if it calls itself. The
 * variables then stay in registers, even those that it assigns.
 *
 * <p>Needs the free variables that the front end left. Leaves fewer of them.
 */
public final class Contifier extends Rewriter {
    private static final int ROUNDS = 3;

    /** Each place in the moved code lists the calls that it stands for, up to this many. */
    private static final int MOST_CALLS_NOTED = 24;

    private final Set<Routine> movable = new HashSet<>();
    private @Nullable Site call;
    private int depth;

    private Contifier() {}

    public static void run(Unit unit) {
        for (int round = 0; round < ROUNDS; round++) {
            List<Routine> routines = unit.routines();
            FreeVariables free = FreeVariables.passable(routines);
            Contifier contifier = new Contifier();
            if (!free.isEmpty()) {
                contifier.choose(routines, free);
            }
            if (contifier.movable.isEmpty()) {
                return;
            }
            for (Routine routine : routines) {
                if (!contifier.movable.contains(routine)
                        && !Collections.disjoint(contifier.movable, routine.mentioned())) {
                    routine.setBody(contifier.rewrite(routine.body()));
                }
            }
        }
    }

    private void choose(List<Routine> routines, FreeVariables free) {
        Map<Routine, Integer> uses = new HashMap<>();
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                Routine mentioned = Walk.routineOf(node);
                if (mentioned != null) {
                    boolean rulesOut = node instanceof Closure || mentioned == routine;
                    uses.put(mentioned, uses.getOrDefault(mentioned, 0) + (rulesOut ? 2 : 1));
                }
            }
            uses.put(routine, uses.getOrDefault(routine, 0) - 2 * TailLoops.tailCalls(routine.body(), routine));
        }
        for (Routine routine : routines) {
            if (uses.getOrDefault(routine, 0) == 1
                    && !free.of(routine).isEmpty()
                    && CodeSize.of(routine) < CodeSize.METHOD / 2) {
                movable.add(routine);
            }
        }
    }

    @Override
    public Expr visit(DirectCall direct) {
        if (!movable.contains(direct.routine())) {
            return super.visit(direct);
        }
        List<Expr> operands = rewriteAll(direct.operands());
        Site outer = call;
        call = depth++ < MOST_CALLS_NOTED ? site(direct.site()) : outer;
        Routine routine = direct.routine();
        LoopHead head = new LoopHead(routine.inputs());
        Expr moved;
        if (TailLoops.tailCalls(routine.body(), routine) == 0) {
            moved = Exprs.let(routine.inputs(), operands, rewrite(routine.body()));
        } else {
            // The operands are evaluated before the loop's frame begins, so a binding that they make is the caller's.
            List<Variable> first = new Copier(Site.NONE).declareAll(routine.inputs());
            TailLoops.Jumps jumps = new TailLoops.Jumps(routine, head, routine.inputs());
            Expr body = rewrite(jumps.apply(routine.body()));
            moved = Exprs.let(first, operands, jumps.framed(new Loop(head, Exprs.reads(first), body)));
        }
        call = outer;
        depth--;
        return moved;
    }

    @Override
    protected Site site(Site site) {
        return call == null ? site : site.inlinedAt(call);
    }
}
