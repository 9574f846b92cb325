package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;

/** Cuts routines into pieces that the JIT will compile. The {@link Lifter} then hands the pieces their variables. */
final class Outliner extends Rewriter {
    /** The size of a piece's call, with some variables to hand over. Nothing smaller is worth cutting out. */
    static final int CALL_OF_PIECE = 150;

    private final Routine owner;
    private final Sizes sizes = new Sizes();

    private Outliner(Routine owner) {
        this.owner = owner;
    }

    /** Whatever makes code much larger comes before a cut, so that the sizes are known. */
    static void run(Unit unit) {
        Lifter.run(unit);
        List<Routine> large = large(unit);
        for (Routine routine : large) {
            LoopBreaker.run(routine);
        }
        if (!large.isEmpty()) {
            Lifter.run(unit);
        }
        InputPacker.run(unit.routines());
        if (cut(unit) && Lifter.run(unit)) {
            cut(unit);
        }
    }

    private static List<Routine> large(Unit unit) {
        List<Routine> large = new ArrayList<>();
        for (Routine routine : unit.routines()) {
            if (CodeSize.of(routine) > CodeSize.METHOD) {
                large.add(routine);
            }
        }
        return large;
    }

    /** Gives whether there was anything to cut. */
    private static boolean cut(Unit unit) {
        List<Routine> large = large(unit);
        for (Routine routine : large) {
            routine.setBody(new Outliner(routine).rewrite(routine.body()));
        }
        return !large.isEmpty();
    }

    /** A call of a new routine with this body. */
    static Expr outline(Routine owner, Expr body) {
        Routine piece = new Routine(owner.name(), Routine.Kind.PART, owner.site());
        piece.setBody(body);
        return new DirectCall(piece, List.of(), Site.NONE);
    }

    private Expr cutOut(Expr body) {
        Expr call = outline(owner, body);
        sizes.assume(call, CALL_OF_PIECE);
        return call;
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr result = rebuild(withJumpApart(expr));
        while (result instanceof Sequence sequence && sizes.of(result) > CodeSize.METHOD) {
            Expr grouped = group(sequence.steps());
            if (sizes.of(grouped) >= sizes.of(result)) {
                break;
            }
            result = grouped;
        }
        return sizes.of(result) > CodeSize.METHOD ? shed(result) : result;
    }

    /** Makes one step of all those before a jump, so that they can be cut out together. */
    private Expr withJumpApart(Expr expr) {
        if (expr instanceof Sequence sequence && sequence.steps().size() > 2 && sizes.jumpsOut(expr)) {
            int last = sequence.steps().size() - 1;
            return new Sequence(List.of(
                    new Sequence(sequence.steps().subList(0, last)),
                    sequence.steps().get(last)));
        }
        return expr;
    }

    private Expr group(List<Expr> steps) {
        List<Expr> groups = new ArrayList<>();
        int start = 0;
        int size = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (i > start && (size + sizes.of(steps.get(i)) > CodeSize.METHOD || i == steps.size() - 1)) {
                groups.add(cutOut(new Sequence(steps.subList(start, i))));
                start = i;
                size = 0;
            }
            size += sizes.of(steps.get(i));
        }
        groups.add(steps.get(steps.size() - 1));
        return new Sequence(groups);
    }

    /** Cuts out the biggest parts until the node fits. */
    private Expr shed(Expr node) {
        List<Expr> parts = new ArrayList<>();
        addMovableParts(node, parts);
        parts.sort((a, b) -> sizes.of(b) - sizes.of(a));
        IdentityHashMap<Expr, Expr> calls = new IdentityHashMap<>();
        int size = sizes.of(node);
        for (Expr part : parts) {
            if (size > CodeSize.METHOD && sizes.of(part) > CALL_OF_PIECE) {
                calls.put(part, cutOut(part));
                size -= sizes.of(part) - CALL_OF_PIECE;
            }
        }
        if (calls.isEmpty()) {
            return node;
        }
        return new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr == node || sizes.jumpsOut(expr) ? rebuild(expr) : calls.getOrDefault(expr, expr);
            }
        }.rewrite(node);
    }

    private void addMovableParts(Expr node, List<Expr> parts) {
        for (Expr child : Walk.children(node)) {
            if (sizes.jumpsOut(child)) {
                addMovableParts(child, parts);
            } else {
                parts.add(child);
            }
        }
    }
}
