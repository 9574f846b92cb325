package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Expr.Try;

/** Looks at the parts of expressions. */
public final class Walk {
    private Walk() {}

    /** The expression and everything in it, outermost first. */
    public static List<Expr> all(Expr root) {
        List<Expr> nodes = new ArrayList<>();
        nodes.add(root);
        for (int i = 0; i < nodes.size(); i++) {
            Expr node = nodes.get(i);
            if (!(node instanceof Constant || node instanceof Local)) {
                addChildren(node, nodes);
            }
        }
        return nodes;
    }

    public static List<Expr> children(Expr expr) {
        List<Expr> children = new ArrayList<>();
        addChildren(expr, children);
        return children;
    }

    private static void addChildren(Expr expr, List<Expr> into) {

        if (expr instanceof Operation operation) {
            addAll(operation.operands(), into);
        } else if (expr instanceof If choice) {
            into.add(choice.test());
            into.add(choice.then());
            into.add(choice.otherwise());
        } else if (expr instanceof Let let) {
            into.add(let.value());
            into.add(let.body());
        } else if (expr instanceof DirectCall call) {
            addAll(call.operands(), into);
        } else if (expr instanceof Sequence sequence) {
            addAll(sequence.steps(), into);
        } else if (expr instanceof Call call) {
            into.add(call.callee());
            addAll(call.arguments(), into);
        } else if (expr instanceof Closure closure) {
            addAll(closure.captured(), into);
        } else if (expr instanceof Assign assign) {
            into.add(assign.value());
        } else if (expr instanceof Store store) {
            into.add(store.value());
        } else if (expr instanceof Lookup lookup && lookup.fallback() != null) {
            into.add(lookup.fallback());
        } else if (expr instanceof Frame frame) {
            into.add(frame.body());
        } else if (expr instanceof Try attempt) {
            into.add(attempt.body());
            into.add(attempt.handler());
        } else if (expr instanceof Loop loop) {
            addAll(loop.initial(), into);
            into.add(loop.body());
        } else if (expr instanceof Recur recur) {
            addAll(recur.values(), into);
        } else if (expr instanceof Machine machine) {
            into.add(machine.tapes());
            into.add(machine.start());
            for (State state : machine.states()) {
                addAll(parts(state), into);
            }
        }
    }

    /** Spares the array that {@code List.addAll} makes. */
    private static void addAll(List<Expr> exprs, List<Expr> into) {
        for (int i = 0; i < exprs.size(); i++) {
            into.add(exprs.get(i));
        }
    }

    public static List<Expr> parts(State state) {
        List<Expr> parts = new ArrayList<>();
        if (state.base() != null) {
            parts.add(state.base());
        }
        parts.add(state.output());
        for (Transition transition : state.transitions()) {
            parts.add(transition.test());
            for (Move move : transition.moves()) {
                parts.add(move.symbol());
            }
            parts.add(transition.output());
        }
        return parts;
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
        if (expr instanceof Try attempt && attempt.message() != null) {
            return List.of(attempt.message());
        }
        return expr instanceof Machine machine ? machine.symbols() : List.of();
    }
}
