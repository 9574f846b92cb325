package org.theorylisp.compiler.ir;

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

/**
 * What evaluating code may do besides giving a value, as a set of bits. A primitive declares its own, this class says
 * those of every other node, and no pass has an opinion of its own.
 */
public final class Effects implements Visitor<Integer> {
    public static final int NONE = 0;

    /** It may raise an error, or end the program. */
    public static final int FAILS = 1;

    /** Its value may depend on something that can change: a cell, a vector, the host. */
    public static final int READS = 1 << 1;

    /** It may change such a thing, or do input or output. */
    public static final int WRITES = 1 << 2;

    /** It may assign a local variable. */
    public static final int ASSIGNS = 1 << 3;

    /** Control may not come back from it. */
    public static final int JUMPS = 1 << 4;

    /** It may call a procedure value. */
    public static final int CALLS = 1 << 5;

    /** It ends with such a call, as a tail call. */
    public static final int TAIL_CALLS = 1 << 6;

    /** It may bind names in the running frame that no {@link Place#NEW} shows. */
    public static final int BINDS = 1 << 7;

    /** It may look at any variable by name. */
    public static final int REFLECTS = 1 << 8;

    /** Of input, output and changes to data. */
    public static final int STATEFUL = FAILS | READS | WRITES;

    /** Of code that calls what it is given. */
    public static final int HIGHER_ORDER = STATEFUL | JUMPS | CALLS;

    /** Of {@code eval} and its kin. */
    public static final int REFLECTIVE = HIGHER_ORDER | BINDS | REFLECTS;

    private static final Effects OF_NODE = new Effects();

    private Effects() {}

    /** Of the node itself, without its children, or the routine that it calls directly. */
    public static int ofNode(Expr node) {
        return node.accept(OF_NODE);
    }

    /** Whether the node itself has any of these effects. */
    public static boolean nodeMay(Expr node, int effects) {
        return (ofNode(node) & effects) != 0;
    }

    /** Whether leaving the whole expression out can make no difference. */
    public static boolean isRemovable(Expr expr) {
        if (expr instanceof Constant || expr instanceof Local) {
            return true;
        }
        boolean isSafeChoice = expr instanceof If choice
                && choice.test() instanceof Operation test
                && test.primitive().result() == Type.BOOLEAN;
        if (nodeMay(expr, ~READS) && !isSafeChoice) {
            return false;
        }
        for (Expr child : Walk.children(expr)) {
            if (!isRemovable(child)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Integer visit(Constant constant) {
        return NONE;
    }

    @Override
    public Integer visit(Local local) {
        return NONE;
    }

    @Override
    public Integer visit(Assign assign) {
        return ASSIGNS;
    }

    @Override
    public Integer visit(Let let) {
        return NONE;
    }

    @Override
    public Integer visit(If choice) {
        return FAILS;
    }

    @Override
    public Integer visit(Switch choice) {
        return NONE;
    }

    @Override
    public Integer visit(Sequence sequence) {
        return NONE;
    }

    @Override
    public Integer visit(Closure closure) {
        return NONE;
    }

    @Override
    public Integer visit(Call call) {
        return HIGHER_ORDER | TAIL_CALLS;
    }

    @Override
    public Integer visit(DirectCall call) {
        return FAILS | JUMPS | (call.routine().kind() == Routine.Kind.PART ? BINDS : NONE);
    }

    @Override
    public Integer visit(Operation operation) {
        return operation.primitive().effects();
    }

    @Override
    public Integer visit(Try tried) { // The context counts the handlers that are set up.
        return WRITES;
    }

    @Override
    public Integer visit(Speculate speculate) {
        return JUMPS;
    }

    @Override
    public Integer visit(Loop loop) {
        return JUMPS;
    }

    @Override
    public Integer visit(Recur recur) {
        return JUMPS;
    }

    @Override
    public Integer visit(Frame frame) {
        return WRITES;
    }

    @Override
    public Integer visit(Lookup lookup) {
        return READS;
    }

    @Override
    public Integer visit(Store store) {
        return WRITES | (store.place() == Place.NEWEST_OR_NEW ? BINDS : NONE);
    }

    @Override
    public Integer visit(Machine machine) {
        return STATEFUL | JUMPS;
    }
}
