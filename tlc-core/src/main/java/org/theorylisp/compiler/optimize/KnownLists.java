package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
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
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Lists;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Does without a list that is made on the spot, where the library would only go through its items. */
final class KnownLists {
    private static final int MOST_ITEMS = 8;
    private static final Primitive JOIN = new Primitive(Lists.class, "join", Type.OTHER, Effects.FAILS);
    private static final Primitive IS_ABOVE =
            new Primitive("min", Lists.class, "isAbove", Type.BOOLEAN, Effects.FAILS, Intrinsic.GREATER);
    private static final Primitive IS_BELOW =
            new Primitive("max", Lists.class, "isBelow", Type.BOOLEAN, Effects.FAILS, Intrinsic.LESS);

    /** What a variadic builtin does with each further number. */
    private static final Map<Primitive, Primitive> STEPS = Map.of(
            Primitives.SUM,
            Primitives.ADD,
            Primitives.DIFFERENCE,
            Primitives.SUBTRACT,
            Primitives.PRODUCT,
            Primitives.MULTIPLY,
            Primitives.RATIO,
            Primitives.DIVIDE);

    private KnownLists() {}

    /** Whether it is such a primitive. The list is its last operand. */
    static boolean unfolds(Primitive primitive) {
        return primitive.intrinsic() == Intrinsic.NTH
                || primitive == Primitives.APPEND
                || primitive == Primitives.MIN
                || primitive == Primitives.MAX
                || STEPS.containsKey(primitive);
    }

    /** Whether it is a sum or an extreme, whose steps may be taken early. Those of a product never are: see {@link GuardedStep}. */
    static boolean isReduction(Primitive primitive) {
        return primitive == Primitives.MIN || primitive == Primitives.MAX || primitive == Primitives.SUM;
    }

    /** What such an operation does with one more item. Both operands may be read twice. */
    static Expr step(Operation operation, Expr total, Expr item) {
        Primitive step = STEPS.get(operation.primitive());
        if (step != null) {
            return step.on(operation.site(), total, item);
        }
        Primitive yields = operation.primitive() == Primitives.MIN ? IS_ABOVE : IS_BELOW;
        return new If(yields.on(operation.site(), total, item), item, total, Site.NONE);
    }

    static Expr unfold(Operation operation, KnownValues known) {
        List<Expr> operands = new ArrayList<>(operation.operands());
        int last = operands.size() - 1;
        if (last > 0 && !(operands.get(0) instanceof Constant)) {
            return operation;
        }
        KnownValues.Prelude prelude = known.new Prelude();
        Expr list = prelude.flatten(operands.get(last));
        operands.set(last, KnownValues.isPair(list) ? prelude.name(list) : list);
        Operation rest = new Operation(operation.primitive(), operands, operation.site());
        List<Expr> items = items(operands.get(last), known);
        return prelude.around(items.size() < 2 ? rest : onItems(rest, items));
    }

    /** The arguments of a call that gave all the leading ones, and whose count is known; null for any other operation. */
    static @Nullable Expr allArguments(Operation operation) {
        if (operation.primitive() != Primitives.ALL_ARGUMENTS
                || !(operation.operands().get(0) instanceof Constant count)) {
            return null;
        }
        List<Expr> leading = items(operation.operands().get(1), new KnownValues());
        return !leading.isEmpty() && (Long) count.value() >= leading.size()
                ? Exprs.list(leading, operation.operands().get(2))
                : null;
    }

    /** Empty unless the whole list is known. */
    private static List<Expr> items(Expr list, KnownValues known) {
        List<Expr> items = new ArrayList<>();
        Expr rest = known.structure(list);
        for (;
                KnownValues.isPair(rest) && items.size() < MOST_ITEMS;
                rest = known.structure(((Operation) rest).operands().get(1))) {
            items.add(((Operation) rest).operands().get(0));
        }
        Object end = rest instanceof Constant constant && !items.isEmpty() ? constant.value() : null;
        for (; end instanceof Pair pair && items.size() < MOST_ITEMS; end = pair.cdr()) {
            items.add(new Constant(pair.car()));
        }
        return end == Atom.NULL ? items : List.of();
    }

    private static Expr onItems(Operation operation, List<Expr> items) {
        if (operation.primitive().intrinsic() == Intrinsic.NTH) {
            return ((Constant) operation.operands().get(0)).value() instanceof Long index
                            && index >= 0
                            && index < items.size()
                    ? items.get(index.intValue())
                    : operation;
        }
        if (operation.primitive() == Primitives.APPEND) {
            Expr joined = items.get(items.size() - 1);
            for (int i = items.size() - 2; i >= 0; i--) {
                joined = JOIN.on(operation.site(), items.get(i), joined);
            }
            return joined;
        }
        Expr total = items.get(0);
        for (Expr item : items.subList(1, items.size())) {
            Variable held = new Variable("best");
            total = STEPS.containsKey(operation.primitive())
                    ? step(operation, total, item)
                    : new Let(held, total, step(operation, held.read(), item));
        }
        return total;
    }
}
