package org.theorylisp.compiler.lang.actinide.stage;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.actinide.Notation;

/** Follows the procedure values that a unit makes, as the front end has left it. */
final class ProcedureFlow {
    /** The variables and the expressions whose values may be or hold one. */
    private final Set<Object> holders = Collections.newSetFromMap(new IdentityHashMap<>());

    private ProcedureFlow() {}

    /** Whether they are only called and passed down, so that none gets into a vector, a global or a result. */
    static boolean staysWithin(Unit unit) {
        return leaking(unit.routines()).isEmpty();
    }

    /** The routines in which one may get further. A builtin's value does not count: it means the same for ever. */
    static Set<Routine> leaking(List<Routine> routines) {
        ProcedureFlow flow = new ProcedureFlow();
        Set<Routine> leaking = new HashSet<>();
        for (int before = -1; before < flow.holders.size(); ) {
            before = flow.holders.size();
            for (Routine routine : routines) {
                if (!flow.follow(routine)) {
                    leaking.add(routine);
                }
            }
        }
        return leaking;
    }

    private static boolean isBuiltin(Routine routine) {
        return routine.isLibrary() && routine.source().startsWith(Notation.BUILTIN);
    }

    private boolean follow(Routine routine) {
        List<Expr> nodes = routine.nodes();
        boolean staysWithin = true;
        for (int position = nodes.size() - 1; position >= 0; position--) {
            Expr node = nodes.get(position);
            if ((node instanceof Expr.Closure closure && !isBuiltin(closure.routine()))
                    || (node instanceof Expr.Local local && holders.contains(local.variable()))) {
                holders.add(node);
            }
            List<Expr> children = Walk.children(node);
            for (int i = 0; i < children.size(); i++) {
                if (holders.contains(children.get(i)) && !follow(node, i, children.size())) {
                    staysWithin = false;
                }
            }
        }
        return staysWithin && !holders.contains(routine.body());
    }

    /** Gives false if the node may keep the value of the child with this index. */
    private boolean follow(Expr node, int index, int count) {
        if (node instanceof Expr.DirectCall call) {
            holders.add(call.routine().inputs().get(index));
        } else if (node instanceof Expr.Let let) {
            holders.add(index == 0 ? let.variable() : let);
        } else if (node instanceof Expr.Sequence || node instanceof Expr.If) {
            if (node instanceof Expr.If ? index > 0 : index == count - 1) {
                holders.add(node);
            }
        } else if (node instanceof Expr.Operation operation
                && !Effects.nodeMay(node, ~(Effects.FAILS | Effects.READS))) {
            if (operation.primitive().result() != Type.BOOLEAN) {
                holders.add(node);
            }
        } else {
            // A call has its callee first, and so do `map` and its like.
            return index == 0 && Effects.nodeMay(node, Effects.CALLS);
        }
        return true;
    }
}
