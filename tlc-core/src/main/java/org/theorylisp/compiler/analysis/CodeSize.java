package org.theorylisp.compiler.analysis;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Walk;

/** Estimates bytecode sizes, erring on the high side. */
final class CodeSize {
    /** HotSpot does not compile a method of more than 8,000 bytes. */
    static final int METHOD = 7000;

    private static final int OPERAND = 7;
    private static final int ARITHMETIC = 64;
    private static final int CALL = 28;
    private static final int STATE = 50;
    private static final int MOVE = 55;

    private CodeSize() {}

    static int of(Routine routine) {
        return sum(routine.nodes());
    }

    static int of(Expr expr) {
        return expr instanceof Constant ? ofNode(expr) : sum(Walk.all(expr));
    }

    private static int sum(List<Expr> nodes) {
        int size = 0;
        for (Expr node : nodes) {
            size += ofNode(node);
        }
        return size;
    }

    static int of(State state) {
        int size = ofSteps(state);
        for (Expr part : Walk.parts(state)) {
            size += of(part);
        }
        return size;
    }

    /** Without its children. */
    static int ofNode(Expr node) {
        if (node instanceof Constant) {
            return node == Expr.VOID ? 1 : OPERAND / 2;
        }
        if (node instanceof Operation operation) {
            Primitive primitive = operation.primitive();
            return primitive.isArithmetic()
                    ? ARITHMETIC
                    : primitive.isComparison()
                            ? CALL + OPERAND
                            : OPERAND * operation.operands().size();
        }
        if (node instanceof Machine machine) {
            int size = STATE * (1 + machine.symbols().size());
            for (State state : machine.states()) {
                size += ofSteps(state);
            }
            return size;
        }
        if (node instanceof Call || node instanceof DirectCall || node instanceof Try || node instanceof Frame) {
            return 2 * CALL;
        }
        if (node instanceof Store store && store.place() == Place.NEW) {
            return 5 * CALL;
        }
        return node instanceof Lookup || node instanceof Store ? CALL : OPERAND;
    }

    private static int ofSteps(State state) {
        boolean decides = !Exprs.is(state.transitions().get(0).test(), true);
        int size = (state.base() == null ? 0 : STATE) + (decides ? 2 * STATE : 0);
        for (Transition transition : state.transitions()) {
            size += OPERAND + MOVE * transition.moves().size();
        }
        return size;
    }
}
