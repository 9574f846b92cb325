package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.analysis.TypeInference;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;

/**
 * Answers the tests for a procedure whose operand can never be one. PN expressions are full of them.
 *
 * <p>Needs routines without free variables. Leaves them simplified again, if it found any such test.
 */
public final class GuardPruner extends Rewriter {
    private final Types types;
    private boolean pruned;

    private GuardPruner(Types types) {
        this.types = types;
    }

    public static void run(Unit unit) {
        List<Routine> guarded = new ArrayList<>();
        for (Routine routine : unit.routines()) {
            if (routine.contents().has(Primitives.IS_PROCEDURE)) {
                guarded.add(routine);
            }
        }
        if (guarded.isEmpty()) {
            return;
        }
        GuardPruner pruner = new GuardPruner(TypeInference.infer(unit, true));
        for (Routine routine : guarded) {
            routine.setBody(pruner.rewrite(routine.body()));
        }
        if (pruner.pruned) {
            Simplifier.run(unit);
        }
    }

    private static boolean isGuard(Expr expr) {
        return expr instanceof Operation operation && operation.primitive() == Primitives.IS_PROCEDURE;
    }

    @Override
    public Expr visit(Operation test) {
        if (isGuard(test) && !Type.may(types.of(test), Type.TRUE)) {
            pruned = true;
            return Exprs.then(rewrite(test.operands().get(0)), Expr.FALSE);
        }
        return super.visit(test);
    }
}
