package org.theorylisp.compiler.lower;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Walk;

/** Remembers what a pass that cuts code up asks at every level of a tree. */
final class SubtreeSizes {
    private final IdentityHashMap<Expr, Integer> sizes = new IdentityHashMap<>();
    private final IdentityHashMap<Expr, Set<LoopHead>> targets = new IdentityHashMap<>();

    /** The {@link CodeSize}, but more for nested handlers, since the work of verifying them grows with the cube of their depth. */
    int of(Expr expr) {
        if (expr instanceof Constant || expr instanceof Local) {
            return CodeSize.ofNode(expr);
        }
        Integer size = sizes.get(expr);
        if (size == null) {
            size = CodeSize.ofNode(expr);
            for (Expr child : Walk.children(expr)) {
                size += of(child);
            }
            size += expr instanceof Try || expr instanceof Speculate || expr instanceof Frame
                    ? Math.min(size, CodeSize.METHOD) / 4
                    : 0;
            sizes.put(expr, size);
        }
        return size;
    }

    /** For an expression that a later pass will add to. */
    void assume(Expr expr, int size) {
        sizes.put(expr, size);
    }

    /** Whether it holds a jump to a loop around it, and so has to stay in that loop's method. */
    boolean jumpsOut(Expr expr) {
        return !targets(expr).isEmpty();
    }

    private Set<LoopHead> targets(Expr expr) {
        List<Expr> tails = Tails.children(expr);
        if (tails.isEmpty()) {
            return expr instanceof Recur recur ? Set.of(recur.head()) : Set.of();
        }
        Set<LoopHead> heads = targets.get(expr);
        if (heads == null) {
            heads = new HashSet<>();
            for (Expr tail : tails) {
                heads.addAll(targets(tail));
            }
            if (expr instanceof Loop loop) {
                heads.remove(loop.head());
            }
            targets.put(expr, heads);
        }
        return heads;
    }
}
