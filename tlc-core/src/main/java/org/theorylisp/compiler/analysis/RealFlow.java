package org.theorylisp.compiler.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Pair;

/**
 * Which values are likely to be reals. By its type an item of any list may be one, but it is likely only in a program that puts
 * reals into data or hands them to unknown procedures. This guides the choice of instructions, and nothing depends on its being right.
 */
public final class RealFlow {
    /** Null if no value is likely to be. */
    private final @Nullable Types likely;

    private RealFlow(@Nullable Types likely) {
        this.likely = likely;
    }

    public static RealFlow of(Unit unit, List<Routine> routines, Types types) {
        boolean makesReals = false;
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Constant constant
                        && constant.value() instanceof Pair
                        && holdsReal(constant.value(), 3)) {
                    return new RealFlow(types);
                }
                makesReals |=
                        (node instanceof Constant || node instanceof Operation) && Type.only(types.of(node), Type.REAL);
            }
        }
        if (!makesReals) {
            return new RealFlow(null);
        }
        Types evident = TypeInference.withEvidentReals(unit);
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (losesSightOfReal(node, evident)) {
                    return new RealFlow(types);
                }
            }
        }
        return new RealFlow(evident);
    }

    public boolean isLikely(Expr value) {
        return likely != null && Type.may(likely.of(value), Type.REAL);
    }

    private static boolean losesSightOfReal(Expr node, Types evident) {
        if (node instanceof Closure closure) {
            return Type.may(evident.resultOf(closure.routine()), Type.REAL);
        }
        boolean keeps = node instanceof Call
                || (node instanceof Operation operation
                        && operation.primitive() != Primitives.DISPLAY
                        && Type.may(operation.primitive().result(), Type.OTHER));
        for (Expr operand : keeps ? Walk.children(node) : List.<Expr>of()) {
            if (Type.may(evident.of(operand), Type.REAL)) {
                return true;
            }
        }
        return false;
    }

    /** Looks at the first few items, to some depth. */
    private static boolean holdsReal(Object value, int depth) {
        Object rest = value;
        for (int left = 2 * depth; left > 0 && rest instanceof Pair pair; left--, rest = pair.cdr()) {
            if (holdsReal(pair.car(), depth - 1)) {
                return true;
            }
        }
        return rest instanceof Double;
    }
}
