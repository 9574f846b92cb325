package org.theorylisp.compiler.ir;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;

/** What occurs in a routine's body. It lets a pass skip the routines in which it has no work, without going through them. */
public final class Contents {
    private final Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean makesReals;

    Contents(List<Expr> nodes) {
        for (Expr node : nodes) {
            if (node instanceof Operation operation) {
                present.add(operation.primitive());
                makesReals |= Type.only(operation.primitive().result(), Type.REAL);
            } else if (node instanceof Constant constant) {
                makesReals |= constant.value() instanceof Double;
            } else if (!(node instanceof Local)) {
                present.add(node.getClass());
            }
        }
    }

    /** For any kind of node but an operation, a constant or the read of a variable. */
    public boolean has(Class<? extends Expr> kind) {
        return present.contains(kind);
    }

    public boolean has(Primitive primitive) {
        return present.contains(primitive);
    }

    /** Whether it has a real constant, or a primitive that gives only reals. */
    public boolean makesReals() {
        return makesReals;
    }
}
