package org.theorylisp.compiler.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Rewrites one step of a fold so that it cannot fail, and may therefore be taken early. Each operation that could fail is
 * preceded by a test of its operands. If that does not hold, the step is put off before it has done anything.
 */
final class GuardedStep {
    /** What follows a choice is written once for each branch, so only small steps are taken. */
    private static final int MOST_OPERATIONS = 24;

    private final Supplier<Expr> putOff;
    private final Set<Variable> unavailable;
    private final Map<Variable, Expr> values = new HashMap<>();
    private final Set<Variable> numbers = new HashSet<>();

    /** The old total, and what is worked out from it. */
    private final Set<Variable> totals = new HashSet<>();

    private final Variable list;
    private final Expr item;
    private int room = MOST_OPERATIONS;

    /**
     * @param list the variable whose first item the step reads, and of which it may see nothing else
     * @param unavailable the variables that are not in scope where the step is to go
     */
    GuardedStep(Variable list, Expr item, Set<Variable> unavailable, Supplier<Expr> putOff) {
        this.list = list;
        this.item = item;
        this.unavailable = unavailable;
        this.putOff = putOff;
    }

    /** Null if the step has effects, or is too large. */
    @Nullable
    Expr rewrite(Expr step, Variable total, Expr oldTotal, Function<Expr, Expr> takeResult) {
        values.put(total, oldTotal);
        totals.add(Walk.variableOf(oldTotal));
        Expr guarded = evaluate(step, takeResult);
        return room < 0 ? null : guarded;
    }

    /** What comes next is given a constant or a variable. */
    private Expr evaluate(Expr expr, Function<Expr, Expr> next) {
        if (room < 0 || expr instanceof Constant) {
            return room < 0 ? expr : next.apply(expr);
        } else if (expr instanceof Local local) {
            Variable variable = local.variable();
            boolean isVisible =
                    !variable.isAssigned() && (values.containsKey(variable) || !unavailable.contains(variable));
            return isVisible ? next.apply(values.getOrDefault(variable, local)) : refuse();
        } else if (expr instanceof Let let) {
            return evaluate(let.value(), value -> {
                values.put(let.variable(), value);
                return evaluate(let.body(), next);
            });
        } else if (expr instanceof If choice && Exprs.isEvidentlyBoolean(choice.test())) {
            return evaluate(choice.test(), test -> choose(test, choice, next));
        } else if (expr instanceof Operation operation) {
            boolean readsItem = operation.primitive().intrinsic() == Intrinsic.FIRST
                    && Walk.variableOf(operation.operands().get(0)) == list;
            return readsItem ? next.apply(item) : operate(operation, List.of(), next);
        }
        return refuse();
    }

    private Expr choose(Expr test, If choice, Function<Expr, Expr> next) {
        room--;
        return test instanceof Constant
                ? branch(Exprs.is(test, true) ? choice.then() : choice.otherwise(), next)
                : new If(test, branch(choice.then(), next), branch(choice.otherwise(), next), Site.NONE);
    }

    private Expr branch(Expr arm, Function<Expr, Expr> next) {
        return CodeSize.isRare(arm) ? putOff.get() : evaluate(arm, next);
    }

    private Expr operate(Operation operation, List<Expr> evaluated, Function<Expr, Expr> next) {
        if (evaluated.size() < operation.operands().size()) {
            return evaluate(operation.operands().get(evaluated.size()), operand -> {
                List<Expr> more = new ArrayList<>(evaluated);
                more.add(operand);
                return operate(operation, more, next);
            });
        }
        Primitive primitive = operation.primitive();
        boolean calculates = primitive.isComparison()
                || primitive.intrinsic() == Intrinsic.SIGN
                || (primitive.isArithmetic() && !primitive.divides() && primitive.intrinsic() != Intrinsic.DIVIDE);
        boolean tests = primitive.effects() == Effects.NONE && primitive.result() == Type.BOOLEAN;
        boolean usesTotal = false;
        for (Expr operand : evaluated) {
            usesTotal |= totals.contains(Walk.variableOf(operand));
        }
        // A product can outgrow the heap long before the error that would have kept the fold from running.
        boolean mayExplode = usesTotal && primitive.intrinsic() == Intrinsic.MULTIPLY;
        if (--room < 0 || mayExplode || !(calculates || tests || primitive.selects() || primitive == Primitives.CONS)) {
            return refuse();
        }

        Variable result = new Variable("part");
        if (calculates && !primitive.isComparison()) {
            numbers.add(result);
        }
        if (usesTotal) {
            totals.add(result);
        }
        Expr guarded =
                new Let(result, new Operation(primitive, evaluated, operation.site()), next.apply(result.read()));
        if (tests && evaluated.size() > 1 && !hasAtom(evaluated)) {
            // An equality looks into containers, which may yet change.
            return guard(Primitives.IS_NUMBER, evaluated.get(0), guarded);
        }
        for (Expr operand : primitive.effects() == Effects.NONE ? List.<Expr>of() : evaluated) {
            guarded = guard(calculates ? Primitives.IS_NUMBER : Primitives.IS_PAIR, operand, guarded);
        }
        return guarded;
    }

    private static boolean hasAtom(List<Expr> operands) {
        for (Expr operand : operands) {
            if (operand instanceof Constant constant && Alphabet.canName(constant.value())) {
                return true;
            }
        }
        return false;
    }

    private Expr guard(Primitive test, Expr operand, Expr guarded) {
        if (operand instanceof Constant constant) {
            return test.holdsFor(constant.value()) ? guarded : putOff.get();
        }
        return test == Primitives.IS_NUMBER && numbers.contains(Walk.variableOf(operand))
                ? guarded
                : new If(test.on(Site.NONE, operand), guarded, putOff.get(), Site.NONE);
    }

    private Expr refuse() {
        room = -1;
        return Expr.VOID;
    }
}
