package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Recognises the code that makes a whole short list, and that which looks into a list by position. */
final class ListPositions {
    /** How many items the longest record has. */
    static final int MOST_ITEMS = 6;

    private ListPositions() {}

    /** A read of the item at an index, or a test of whether there is one. */
    record Access(Expr list, int index) {}

    /** Of a whole list that is made here; else none. Where pairs can be told apart, a constant one is not made here. */
    static List<Expr> items(Operation operation) {
        List<Expr> items = new ArrayList<>();
        Expr rest = operation;
        boolean mayCopy = false;
        while (KnownValues.isPair(rest) && items.size() <= Exprs.MOST_OPERANDS) {
            Operation pair = (Operation) rest;
            items.add(pair.operands().get(0));
            mayCopy = pair.primitive() == Primitives.CONS;
            rest = pair.operands().get(1);
        }
        Object end = rest instanceof Constant constant ? constant.value() : null;
        for (; mayCopy && end instanceof Pair pair && items.size() <= MOST_ITEMS; end = pair.cdr()) {
            items.add(new Constant(pair.car()));
        }
        return end == Atom.NULL ? items : List.of();
    }

    /** The pairs that the routine makes, other than as the rest of another. */
    static List<Operation> heads(Routine routine) {
        List<Operation> heads = new ArrayList<>();
        Set<Expr> tails = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Expr node : routine.nodes()) {
            if (node instanceof Operation pair && KnownValues.isPair(pair)) {
                if (!tails.contains(pair)) {
                    heads.add(pair);
                }
                tails.add(pair.operands().get(1));
            }
        }
        return heads;
    }

    /** The reads by position in these routines, and those of the rest of a pair. */
    static List<Operation> reads(List<Routine> routines) {
        List<Operation> reads = new ArrayList<>();
        for (Routine routine : routines) {
            addReads(routine, reads);
        }
        return reads;
    }

    private static void addReads(Routine routine, List<Operation> reads) {
        for (Expr node : routine.nodes()) {
            if (node instanceof Operation operation
                    && (operation.primitive().selects() || operation.primitive().intrinsic() == Intrinsic.NTH)) {
                reads.add(operation);
            }
        }
    }

    static @Nullable Access read(Operation operation) {
        if (operation.primitive().intrinsic() == Intrinsic.NTH) {
            return operation.operands().get(0) instanceof Constant constant
                            && constant.value() instanceof Long index
                            && index >= 0
                            && index < MOST_ITEMS
                    ? new Access(operation.operands().get(1), index.intValue())
                    : null;
        }
        return operation.primitive().intrinsic() == Intrinsic.FIRST
                ? after(operation.operands().get(0), MOST_ITEMS - 1)
                : null;
    }

    static @Nullable Access endTest(Operation operation) {
        boolean testsEnd = operation.primitive() == Primitives.IS_PAIR
                || (operation.primitive().intrinsic() == Intrinsic.EQUAL
                        && Exprs.is(operation.operands().get(1), Atom.NULL));
        return testsEnd ? after(operation.operands().get(0), MOST_ITEMS - 1) : null;
    }

    /** The list of which the expression drops the first items, and how many. */
    private static Access after(Expr rest, int most) {
        Expr list = rest;
        int index = 0;
        for (;
                index < most
                        && list instanceof Operation drop
                        && drop.primitive().intrinsic() == Intrinsic.REST;
                index++) {
            list = drop.operands().get(0);
        }
        return new Access(list, index);
    }

    static Expr replace(Expr access, Expr list, Expr replacement) {
        if (access == list || !(access instanceof Operation operation)) {
            return access == list ? replacement : access;
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : operation.operands()) {
            operands.add(replace(operand, list, replacement));
        }
        return new Operation(operation.primitive(), operands, operation.site());
    }

    /** Rewrites the items of a new list and keeps its pairs, since the end of a longer list is no record. */
    static Expr withPairs(Expr list, Rewriter rewriter) {
        if (!KnownValues.isPair(list)) {
            return rewriter.rewrite(list);
        }
        Operation pair = (Operation) list;
        return pair.primitive()
                .on(
                        pair.site(),
                        rewriter.rewrite(pair.operands().get(0)),
                        withPairs(pair.operands().get(1), rewriter));
    }
}
