package org.theorylisp.compiler.analysis;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Visitor;
import org.theorylisp.compiler.ir.Walk;

/** Estimates bytecode sizes, erring on the high side. */
public final class CodeSize implements Visitor<Integer> {
    /** HotSpot does not compile a method of more than 8,000 bytes. */
    public static final int METHOD = 7000;

    /** What a path for reals adds to an operation that is done in line. */
    public static final int REAL_PATH = 80;

    /** What each array adds to a load or a store of a vector's item that is done in line, and what the first adds again. */
    public static final int ARRAY_PATH = 80;

    /** What it adds to take a number out of its box in line. */
    public static final int UNBOXING = 45;

    /** What it adds to take the larger or the smaller of two integers with no branch. */
    public static final int EXTREME = 60;

    private static final int OPERAND = 7;
    private static final int ARITHMETIC = 64;
    private static final int CALL = 28;
    private static final int STATE = 50;
    private static final int MOVE = 55;
    private static final int CASE = 4;
    private static final CodeSize OF_NODE = new CodeSize();

    private CodeSize() {}

    public static int of(Routine routine) {
        return sum(routine.nodes());
    }

    public static int of(Expr expr) {
        return expr instanceof Constant ? ofNode(expr) : sum(Walk.all(expr));
    }

    public static int of(State state) {
        int size = ofSteps(state);
        for (Expr part : Walk.parts(state)) {
            size += of(part);
        }
        return size;
    }

    /** Without the branches that are seldom taken. It takes quadratic time, so it is for small code. */
    public static int ofCommonPaths(Expr expr) {
        int size = ofNode(expr);
        for (Expr child : Walk.children(expr)) {
            size += (expr instanceof If || expr instanceof Lookup) && isRare(child) ? 0 : ofCommonPaths(child);
        }
        return size;
    }

    /** Whether a branch leads only to an error, or to the general way of doing something. */
    public static boolean isRare(Expr branch) {
        if (branch instanceof Let let
                && let.value() instanceof Operation first
                && first.primitive().isRare()) {
            return true;
        }
        for (Expr tail : Tails.of(branch)) {
            if (!(tail instanceof Operation operation && operation.primitive().isRare())) {
                return false;
            }
        }
        return true;
    }

    /** Without its children. */
    public static int ofNode(Expr node) {
        return node.accept(OF_NODE);
    }

    private static int sum(List<Expr> nodes) {
        int size = 0;
        for (Expr node : nodes) {
            size += ofNode(node);
        }
        return size;
    }

    private static int ofSteps(State state) {
        boolean decides = !Exprs.is(state.transitions().get(0).test(), true);
        boolean moves = !state.transitions().get(0).moves().isEmpty();
        int size = (state.base() == null ? 0 : STATE) + (decides ? (moves ? 2 * STATE : STATE) : 0);
        for (Transition transition : state.transitions()) {
            size += OPERAND + MOVE * transition.moves().size();
        }
        return size;
    }

    @Override
    public Integer visit(Constant constant) {
        return constant == Expr.VOID ? 1 : OPERAND / 2;
    }

    @Override
    public Integer visit(Local local) {
        return OPERAND;
    }

    @Override
    public Integer visit(Assign assign) {
        return OPERAND;
    }

    @Override
    public Integer visit(Let let) {
        return OPERAND;
    }

    @Override
    public Integer visit(If choice) {
        return OPERAND;
    }

    @Override
    public Integer visit(Switch choice) {
        int size = CALL;
        for (Expr.Case arm : choice.cases()) {
            size += CASE * arm.keys().size();
        }
        return size;
    }

    @Override
    public Integer visit(Sequence sequence) {
        return OPERAND;
    }

    @Override
    public Integer visit(Closure closure) {
        return OPERAND;
    }

    @Override
    public Integer visit(Call call) {
        return 2 * CALL;
    }

    @Override
    public Integer visit(DirectCall call) {
        return 2 * CALL;
    }

    @Override
    public Integer visit(Operation operation) {
        Primitive primitive = operation.primitive();
        if (primitive.isArithmetic()) {
            return ARITHMETIC;
        }
        return primitive.isComparison() || primitive.intrinsic() == Intrinsic.SIGN
                ? CALL + OPERAND
                : OPERAND * operation.operands().size();
    }

    @Override
    public Integer visit(Try tried) {
        return 2 * CALL;
    }

    @Override
    public Integer visit(Speculate speculate) {
        return 2 * CALL;
    }

    @Override
    public Integer visit(Loop loop) {
        return OPERAND;
    }

    @Override
    public Integer visit(Recur recur) {
        return OPERAND;
    }

    @Override
    public Integer visit(Frame frame) {
        return 2 * CALL;
    }

    @Override
    public Integer visit(Lookup lookup) {
        return CALL;
    }

    @Override
    public Integer visit(Store store) {
        return store.place() == Place.NEW ? 5 * CALL : CALL;
    }

    @Override
    public Integer visit(Machine machine) {
        int size = STATE * (1 + machine.symbols().size());
        for (State state : machine.states()) {
            size += ofSteps(state);
        }
        return size;
    }
}
