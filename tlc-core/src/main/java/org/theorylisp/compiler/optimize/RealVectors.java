package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.analysis.RealItems;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;

/**
 * Has a vector that starts full of an integer, as from {@code 0} for {@code 0.0}, start in the form for reals if it seems to be
 * given those. Otherwise a loop that stores one would have to call the runtime to change the form, and a loop with a call in it
 * keeps nothing in registers.
 *
 * <p>Needs pairs that are not yet packed.
 */
public final class RealVectors extends Rewriter {
    private final RealItems reals;

    private RealVectors(RealItems reals) {
        this.reals = reals;
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        List<Routine> making = new ArrayList<>();
        boolean hasReals = false;
        for (Routine routine : routines) {
            hasReals |= routine.contents().makesReals();
            if (routine.contents().has(Primitives.MAKE_VECTOR)) {
                making.add(routine);
            }
        }
        if (hasReals && !making.isEmpty()) {
            RealVectors pass = new RealVectors(new RealItems(routines));
            for (Routine routine : making) {
                routine.setBody(pass.rewrite(routine.body()));
            }
        }
    }

    private static boolean mayFillWithInteger(Expr node) {
        if (node instanceof Operation operation && operation.primitive() == Primitives.MAKE_VECTOR) {
            for (Expr item : Tails.of(operation.operands().get(1))) {
                if (Type.may(Folder.evidentType(item), Type.SMALL)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public Expr visit(Operation operation) {
        return mayFillWithInteger(operation) && reals.areIn(operation)
                ? new Operation(Primitives.MAKE_VECTOR_FOR_REALS, rewriteAll(operation.operands()), operation.site())
                : super.visit(operation);
    }
}
