package org.theorylisp.compiler.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;

/**
 * Cuts routines into parts that the JIT will compile.
 *
 * <p>Needs all done that makes code much larger. Leaves routines of about {@link CodeSize#METHOD} bytes at most, with
 * no free variables and few inputs.
 */
public final class Outliner extends Rewriter {
    /** The size of a part's call, with some variables to hand over. Nothing smaller is worth cutting out. */
    static final int CALL_OF_PART = 150;

    private final Routine owner;
    private final SubtreeSizes sizes = new SubtreeSizes();

    private Outliner(Routine owner) {
        this.owner = owner;
    }

    public static void run(Unit unit) {
        if (!cut(unit)) {
            return;
        }
        // Variables that are spilled take more code to reach.
        if (LambdaLifter.run(unit) && cut(unit)) {
            LambdaLifter.run(unit);
        }
        InputPacker.run(unit);
    }

    static List<Routine> large(Unit unit) {
        List<Routine> large = new ArrayList<>();
        for (Routine routine : unit.routines()) {
            if (CodeSize.of(routine) > CodeSize.METHOD && !routine.has(Routine.Mark.SECTIONS)) {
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
        Routine part = owner.newPart();
        part.setBody(body);
        return new DirectCall(part, List.of(), Site.NONE);
    }

    private Expr cutOut(Expr body) {
        Expr call = outline(owner, body);
        sizes.assume(call, CALL_OF_PART);
        return call;
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr result = withJumpApart(expr).accept(this);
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
            if (size > CodeSize.METHOD && sizes.of(part) > CALL_OF_PART) {
                calls.put(part, cutOut(part));
                size -= sizes.of(part) - CALL_OF_PART;
            }
        }
        if (calls.isEmpty()) {
            return node;
        }
        return new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr == node || sizes.jumpsOut(expr) ? expr.accept(this) : calls.getOrDefault(expr, expr);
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
