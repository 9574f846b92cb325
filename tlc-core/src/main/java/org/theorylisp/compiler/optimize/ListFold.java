package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.value.Atom;

/**
 * Code that goes through a list once, from the left, and keeps one total: a loop of that shape, or a primitive such as the
 * sum or the length.
 *
 * @param whole that loop or operation
 * @param list the variable that it is given
 * @param reads how often it reads that variable
 * @param seed the first total; null if that is the first item
 * @param step gives the next total, from {@code total} and the first item of {@code rest}
 */
record ListFold(
        Expr whole, Variable list, int reads, @Nullable Expr seed, Variable total, Variable rest, Expr step) {
    /** Null if the node is no fold of that variable. */
    static @Nullable ListFold of(Expr node, Variable list) {
        if (node instanceof Loop loop && loop.initial().size() == 2) {
            ListFold fold = ofLoop(loop, list, 0);
            return fold != null ? fold : ofLoop(loop, list, 1);
        }
        return node instanceof Operation operation
                        && isFold(operation)
                        && Walk.variableOf(operation.operands().get(0)) == list
                ? ofPrimitive(operation, list)
                : null;
    }

    static boolean isFold(Operation operation) {
        Primitive primitive = operation.primitive();
        return operation.operands().size() == 1 && (primitive.measuresList() || KnownLists.isReduction(primitive));
    }

    private static ListFold ofPrimitive(Operation operation, Variable list) {
        Variable total = new Variable("total");
        Variable rest = new Variable("rest");
        Variable item = new Variable("item");
        if (operation.primitive().measuresList()) {
            return new ListFold(
                    operation,
                    list,
                    1,
                    Exprs.integer(0),
                    total,
                    rest,
                    Primitives.ADD.on(Site.NONE, total.read(), Exprs.integer(1)));
        }
        Expr step = new Let(
                item, Primitives.CAR.on(Site.NONE, rest.read()), KnownLists.step(operation, total.read(), item.read()));
        return new ListFold(operation, list, 1, null, total, rest, step);
    }

    private static @Nullable ListFold ofLoop(Loop loop, Variable list, int totalAt) {
        Variable total = loop.head().variables().get(totalAt);
        Variable rest = loop.head().variables().get(1 - totalAt);
        Expr seed = loop.initial().get(totalAt);
        Expr start = loop.initial().get(1 - totalAt);
        boolean startsWithItem = selects(seed, Intrinsic.FIRST, list) && selects(start, Intrinsic.REST, list);
        if (!(startsWithItem || (Exprs.isTrivial(seed) && Walk.variableOf(start) == list))
                || !(loop.body() instanceof If choice && choice.test() instanceof Operation test)
                || test.operands().isEmpty()
                || Walk.variableOf(test.operands().get(0)) != rest) {
            return null;
        }
        boolean testsEnd = test.primitive().intrinsic() == Intrinsic.EQUAL
                && Exprs.is(test.operands().get(1), Atom.NULL);
        Expr step = testsEnd || test.primitive() == Primitives.IS_PAIR
                ? stepOf(testsEnd ? choice.otherwise() : choice.then(), loop.head(), totalAt)
                : null;
        return step == null
                ? null
                : new ListFold(loop, list, startsWithItem ? 2 : 1, startsWithItem ? null : seed, total, rest, step);
    }

    /** The next total, if each path of the turn goes on with the rest of the list. */
    private static @Nullable Expr stepOf(Expr turn, LoopHead head, int totalAt) {
        if (turn instanceof Let let) {
            Expr body = stepOf(let.body(), head, totalAt);
            return body == null ? null : new Let(let.variable(), let.value(), body);
        }
        if (turn instanceof If choice) {
            Expr then = stepOf(choice.then(), head, totalAt);
            Expr otherwise = stepOf(choice.otherwise(), head, totalAt);
            return then == null || otherwise == null ? null : new If(choice.test(), then, otherwise, choice.site());
        }
        return turn instanceof Recur recur
                        && recur.head() == head
                        && selects(
                                recur.values().get(1 - totalAt),
                                Intrinsic.REST,
                                head.variables().get(1 - totalAt))
                ? recur.values().get(totalAt)
                : null;
    }

    private static boolean selects(Expr expr, Intrinsic half, Variable pair) {
        return expr instanceof Operation operation
                && operation.primitive().intrinsic() == half
                && Walk.variableOf(operation.operands().get(0)) == pair;
    }

    /** The same fold, when the first items are already in a total and the list has only the others. Without a seed, void says that no item is. */
    Expr from(Variable early) {
        if (whole instanceof Loop loop) {
            int totalAt = loop.head().variables().indexOf(total);
            List<Expr> initial = new ArrayList<>(loop.initial());
            initial.set(totalAt, seed != null ? early.read() : unlessVoid(early, early.read(), initial.get(totalAt)));
            if (seed == null) {
                initial.set(1 - totalAt, unlessVoid(early, list.read(), initial.get(1 - totalAt)));
            }
            return new Loop(loop.head(), initial, loop.body());
        }
        Operation operation = (Operation) whole;
        if (seed != null) {
            return Primitives.ADD.on(operation.site(), early.read(), operation);
        }
        Expr others =
                operation.primitive().on(operation.site(), Primitives.CONS.on(Site.NONE, early.read(), list.read()));
        return unlessVoid(
                early,
                new If(Primitives.IS_PAIR.on(Site.NONE, list.read()), others, early.read(), Site.NONE),
                operation);
    }

    static Expr unlessVoid(Variable early, Expr ifSet, Expr ifVoid) {
        return new If(Primitives.EQUAL.on(Site.NONE, early.read(), Expr.VOID), ifVoid, ifSet, Site.NONE);
    }
}
