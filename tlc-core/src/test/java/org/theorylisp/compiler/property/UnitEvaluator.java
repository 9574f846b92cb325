package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Call;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Loop;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Recur;
import org.theorylisp.compiler.ir.Expr.Try;
import org.theorylisp.compiler.ir.LoopHead;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** Says what a {@link RandomUnit} prints, in the plainest way. */
final class UnitEvaluator {
    private static final int MOST_STEPS = 300_000;
    private static final int MOST_CALLS = 40;

    private final StringBuilder output = new StringBuilder();
    private int steps;
    private int calls;

    /** The chain of variables in scope. */
    private record Scope(
            Variable variable, Object[] value, @Nullable Scope outer) {}

    private record Made(Routine routine, List<Object> captured, Scope scope) {}

    private record Jump(LoopHead head, List<Object> values) {}

    private UnitEvaluator() {}

    /** Throws {@link Undecided} if it runs for long. */
    static String outputOf(Unit unit) {
        UnitEvaluator evaluator = new UnitEvaluator();
        evaluator.evaluate(unit.entry().body(), new Scope(new Variable("none"), new Object[0], null));
        return evaluator.output.toString();
    }

    private Object evaluate(Expr expr, Scope scope) {
        if (++steps > MOST_STEPS || calls > MOST_CALLS) {
            throw new Undecided("it runs for too long");
        }
        if (expr instanceof Constant constant) {
            return constant.value();
        }
        if (expr instanceof Local local) {
            return find(local.variable(), scope)[0];
        }
        if (expr instanceof Let let) {
            return evaluate(let.body(), bind(List.of(let.variable()), List.of(evaluate(let.value(), scope)), scope));
        }
        if (expr instanceof If choice) {
            return evaluate((Boolean) evaluate(choice.test(), scope) ? choice.then() : choice.otherwise(), scope);
        }
        if (expr instanceof Try attempt) {
            try {
                return evaluate(attempt.body(), scope);
            } catch (Failure failure) {
                return evaluate(attempt.handler(), scope);
            }
        }
        if (expr instanceof Loop loop) {
            Object result = new Jump(loop.head(), evaluateAll(loop.initial(), scope));
            while (result instanceof Jump jump && jump.head() == loop.head()) {
                result = evaluate(loop.body(), bind(loop.head().variables(), jump.values(), scope));
            }
            return result;
        }
        return combine(expr, evaluateAll(Walk.children(expr), scope), scope);
    }

    private List<Object> evaluateAll(List<Expr> exprs, Scope scope) {
        List<Object> values = new ArrayList<>();
        for (Expr expr : exprs) {
            values.add(evaluate(expr, scope));
        }
        return values;
    }

    private Object combine(Expr expr, List<Object> values, Scope scope) {
        if (expr instanceof Operation operation) {
            return operate(operation.primitive(), values.get(0), values.get(values.size() - 1));
        }
        if (expr instanceof Closure closure) {
            return new Made(closure.routine(), values, scope);
        }
        if (expr instanceof DirectCall call) {
            return call(call.routine(), values, scope);
        }
        if (expr instanceof Call) {
            Made callee = (Made) values.remove(0);
            values.addAll(0, callee.captured());
            return call(callee.routine(), values, callee.scope());
        }
        if (expr instanceof Assign assign) {
            find(assign.variable(), scope)[0] = values.get(0);
        }
        return expr instanceof Recur recur ? new Jump(recur.head(), values) : values.get(values.size() - 1);
    }

    private Object call(Routine routine, List<Object> inputs, Scope scope) {
        calls++;
        try {
            return evaluate(routine.body(), bind(routine.inputs(), inputs, scope));
        } finally {
            calls--;
        }
    }

    private Object operate(Primitive primitive, Object a, Object b) {
        return switch (primitive.methodName()) {
            case "add" -> Numbers.add(a, b);
            case "subtract" -> Numbers.subtract(a, b);
            case "less" -> Wide.less(a, 0, b, 0);
            case "cons" -> new Pair(a, b);
            case "car" -> ((Pair) a).car();
            case "display" -> output.append(Printer.display(a));
            default -> throw Failure.untraced(a.toString());
        };
    }

    private static Scope bind(List<Variable> variables, List<Object> values, Scope outer) {
        Scope scope = outer;
        for (int i = 0; i < variables.size(); i++) {
            scope = new Scope(variables.get(i), new Object[] {values.get(i)}, scope);
        }
        return scope;
    }

    private static Object[] find(Variable variable, Scope innermost) {
        Scope scope = innermost;
        while (scope.variable() != variable) {
            scope = Objects.requireNonNull(scope.outer());
        }
        return scope.value();
    }
}
