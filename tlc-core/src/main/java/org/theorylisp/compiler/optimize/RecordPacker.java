package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Tuples;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * Keeps short lists that serve as records in one {@link Tuple} each. A program is taken to use lists of some length so if it reads
 * the last item of such a list by position. Each such read first tests for a tuple, and else does as it did, so any list may come to it.
 *
 * <p>Needs the pairs of a list to stand together, and its readers inlined.
 */
public final class RecordPacker extends Rewriter {
    private static final int FEWEST_ITEMS = 3;
    private static final List<String> COUNTS = List.of("Three", "Four", "Five", "Six");
    private static final List<String> ITEMS = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    private final int longest;
    private final Map<String, Primitive> primitives = new HashMap<>();
    private boolean packed;

    /** A read of the item at an index, or a test of whether there is one. */
    private record Access(Expr list, int index) {}

    private RecordPacker(int longest) {
        this.longest = longest;
    }

    public static void run(Unit unit) {
        List<Routine> routines = unit.routines();
        int longest = 0;
        for (Routine routine : routines) {
            for (Expr node : routine.nodes()) {
                Access read = node instanceof Operation operation ? read(operation) : null;
                longest = read == null ? longest : Math.max(longest, read.index() + 1);
            }
        }
        if (longest < FEWEST_ITEMS) {
            return;
        }
        RecordPacker packer = new RecordPacker(longest);
        List<Expr> bodies = new ArrayList<>();
        for (Routine routine : routines) {
            bodies.add(packer.rewrite(routine.body()));
        }
        for (int i = 0; packer.packed && i < routines.size(); i++) {
            routines.get(i).setBody(bodies.get(i));
        }
    }

    @Override
    public Expr visit(Operation operation) {
        List<Expr> items = items(operation);
        if (items.size() >= FEWEST_ITEMS && items.size() <= longest) {
            packed = true;
            Primitive make = primitive("of" + COUNTS.get(items.size() - FEWEST_ITEMS), Type.OTHER);
            return new Operation(make, rewriteAll(items), operation.site());
        }
        if (!items.isEmpty()) {
            return withPairs(operation);
        }
        Access read = read(operation);
        Access access = read != null ? read : endTest(operation);
        if (access == null || access.index() == 0) {
            return super.visit(operation);
        }
        Variable list = new Variable("record");
        Primitive has = primitive("has" + COUNTS.get(Math.max(0, access.index() + 1 - FEWEST_ITEMS)), Type.BOOLEAN);
        Expr direct = read != null
                ? primitive(ITEMS.get(read.index()), Type.OBJECT).on(Site.NONE, list.read())
                : Exprs.truth(operation.primitive() == Primitives.IS_PAIR);
        Expr choice = new If(
                has.on(Site.NONE, list.read()), direct, replace(operation, access.list(), list.read()), Site.NONE);
        return new Let(list, rewrite(access.list()), choice);
    }

    private Primitive primitive(String method, int result) {
        Primitive primitive = primitives.get(method);
        if (primitive == null) {
            primitive = new Primitive(Tuples.class, method, result, Effects.NONE);
            primitives.put(method, primitive);
        }
        return primitive;
    }

    /** The end of a longer list is no record. */
    private Expr withPairs(Expr list) {
        if (!KnownValues.isPair(list)) {
            return list;
        }
        Operation pair = (Operation) list;
        return pair.primitive()
                .on(
                        pair.site(),
                        rewrite(pair.operands().get(0)),
                        withPairs(pair.operands().get(1)));
    }

    /** Of a whole list that is made here; else none. Where pairs can be told apart, a constant one is not made here. */
    private static List<Expr> items(Operation operation) {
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
        for (; mayCopy && end instanceof Pair pair && items.size() <= ITEMS.size(); end = pair.cdr()) {
            items.add(new Constant(pair.car()));
        }
        return end == Atom.NULL ? items : List.of();
    }

    private static @Nullable Access read(Operation operation) {
        if (operation.primitive() == Primitives.AT) {
            return operation.operands().get(0) instanceof Constant constant
                            && constant.value() instanceof Long index
                            && index >= 0
                            && index < ITEMS.size()
                    ? new Access(operation.operands().get(1), index.intValue())
                    : null;
        }
        return operation.primitive().intrinsic() == Intrinsic.FIRST
                ? after(operation.operands().get(0), ITEMS.size() - 1)
                : null;
    }

    private static @Nullable Access endTest(Operation operation) {
        boolean testsEnd = operation.primitive() == Primitives.IS_PAIR
                || (operation.primitive().intrinsic() == Intrinsic.EQUAL
                        && Exprs.is(operation.operands().get(1), Atom.NULL));
        return testsEnd ? after(operation.operands().get(0), ITEMS.size() - 1) : null;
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

    private static Expr replace(Expr access, Expr list, Expr replacement) {
        if (access == list || !(access instanceof Operation operation)) {
            return access == list ? replacement : access;
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : operation.operands()) {
            operands.add(replace(operand, list, replacement));
        }
        return new Operation(operation.primitive(), operands, operation.site());
    }
}
