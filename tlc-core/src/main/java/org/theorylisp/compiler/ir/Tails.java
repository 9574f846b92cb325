package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Try;

/** The expressions in tail position. */
public final class Tails {
    private Tails() {}

    public static List<Expr> of(Expr root) {
        List<Expr> tails = new ArrayList<>();
        collect(root, tails);
        return tails;
    }

    private static void collect(Expr expr, List<Expr> tails) {
        List<Expr> children = children(expr);
        if (children.isEmpty()) {
            tails.add(expr);
        }
        for (Expr child : children) {
            collect(child, tails);
        }
    }

    /** The children that are in tail position if the expression is. */
    public static List<Expr> children(Expr expr) {
        if (expr instanceof If choice) {
            return List.of(choice.then(), choice.otherwise());
        }
        if (expr instanceof Let
                || expr instanceof Sequence
                || expr instanceof Frame
                || expr instanceof Loop
                || expr instanceof Try) {
            List<Expr> children = expr instanceof Sequence sequence ? sequence.steps() : Walk.children(expr);
            return List.of(children.get(children.size() - 1));
        }
        return List.of();
    }

    /**
     * Replaces the expressions in tail position. The frames on the way to them are left out: since a tail call sees its
     * caller's bindings, they can all end together, in one frame that the user of this class puts around the result.
     */
    public abstract static class Replacer {
        private boolean droppedFrame;

        protected abstract Expr replace(Expr tail);

        /** Puts the one frame around an expression, if any was left out. */
        public final Expr framed(Expr expr) {
            return droppedFrame ? new Frame(expr) : expr;
        }

        public final Expr apply(Expr expr) {
            if (expr instanceof If choice) {
                return new If(choice.test(), apply(choice.then()), apply(choice.otherwise()), choice.site());
            }
            if (expr instanceof Let let) {
                return new Let(let.variable(), let.value(), apply(let.body()));
            }
            if (expr instanceof Sequence sequence) {
                List<Expr> steps = new ArrayList<>(sequence.steps());
                steps.add(apply(steps.remove(steps.size() - 1)));
                return new Sequence(steps);
            }
            if (expr instanceof Frame frame) {
                droppedFrame = true;
                return apply(frame.body());
            }
            if (expr instanceof Loop loop) {
                return new Loop(loop.head(), loop.initial(), apply(loop.body()));
            }
            if (expr instanceof Try attempt) {
                return new Try(attempt.body(), attempt.message(), apply(attempt.handler()));
            }
            return replace(expr);
        }
    }
}
