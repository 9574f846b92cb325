package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.automata.Counting;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.ValueGuard;
import org.theorylisp.runtime.abi.CountedRun;
import org.theorylisp.runtime.abi.Limits;
import org.theorylisp.runtime.abi.Tiers;

/**
 * Counts a step wherever code can come round again: at each routine, each turn of a loop and each state. A machine
 * that is never paused only has its meter tied to the limits, so that it keeps its scans and its window cache.
 *
 * <p>Needs inlining and loops done, so that no check is made twice. Leaves no endless run that a limit cannot stop.
 */
public final class LimitChecks extends Rewriter {
    private static final Primitive STEP = new Primitive(Limits.class, "step", Type.OTHER, Effects.STATEFUL);

    private static final Primitive METER = new Primitive(Limits.class, "meter", Type.OTHER, Effects.STATEFUL);
    private static final Primitive LIMIT_RUN = new Primitive(CountedRun.class, "limit", Type.OTHER, Effects.STATEFUL);

    private final Routine routine;
    private final Counting counting;

    private LimitChecks(Routine routine, Counting counting) {
        this.counting = counting;
        this.routine = routine;
    }

    public static void run(Unit unit, Counting counting) {
        for (Routine routine : unit.routines()) {
            Expr body = new LimitChecks(routine, counting).rewrite(routine.body());
            routine.setBody(onlyGuards(routine) ? body : Exprs.then(STEP.on(routine.site()), body));
        }
    }

    /** What {@link ValueGuards} has put before a procedure leads straight to code that counts the call. */
    private static boolean onlyGuards(Routine routine) {
        return routine.description() instanceof ValueGuard
                && routine.body() instanceof If guard
                && guard.test() instanceof Operation test
                && !test.operands().isEmpty()
                && test.operands().get(0) instanceof Operation running
                && running.primitive().owner() == Tiers.class;
    }

    @Override
    public Expr visit(Loop loop) {
        Site site = loop.body() instanceof If test && test.site().span() != null ? test.site() : routine.site();
        return new Loop(loop.head(), rewriteAll(loop.initial()), Exprs.then(STEP.on(site), rewrite(loop.body())));
    }

    @Override
    public Expr visit(Machine original) {
        Machine machine = (Machine) super.visit(original);
        if (counting.in(machine).checksLimits()) {
            return Exprs.then((machine.counted() ? LIMIT_RUN : METER).on(routine.site(), machine.tapes()), machine);
        }
        List<State> states = new ArrayList<>();
        for (State state : machine.states()) {
            states.add(state.with(Exprs.then(STEP.on(state.site()), state.output()), state.transitions()));
        }
        return machine.with(states);
    }
}
