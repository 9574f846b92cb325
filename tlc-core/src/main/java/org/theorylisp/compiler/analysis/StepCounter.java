package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.runtime.abi.Limits;

/** Counts a step wherever code can come round again: at each routine, each turn of a loop and each state. */
final class StepCounter extends Rewriter {
    private static final Primitive STEP = new Primitive(Limits.class, "step", Type.OTHER);

    private final Routine routine;

    private StepCounter(Routine routine) {
        this.routine = routine;
    }

    static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            routine.setBody(Exprs.then(STEP.on(routine.site()), new StepCounter(routine).rewrite(routine.body())));
        }
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr rebuilt = rebuild(expr);
        if (rebuilt instanceof Loop loop) {
            Site site = loop.body() instanceof If test && test.site().span() != null ? test.site() : routine.site();
            return new Loop(loop.head(), loop.initial(), Exprs.then(STEP.on(site), loop.body()));
        }
        if (!(rebuilt instanceof Machine machine)) {
            return rebuilt;
        }
        List<State> states = new ArrayList<>();
        for (State state : machine.states()) {
            states.add(state.with(Exprs.then(STEP.on(state.site()), state.output()), state.transitions()));
        }
        return new Machine(machine.tapes(), machine.start(), machine.symbols(), states);
    }
}
