package org.theorylisp.compiler.analysis;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Finds the sums, differences and products that cannot overflow, since each operand is a small constant or has just served as
 * the index of a vector. That would have failed for a number of more than 31 bits.
 */
public final class IndexArithmetic {
    private final Set<Operation> fitting = Collections.newSetFromMap(new IdentityHashMap<>());

    private IndexArithmetic() {}

    /** The set compares by identity. */
    public static Set<Operation> in(Routine routine) {
        IndexArithmetic search = new IndexArithmetic();
        for (Expr node : routine.nodes()) {
            if (node instanceof Operation operation && operation.primitive().indexesVector()) {
                search.follow(routine.body(), new HashSet<>());
                break;
            }
        }
        return search.fitting;
    }

    /** The set has the variables that hold indexes before the expression, and is left with those that do after it. */
    private void follow(Expr expr, Set<Variable> indexes) {
        List<Expr> children = Walk.children(expr);
        if (expr instanceof If choice) {
            follow(choice.test(), indexes);
            Set<Variable> afterThen = new HashSet<>(indexes);
            follow(choice.then(), afterThen);
            follow(choice.otherwise(), indexes);
            indexes.retainAll(afterThen);
        } else if (runsChildrenInTurn(expr)) {
            for (Expr child : children) {
                follow(child, indexes);
            }
            if (expr instanceof Assign assign) {
                indexes.remove(assign.variable());
            } else if (expr instanceof Operation operation) {
                operate(operation, indexes);
            }
        } else {
            indexes.removeAll(assignedIn(expr));
            for (Expr child : children) {
                follow(child, new HashSet<>(indexes));
            }
        }
    }

    /** The children of any other node may run again, in part, or not at all. */
    private static boolean runsChildrenInTurn(Expr expr) {
        return expr instanceof Let
                || expr instanceof Sequence
                || expr instanceof Assign
                || expr instanceof Operation
                || expr instanceof DirectCall
                || expr instanceof Recur
                || expr instanceof Local
                || expr instanceof Constant;
    }

    private void operate(Operation operation, Set<Variable> indexes) {
        List<Expr> operands = operation.operands();
        Intrinsic intrinsic = operation.primitive().intrinsic();
        if (operation.primitive().indexesVector()) {
            if (operands.get(1) instanceof Local index
                    && !assignedIn(operands.get(operands.size() - 1)).contains(index.variable())) {
                indexes.add(index.variable());
            }
        } else if ((intrinsic == Intrinsic.ADD || intrinsic == Intrinsic.SUBTRACT || intrinsic == Intrinsic.MULTIPLY)
                && isSmall(operands.get(0), indexes)
                && isSmall(operands.get(1), indexes)) {
            fitting.add(operation);
        }
    }

    private static boolean isSmall(Expr operand, Set<Variable> indexes) {
        return operand instanceof Local local
                ? indexes.contains(local.variable())
                : operand instanceof Constant constant
                        && constant.value() instanceof Long integer
                        && integer == integer.intValue();
    }

    private static Set<Variable> assignedIn(Expr expr) {
        Set<Variable> assigned = new HashSet<>();
        for (Expr node : Walk.all(expr)) {
            if (node instanceof Assign assign) {
                assigned.add(assign.variable());
            }
        }
        return assigned;
    }
}
