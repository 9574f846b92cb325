package org.theorylisp.compiler.optimize;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Speculate;
import org.theorylisp.compiler.ir.Expr.Switch;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.ListLoops;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Where a loop builds a list only for a fold, such as the sum of a {@code map}, the loop keeps the total and builds no list. A
 * step is taken so early only if it has no effects and cannot fail. From the first item for which it might, the items go into
 * the list after all, and the fold takes over where it always stood. So effects and errors keep their order.
 *
 * <p>Needs the procedures of both loops inlined. Leaves a variable that the first loop assigns.
 */
public final class FoldFuser extends Rewriter {
    private FoldFuser() {}

    public static void run(Unit unit) {
        for (Routine routine : unit.routines()) {
            if (routine.contents().has(ListLoops.LINK)) {
                routine.setBody(new FoldFuser().rewrite(routine.body()));
            }
        }
    }

    @Override
    public Expr visit(Let let) {
        return fuse((Let) super.visit(let));
    }

    @Override
    public Expr visit(Operation original) {
        Operation operation = (Operation) super.visit(original);
        if (!ListFold.isFold(operation)
                || ListLoops.builderOf(operation.operands().get(0)) == null) {
            return operation;
        }
        Variable items = new Variable("items");
        return fuse(new Let(
                items, operation.operands().get(0), operation.primitive().on(operation.site(), items.read())));
    }

    private static Expr fuse(Let let) {
        ListLoops.Builder builder = let.variable().isAssigned() ? null : ListLoops.builderOf(let.value());
        if (builder == null) {
            return let;
        }
        ListFold fold = null;
        int reads = 0;
        Set<Variable> later = new HashSet<>(Set.of(let.variable()));
        for (Expr node : Walk.all(let.body())) {
            fold = fold == null ? ListFold.of(node, let.variable()) : fold;
            reads += Walk.variableOf(node) == let.variable() ? 1 : 0;
            later.addAll(Walk.declaredBy(node));
        }
        if (fold == null
                || fold.reads() != reads
                || !runsOnce(fold.whole(), let.body())
                || (fold.seed() != null && later.contains(Walk.variableOf(fold.seed())))) {
            return let;
        }
        later.add(fold.rest());
        Fusion fusion = new Fusion(builder, fold, later);
        Expr building = fusion.rewrite(let.value());
        return fusion.isRefused
                ? let
                : new Let(
                        fusion.early,
                        fold.seed() == null ? Expr.VOID : fold.seed(),
                        new Let(let.variable(), building, fusion.rewrite(let.body())));
    }

    /** Whether the code evaluates that part of it just once, unless it fails. Steps taken early are then not wasted. */
    private static boolean runsOnce(Expr part, Expr code) {
        if (code == part) {
            return true;
        }
        List<Expr> certain = List.of();
        if (code instanceof If choice) {
            certain = CodeSize.isRare(choice.then()) || CodeSize.isRare(choice.otherwise())
                    ? Walk.children(code)
                    : List.of(choice.test());
        } else if (code instanceof Loop loop) {
            certain = loop.initial();
        } else if (!(code instanceof Switch || code instanceof Machine || code instanceof Speculate)) {
            certain = Walk.children(code);
        }
        for (Expr child : certain) {
            if (runsOnce(part, child)) {
                return true;
            }
        }
        return false;
    }

    /** Puts a step in front of each addition to the list, and has the fold start from the total. */
    private static final class Fusion extends Rewriter {
        private final ListLoops.Builder builder;
        private final ListFold fold;
        private final Set<Variable> unavailable;
        private final Variable early = new Variable("total");
        private boolean isRefused;

        Fusion(ListLoops.Builder builder, ListFold fold, Set<Variable> unavailable) {
            this.builder = builder;
            this.fold = fold;
            this.unavailable = unavailable;
        }

        @Override
        public Expr rewrite(Expr expr) {
            if (expr == fold.whole()) {
                return fold.from(early);
            }
            Expr item = builder.itemAddedBy(expr);
            if (item == null) {
                return super.rewrite(expr);
            }
            Expr step = Exprs.isTrivial(item)
                    ? new GuardedStep(fold.rest(), item, unavailable, () -> builder.add(item))
                            .rewrite(fold.step(), fold.total(), early.read(), total -> keep(total, item))
                    : null;
            if (step == null) {
                isRefused = true;
                return expr;
            }
            Expr taken = fold.seed() == null ? ListFold.unlessVoid(early, step, keep(item, item)) : step;
            return new If(builder.isEmpty(), taken, builder.add(item), Site.NONE);
        }

        /** Without a seed only a number is kept, so that void can stand for no total. */
        private Expr keep(Expr total, Expr item) {
            Expr kept = Exprs.then(new Assign(early, total), builder.last().read());
            return fold.seed() != null
                    ? kept
                    : new If(Primitives.IS_NUMBER.on(Site.NONE, total), kept, builder.add(item), Site.NONE);
        }
    }
}
