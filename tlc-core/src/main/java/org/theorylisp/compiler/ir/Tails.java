package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Expr.Try;

/** The expressions in tail position. A kind of node that is not named here has none among its children. */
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

    /** The children that are in tail position if the expression is. They are the last of its children. */
    public static List<Expr> children(Expr expr) {
        boolean branches = expr instanceof If || expr instanceof Switch;
        boolean passesOn = expr instanceof Let
                || expr instanceof Sequence
                || expr instanceof Frame
                || expr instanceof Loop
                || expr instanceof Try
                || expr instanceof Speculate;
        if (!branches && !passesOn) {
            return List.of();
        }
        List<Expr> children = expr instanceof Sequence sequence ? sequence.steps() : Walk.children(expr);
        return children.subList(branches ? 1 : children.size() - 1, children.size());
    }

    /**
     * Replaces the expressions in tail position. The frames on the way to them are left out: since a tail call sees
     * its caller's bindings, they can all end together, in one frame that the user of this class puts around the
     * result.
     */
    public abstract static class Replacer {
        private boolean droppedFrame;

        protected abstract Expr replace(Expr tail);

        /** Puts the one frame around an expression, if any was left out. */
        public final Expr framed(Expr expr) {
            return droppedFrame ? new Frame(expr) : expr;
        }

        public final Expr apply(Expr expr) {
            if (expr instanceof Frame frame) {
                droppedFrame = true;
                return apply(frame.body());
            }
            int tails = children(expr).size();
            if (tails == 0) {
                return replace(expr);
            }
            return expr.accept(new Rewriter() {
                private int others = Walk.children(expr).size() - tails;

                @Override
                public Expr rewrite(Expr child) {
                    return others-- > 0 ? child : apply(child);
                }
            });
        }
    }
}
