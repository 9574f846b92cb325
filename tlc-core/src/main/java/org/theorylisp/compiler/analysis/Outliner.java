package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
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

/** Cuts routines into pieces that the JIT will compile. The {@link Lifter} then hands the pieces their variables. */
final class Outliner extends Rewriter {
    private static final int SMALLEST_PIECE = 150;

    private final Routine owner;
    private final IdentityHashMap<Expr, Integer> sizes = new IdentityHashMap<>();

    private Outliner(Routine owner) {
        this.owner = owner;
    }

    static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            if (CodeSize.of(routine) > CodeSize.METHOD) {
                routine.setBody(new Outliner(routine).rewrite(routine.body()));
            }
        }
    }

    /** A call of a new routine with this body. */
    static Expr outline(Routine owner, Expr body) {
        Routine piece = new Routine(owner.name(), Routine.Kind.PART, owner.site());
        piece.setBody(body);
        return new DirectCall(piece, List.of(), Site.NONE);
    }

    @Override
    public Expr rewrite(Expr expr) {
        Expr result = rebuild(expr);
        while (result instanceof Sequence sequence && size(result) > CodeSize.METHOD) {
            Expr grouped = group(sequence.steps());
            if (size(grouped) >= size(result)) {
                break;
            }
            result = grouped;
        }
        return size(result) > CodeSize.METHOD ? shed(result) : result;
    }

    private int size(Expr expr) {
        Integer size = sizes.get(expr);
        if (size == null) {
            size = CodeSize.ofNode(expr);
            for (Expr child : Walk.children(expr)) {
                size += size(child);
            }
            sizes.put(expr, size);
        }
        return size;
    }

    private Expr group(List<Expr> steps) {
        List<Expr> groups = new ArrayList<>();
        int start = 0;
        int size = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (i > start && (size + size(steps.get(i)) > CodeSize.METHOD || i == steps.size() - 1)) {
                groups.add(outline(owner, new Sequence(steps.subList(start, i))));
                start = i;
                size = 0;
            }
            size += size(steps.get(i));
        }
        groups.add(steps.get(steps.size() - 1));
        return new Sequence(groups);
    }

    /** Outlines the biggest children until the node fits. */
    private Expr shed(Expr node) {
        List<Expr> children = Walk.children(node);
        children.sort((a, b) -> size(b) - size(a));
        IdentityHashMap<Expr, Expr> calls = new IdentityHashMap<>();
        int size = size(node);
        for (Expr child : children) {
            if (size > CodeSize.METHOD && size(child) > SMALLEST_PIECE && !jumpsOut(child)) {
                calls.put(child, outline(owner, child));
                size -= size(child) - SMALLEST_PIECE;
            }
        }
        return new Rewriter() {
            @Override
            public Expr rewrite(Expr expr) {
                return expr == node ? rebuild(expr) : calls.getOrDefault(expr, expr);
            }
        }.rewrite(node);
    }

    private static boolean jumpsOut(Expr expr) {
        Set<LoopHead> inside = new HashSet<>();
        for (Expr node : Walk.all(expr)) {
            if (node instanceof Loop loop) {
                inside.add(loop.head());
            } else if (node instanceof Recur recur && !inside.contains(recur.head())) {
                return true;
            }
        }
        return false;
    }
}
