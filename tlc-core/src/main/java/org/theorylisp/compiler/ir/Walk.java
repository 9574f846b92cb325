package org.theorylisp.compiler.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Try;

/** Looks at the parts of expressions. */
public final class Walk {
    private Walk() {}

    /** The expression and everything in it, outermost first. */
    public static List<Expr> all(Expr root) {
        Children nodes = new Children();
        nodes.found.add(root);
        for (int i = 0; i < nodes.found.size(); i++) {
            nodes.found.get(i).accept(nodes);
        }
        return nodes.found;
    }

    public static List<Expr> children(Expr expr) {
        return expr.accept(new Children()).found;
    }

    public static List<Expr> parts(State state) {
        return new Children().add(state).found;
    }

    /** The routine that this very node calls or makes a closure of. */
    public static @Nullable Routine routineOf(Expr expr) {
        if (expr instanceof DirectCall call) {
            return call.routine();
        }
        return expr instanceof Closure closure ? closure.routine() : null;
    }

    /** The variable that this very node reads or writes. */
    public static @Nullable Variable variableOf(Expr expr) {
        if (expr instanceof Local local) {
            return local.variable();
        }
        return expr instanceof Assign assign ? assign.variable() : null;
    }

    /** The variables that this very node declares. */
    public static List<Variable> declaredBy(Expr expr) {
        if (expr instanceof Let let) {
            return List.of(let.variable());
        }
        if (expr instanceof Loop loop) {
            return loop.head().variables();
        }
        if (expr instanceof Try tried) {
            return List.of(tried.message());
        }
        return expr instanceof Machine machine ? machine.symbols() : List.of();
    }
}
