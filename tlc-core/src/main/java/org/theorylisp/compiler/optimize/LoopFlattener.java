package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Copier;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Tails;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * Lets a loop carry the parts of a record that it builds anew on each turn, such as a sum of vectors, so that only the last is built.
 *
 * <p>Needs simplified code, in which the parts of new pairs have variables. Leaves it simplified again.
 */
public final class LoopFlattener extends Rewriter {
    private static final int MOST_PAIRS = 8;

    /** What each variable that is never assigned was given. */
    private final Map<Variable, Expr> values = new HashMap<>();

    private final Map<LoopHead, Flattened> flattened = new HashMap<>();

    /** A pair with the shapes of its halves; or with none, a value that is carried whole. */
    private record Shape(List<Shape> halves, boolean isEmptyList) {
        static final Shape WHOLE = new Shape(List.of(), false);
        static final Shape EMPTY_LIST = new Shape(List.of(), true);

        Shape meet(Shape other) {
            if (halves.isEmpty() || other.halves.isEmpty()) {
                return isEmptyList && other.isEmptyList ? EMPTY_LIST : WHOLE;
            }
            return new Shape(
                    List.of(
                            halves.get(0).meet(other.halves.get(0)),
                            halves.get(1).meet(other.halves.get(1))),
                    false);
        }
    }

    private record Flattened(LoopHead head, List<Shape> shapes) {}

    private LoopFlattener(List<Expr> nodes) {
        for (Expr node : nodes) {
            if (node instanceof Let let && !let.variable().isAssigned()) {
                values.put(let.variable(), let.value());
            }
        }
    }

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            if (routine.contents().has(Loop.class)
                    && routine.contents().has(Primitives.CONS)
                    && CodeSize.of(routine) < CodeSize.METHOD) {
                LoopFlattener flattener = new LoopFlattener(routine.nodes());
                Expr body = flattener.rewrite(routine.body());
                if (!flattener.flattened.isEmpty()) {
                    routine.setBody(body);
                    Simplifier.again(routine);
                }
            }
        }
    }

    /** Whether the variable at that index would be flattened, given a new pair to start from. */
    static boolean rebuilds(Loop loop, int index) {
        return !new LoopFlattener(Walk.all(loop.body()))
                .rebuiltShape(loop, index)
                .halves()
                .isEmpty();
    }

    @Override
    public Expr visit(Loop loop) {
        List<Shape> shapes = new ArrayList<>();
        List<Variable> variables = new ArrayList<>();
        List<Expr> wholes = new ArrayList<>();
        boolean gains = false;
        for (Expr initial : loop.initial()) {
            Shape first = shapeOf(initial, new int[] {MOST_PAIRS});
            Shape shape = first.halves().isEmpty() ? Shape.WHOLE : first.meet(rebuiltShape(loop, shapes.size()));
            wholes.add(build(shape, loop.head().variables().get(shapes.size()), variables));
            shapes.add(shape);
            gains |= shape != Shape.WHOLE;
        }
        if (!gains) {
            return super.visit(loop);
        }
        LoopHead head = new LoopHead(variables);
        flattened.put(loop.head(), new Flattened(head, shapes));
        List<Variable> held = new Copier(Site.NONE).declareAll(loop.head().variables());
        List<Expr> initial = rewriteAll(loop.initial());
        Expr body = Exprs.let(loop.head().variables(), wholes, rewrite(loop.body()));
        return Exprs.let(held, initial, new Loop(head, parts(shapes, held), body));
    }

    @Override
    public Expr visit(Recur recur) {
        Flattened loop = flattened.get(recur.head());
        if (loop == null) {
            return super.visit(recur);
        }
        List<Variable> held = new Copier(Site.NONE).declareAll(recur.head().variables());
        return Exprs.let(held, rewriteAll(recur.values()), new Recur(loop.head(), parts(loop.shapes(), held)));
    }

    /** What all the turns agree on. A value that a turn needs whole would have to be built for it anyway. */
    private Shape rebuiltShape(Loop loop, int index) {
        Variable variable = loop.head().variables().get(index);
        Shape shape = null;
        int wholeUses = 0;
        for (Expr node : Walk.all(loop.body())) {
            if (node instanceof Recur recur && recur.head() == loop.head()) {
                Expr value = recur.values().get(index);
                if (Walk.variableOf(value) == variable) {
                    wholeUses--;
                } else {
                    Shape given = shapeOf(value, new int[] {MOST_PAIRS});
                    shape = shape == null ? given : shape.meet(given);
                }
            } else if (node instanceof Operation read
                    && (read.primitive().selects() || read.primitive().intrinsic() == Intrinsic.NTH)) {
                wholeUses -= Walk.variableOf(read.operands().get(read.operands().size() - 1)) == variable ? 1 : 0;
            }
            wholeUses += Walk.variableOf(node) == variable ? 1 : 0;
        }
        for (Expr tail : Tails.of(loop.body())) {
            for (Expr node : tail instanceof Recur ? List.<Expr>of() : Walk.all(tail)) {
                wholeUses -= Walk.variableOf(node) == variable ? 1 : 0;
            }
        }
        return shape == null || wholeUses > 0 ? Shape.WHOLE : shape;
    }

    /** Only of pairs that no program can tell from their copies. The array holds how many more may be looked into. */
    private Shape shapeOf(Expr value, int[] pairsLeft) {
        if (value instanceof Let let) {
            return shapeOf(let.body(), pairsLeft);
        }
        Expr known = value instanceof Local local ? values.get(local.variable()) : null;
        if (known != null) {
            return shapeOf(known, pairsLeft);
        }
        List<Expr> halves = List.of();
        if (value instanceof Operation pair && pair.primitive() == Primitives.CONS) {
            halves = pair.operands();
        } else if (value instanceof Constant constant && constant.value() instanceof Pair pair) {
            halves = List.of(new Constant(pair.car()), new Constant(pair.cdr()));
        }
        if (halves.isEmpty() || pairsLeft[0]-- <= 0) {
            return Exprs.is(value, Atom.NULL) ? Shape.EMPTY_LIST : Shape.WHOLE;
        }
        return new Shape(List.of(shapeOf(halves.get(0), pairsLeft), shapeOf(halves.get(1), pairsLeft)), false);
    }

    /** Adds a variable for each part, and gives the expression that puts them together. */
    private static Expr build(Shape shape, Variable whole, List<Variable> parts) {
        if (shape.isEmptyList()) {
            return Expr.NULL;
        }
        if (shape.halves().isEmpty()) {
            parts.add(whole.copy());
            return parts.get(parts.size() - 1).read();
        }
        return Primitives.CONS.on(
                Site.NONE,
                build(shape.halves().get(0), whole, parts),
                build(shape.halves().get(1), whole, parts));
    }

    private static List<Expr> parts(List<Shape> shapes, List<Variable> wholes) {
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            takeApart(shapes.get(i), wholes.get(i).read(), parts);
        }
        return parts;
    }

    private static void takeApart(Shape shape, Expr whole, List<Expr> parts) {
        if (!shape.halves().isEmpty()) {
            takeApart(shape.halves().get(0), Primitives.CAR.on(Site.NONE, whole), parts);
            takeApart(shape.halves().get(1), Primitives.CDR.on(Site.NONE, new Rewriter().rewrite(whole)), parts);
        } else if (!shape.isEmptyList()) {
            parts.add(whole);
        }
    }
}
