package org.theorylisp.compiler.lower;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;

/**
 * A jump cannot leave a method, so the code on the way to a loop's jumps cannot be cut up. Where that is too much, the
 * loop becomes a routine, and its jumps tail calls.
 *
 * <p>Needs large machines split. Leaves only loops that the {@link Outliner} can fit in a method, and no free
 * variables.
 */
public final class LoopBreaker extends Rewriter {
    private final Routine owner;
    private final Map<LoopHead, Routine> broken = new HashMap<>();
    private final IdentityHashMap<Expr, Integer> uncut = new IdentityHashMap<>();
    private final SubtreeSizes sizes = new SubtreeSizes();

    private LoopBreaker(Routine owner) {
        this.owner = owner;
    }

    public static void run(Unit unit) {
        List<Routine> large = Outliner.large(unit);
        for (Routine routine : large) {
            routine.setBody(new LoopBreaker(routine).rewrite(routine.body()));
        }
        if (!large.isEmpty()) {
            LambdaLifter.run(unit);
        }
    }

    @Override
    public Expr visit(Loop loop) {
        // A loop that jumps to an outer one counts towards that one, which has therefore been broken if this one is.
        if (sizes.of(loop) > CodeSize.METHOD && uncut(loop) > CodeSize.METHOD * 3 / 4) {
            Routine turn = owner.newPart();
            turn.parameters().addAll(loop.head().variables());
            broken.put(loop.head(), turn);
            turn.setBody(rewrite(loop.body()));
            return new DirectCall(turn, rewriteAll(loop.initial()), Site.NONE);
        }
        return super.visit(loop);
    }

    @Override
    public Expr visit(Recur recur) {
        Routine turn = broken.get(recur.head());
        return turn == null ? super.visit(recur) : new DirectCall(turn, rewriteAll(recur.values()), Site.NONE);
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
                    movable += Math.min(sizes.of(child), Outliner.CALL_OF_PART);
                }
            }
            size += expr instanceof Sequence ? Math.min(movable, Outliner.CALL_OF_PART) : movable;
            uncut.put(expr, size);
        }
        return size;
    }
}
