package org.theorylisp.compiler.analysis;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Walk;

/**
 * A jump cannot leave a method, so the code on the way to a loop's jumps cannot be cut up. Where that is too much, the
 * loop becomes a routine, and its jumps tail calls. The {@link Lifter} then hands the routine its variables.
 */
final class LoopBreaker extends Rewriter {
    private final Routine owner;
    private final Map<LoopHead, Routine> broken = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> uncut = new IdentityHashMap<>();
    private final Sizes sizes = new Sizes();

    private LoopBreaker(Routine owner) {
        this.owner = owner;
    }

    static void run(Routine routine) {
        routine.setBody(new LoopBreaker(routine).rewrite(routine.body()));
    }

    @Override
    public Expr rewrite(Expr expr) {
        // A loop that jumps to an outer one counts towards that one, which has therefore been broken if this one is.
        if (expr instanceof Loop loop && sizes.of(loop) > CodeSize.METHOD && uncut(loop) > CodeSize.METHOD * 3 / 4) {
            Routine turn = new Routine(owner.name(), Routine.Kind.PART, owner.site());
            turn.parameters().addAll(loop.head().variables());
            broken.put(loop.head(), turn);
            turn.setBody(rewrite(loop.body()));
            return new DirectCall(turn, rewriteAll(loop.initial()), Site.NONE);
        }
        if (expr instanceof Recur recur && broken.containsKey(recur.head())) {
            return new DirectCall(
                    Objects.requireNonNull(broken.get(recur.head())), rewriteAll(recur.values()), Site.NONE);
        }
        return rebuild(expr);
    }

    /** The size that is left once all that leads to no jump has been cut out. */
    private int uncut(Expr expr) {
        Integer size = uncut.get(expr);
        if (size == null) {
            size = CodeSize.ofNode(expr);
            int movable = 0;
            for (Expr child : Walk.children(expr)) {
                if (sizes.jumpsOut(child)) {
                    size += uncut(child);
                } else {
                    movable += Math.min(sizes.of(child), Outliner.CALL_OF_PIECE);
                }
            }
            size += expr instanceof Sequence ? Math.min(movable, Outliner.CALL_OF_PIECE) : movable;
            uncut.put(expr, size);
        }
        return size;
    }
}
