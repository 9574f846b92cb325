package org.theorylisp.compiler.ir;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Builds expressions, and answers simple questions about them. */
public final class Exprs {
    /** Longer operand lists are cut up, so that no single node outgrows a method. */
    public static final int MOST_OPERANDS = 32;

    private static final int MOST_CONSES = 8;

    /** A longer sequence stays one step of another, so that adding steps one by one takes linear time. */
    private static final int MOST_FLATTENED = 64;

    private Exprs() {}

    public static Expr integer(long value) {
        return new Constant(value);
    }

    public static Expr text(String value) {
        return new Constant(Text.of(value));
    }

    public static Expr truth(boolean value) {
        return value ? Expr.TRUE : Expr.FALSE;
    }

    public static boolean is(Expr expr, Object value) {
        return expr instanceof Constant constant && constant.value().equals(value);
    }

    public static Expr not(Expr test) {
        return new If(test, Expr.FALSE, Expr.TRUE, Site.NONE);
    }

    public static Expr then(Expr first, Expr second) {
        return sequence(List.of(first, second));
    }

    /** Flattens the steps, and drops those that do nothing. */
    public static Expr sequence(List<Expr> steps) {
        List<Expr> kept = new ArrayList<>();
        for (Expr step : steps) {
            for (Expr part : step instanceof Sequence inner && inner.steps().size() <= MOST_FLATTENED
                    ? inner.steps()
                    : List.of(step)) {
                if (!kept.isEmpty() && Effects.isRemovable(kept.get(kept.size() - 1))) {
                    kept.remove(kept.size() - 1);
                }
                kept.add(part);
            }
        }
        return kept.isEmpty() ? Expr.VOID : kept.size() == 1 ? kept.get(0) : new Sequence(kept);
    }

    public static Expr let(List<Variable> variables, List<Expr> values, Expr body) {
        Expr result = body;
        for (int i = variables.size() - 1; i >= 0; i--) {
            result = new Let(variables.get(i), values.get(i), result);
        }
        return result;
    }

    public static List<Expr> reads(List<Variable> variables) {
        List<Expr> reads = new ArrayList<>();
        for (Variable variable : variables) {
            reads.add(variable.read());
        }
        return reads;
    }

    /** The items in front of the tail. */
    public static Expr list(List<Expr> items, Expr tail) {
        Expr list = tail;
        int end = items.size();
        while (end > 0 && list instanceof Constant rest && items.get(end - 1) instanceof Constant item) {
            list = new Constant(new Pair(item.value(), rest.value()));
            end--;
        }
        return chain(Primitives.CONS, items.subList(0, end), list);
    }

    /** A list whose pairs are new each time that it is evaluated. */
    public static Expr newList(List<Expr> items) {
        return chain(Primitives.NEW_PAIR, items, Expr.NULL);
    }

    private static Expr chain(Primitive pair, List<Expr> items, Expr tail) {
        Expr list = tail;
        int end = items.size();
        while (end > MOST_CONSES) {
            int start = Math.max(0, end - MOST_OPERANDS);
            List<Expr> operands = new ArrayList<>(items.subList(start, end));
            operands.add(list);
            list = new Operation(Primitives.PREPEND, operands, Site.NONE);
            end = start;
        }
        while (end > 0) {
            list = pair.on(Site.NONE, items.get(--end), list);
        }
        return list;
    }

    /** A call, which is direct if the callee is a closure made on the spot that takes these arguments. */
    public static Expr call(Expr callee, List<Expr> arguments, Site site) {
        if (callee instanceof Closure closure
                && closure.routine().kind() != Routine.Kind.AUTOMATON
                && closure.routine().signature().accepts(arguments.size())) {
            List<Expr> operands = new ArrayList<>(closure.captured());
            operands.addAll(closure.routine().signature().adapt(arguments));
            return new DirectCall(closure.routine(), operands, site);
        }
        return arguments.size() > MOST_OPERANDS
                ? apply(callee, list(arguments, Expr.NULL), site)
                : new Call(callee, arguments, site);
    }

    /** A call with the items of a list. A known variadic procedure takes the list's tail as it is. */
    public static Expr apply(Expr callee, Expr list, Site site) {
        if (callee instanceof Closure closure
                && closure.routine().signature().rest()
                && !closure.routine().signature().isCounted()) {
            List<Expr> operands = new ArrayList<>(closure.captured());
            int missing = closure.routine().signature().required();
            Expr rest = list;
            for (; missing > 0 && rest instanceof Operation pair && pair.primitive() == Primitives.CONS; missing--) {
                operands.add(pair.operands().get(0));
                rest = pair.operands().get(1);
            }
            if (missing == 0) {
                operands.add(rest);
                return new DirectCall(closure.routine(), operands, site);
            }
            if (missing == 1 && rest == list && closure.captured().isEmpty()) {
                Variable all = new Variable("arguments");
                operands.add(Primitives.CAR.on(site, all.read()));
                operands.add(Primitives.CDR.on(site, all.read()));
                Expr refusal = Primitives.APPLY.on(site, callee, all.read());
                return new Let(
                        all,
                        list,
                        new If(
                                Primitives.IS_PAIR.on(site, all.read()),
                                new DirectCall(closure.routine(), operands, site),
                                refusal,
                                site));
            }
        }
        return Primitives.APPLY.on(site, callee, list);
    }

    /** Whether the outermost nodes show that it gives a boolean. */
    public static boolean isEvidentlyBoolean(Expr value) {
        for (Expr tail : Tails.of(value)) {
            boolean evident = tail instanceof Operation operation
                    ? operation.primitive().result() == Type.BOOLEAN
                    : tail instanceof Constant constant && constant.value() instanceof Boolean;
            if (!evident) {
                return false;
            }
        }
        return true;
    }

    public static boolean areTrivial(List<Expr> exprs) {
        for (Expr expr : exprs) {
            if (!isTrivial(expr)) {
                return false;
            }
        }
        return true;
    }

    /** Whether it gives the same value wherever it is evaluated, at no cost. */
    public static boolean isTrivial(Expr expr) {
        return expr instanceof Constant
                || (expr instanceof Local local && !local.variable().isAssigned());
    }
}
