package org.theorylisp.compiler.optimize;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Tests for the base case of a tree recursion before each recursive call. Half of such calls or more are for leaves, and are then not made.
 *
 * <p>Needs tail calls made loops. The callee makes the test again, so only one that is cheap and has no effect is taken.
 */
public final class BaseCaseInliner extends Rewriter {
    private static final int LARGEST_CASE = 200;

    private final Routine routine;
    private final If choice;
    private final boolean endsIfTrue;

    /** For each variable of the routine's loop, the input from which it starts. */
    private final Map<Variable, Variable> starts;

    private BaseCaseInliner(Routine routine, If choice, boolean endsIfTrue, Map<Variable, Variable> starts) {
        this.routine = routine;
        this.choice = choice;
        this.endsIfTrue = endsIfTrue;
        this.starts = starts;
    }

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            int calls = Collections.frequency(routine.mentioned(), routine);
            if (calls >= 2 && CodeSize.of(routine) + calls * 2 * LARGEST_CASE < CodeSize.METHOD / 2) {
                inline(routine);
            }
        }
    }

    private static void inline(Routine routine) {
        Map<Variable, Variable> starts = new HashMap<>();
        Expr body = routine.body();
        if (body instanceof Loop loop) {
            for (int i = 0; i < loop.initial().size(); i++) {
                if (!(loop.initial().get(i) instanceof Local input)) {
                    return;
                }
                starts.put(loop.head().variables().get(i), input.variable());
            }
            body = loop.body();
        }
        if (body instanceof If choice
                && isSlight(choice.test())
                && isSlight(choice.then()) != isSlight(choice.otherwise())) {
            routine.setBody(
                    new BaseCaseInliner(routine, choice, isSlight(choice.then()), starts).rewrite(routine.body()));
        }
    }

    private static boolean isSlight(Expr expr) {
        for (Expr node : Walk.all(expr)) {
            boolean isCheap = !(node instanceof Operation operation)
                    || operation.primitive().intrinsic() != Intrinsic.NONE
                    || operation.primitive().effects() == Effects.NONE;
            if (!isCheap || Effects.nodeMay(node, ~(Effects.FAILS | Effects.READS)) || comparesStructures(node)) {
                return false;
            }
        }
        return CodeSize.of(expr) <= LARGEST_CASE / 2;
    }

    private static boolean comparesStructures(Expr node) {
        return node instanceof Operation operation
                && operation.primitive().intrinsic() == Intrinsic.EQUAL
                && !(operation.operands().get(1) instanceof Constant);
    }

    @Override
    public Expr visit(DirectCall original) {
        DirectCall call = (DirectCall) super.visit(original);
        if (call.routine() != routine) {
            return call;
        }
        Copier copier = new Copier(call.site());
        List<Variable> inputs = routine.inputs();
        List<Variable> operands = copier.declareAll(inputs);
        for (Map.Entry<Variable, Variable> start : starts.entrySet()) {
            copier.rename(start.getKey(), operands.get(inputs.indexOf(start.getValue())));
        }
        Expr test = copier.rewrite(choice.test());
        Expr end = copier.rewrite(endsIfTrue ? choice.then() : choice.otherwise());
        Expr further = new DirectCall(routine, Exprs.reads(operands), call.site());
        return Exprs.let(
                operands,
                call.operands(),
                new If(
                        test,
                        endsIfTrue ? end : further,
                        endsIfTrue ? further : end,
                        choice.site().inlinedAt(call.site())));
    }
}
