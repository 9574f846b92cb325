package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.ValueFlow.Node;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.RecordAccess;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;

/**
 * Which vectors seem to be given reals. As in Steensgaard's analysis, values that meet anywhere are one class, and so are all the
 * items of a class's vectors and lists. It loses sight of values in unknown calls, and is for choices on which only speed depends.
 */
public final class RealItems {
    private final ValueFlow flow;
    private final IdentityHashMap<Node, ValueClass> classes = new IdentityHashMap<>();

    /** A node of a union-find forest. Only a root's other fields count. */
    private static final class ValueClass {
        private ValueClass parent = this;
        private @Nullable ValueClass items;
        private boolean hasReals;

        ValueClass root() {
            ValueClass at = this;
            for (; at.parent != at; at = at.parent) {
                at.parent = at.parent.parent;
            }
            return at;
        }

        ValueClass items() {
            ValueClass root = root();
            root.items = root.items == null ? new ValueClass() : root.items;
            return root.items.root();
        }

        void unify(ValueClass other) {
            ValueClass one = root();
            ValueClass two = other.root();
            if (one != two) {
                two.parent = one;
                one.hasReals |= two.hasReals;
                if (two.items != null) {
                    one.items().unify(two.items);
                }
            }
        }
    }

    public RealItems(List<Routine> routines) {
        flow = new ValueFlow(routines);
        for (Node node : flow.nodes) {
            of(node).hasReals |= node.getsRealConstant;
            for (Node sink : node.sinks) {
                of(node).unify(of(sink));
            }
        }
        List<Operation> arithmetic = new ArrayList<>();
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                if (node instanceof Operation operation) {
                    relate(operation, arithmetic);
                }
            }
        }
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Operation operation : arithmetic) {
                for (Expr operand : operation.operands()) {
                    grew |= of(operand).hasReals && !of(operation).hasReals;
                    of(operation).hasReals |= of(operand).hasReals;
                }
            }
        }
    }

    /** Whether the vector that an operation makes seems to be given reals. */
    public boolean areIn(Operation vector) {
        return of(vector).items().hasReals;
    }

    private ValueClass of(Node node) {
        ValueClass known = classes.get(node);
        if (known == null) {
            known = new ValueClass();
            classes.put(node, known);
        }
        return known.root();
    }

    /** A constant may stand in many places, which it must not join. */
    private ValueClass of(Expr value) {
        if (value instanceof Constant constant) {
            ValueClass own = new ValueClass();
            own.hasReals = constant.value() instanceof Double;
            return own;
        }
        return of(value instanceof Local local ? flow.holder(local.variable()) : flow.place(value));
    }

    private void relate(Operation operation, List<Operation> arithmetic) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        RecordAccess access = RecordAccess.of(operation);
        of(operation).hasReals |= Type.only(primitive.result(), Type.REAL);
        if (primitive.isArithmetic() || primitive.intrinsic() == Intrinsic.SIGN) {
            if (!primitive.divides()) {
                arithmetic.add(operation);
            }
        } else if (access != null && (primitive == RecordAccess.GET || primitive == RecordAccess.SET)) {
            of(flow.holder(access.field()))
                    .unify(of(primitive == RecordAccess.GET ? operation : operands.get(operands.size() - 1)));
        } else if (primitive.intrinsic() == Intrinsic.LOAD_ITEM || primitive.intrinsic() == Intrinsic.FIRST) {
            of(operands.get(0)).items().unify(of(operation));
        } else if (primitive.intrinsic() == Intrinsic.NTH) {
            of(operands.get(1)).items().unify(of(operation));
        } else if (primitive.intrinsic() == Intrinsic.STORE_ITEM) {
            of(operands.get(0)).items().unify(of(operands.get(2)));
        } else if (primitive == Primitives.MAKE_VECTOR) {
            of(operation).items().unify(of(operands.get(1)));
        } else if (primitive == Primitives.CONS || primitive == ListLoops.LINK) {
            int list = primitive == Primitives.CONS ? 1 : 0;
            of(operation).unify(of(operands.get(list)));
            of(operation).items().unify(of(operands.get(1 - list)));
        } else if (!operands.isEmpty()
                && (primitive.intrinsic() == Intrinsic.REST || primitive.result() == Type.OTHER)) {
            // Most such primitives give a list or a vector of their first operand's items.
            of(operation).items().unify(of(operands.get(0)).items());
        }
    }
}
