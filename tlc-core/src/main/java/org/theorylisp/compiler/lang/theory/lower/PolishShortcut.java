package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Assign;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;

/**
 * Spares the commonest PN expressions, such as {@code {= blank}}, their frame and the runtime's reducing where any
 * name may change. If the items are names and literals, a few tests show that the only procedures among them are
 * builtins that call nothing; and then no code can look at the frame.
 */
final class PolishShortcut {
    private final Binder binder;
    private final Node.PolishExpr polish;
    private final Scope scope;
    private final Routine routine;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Expr> values = new ArrayList<>();
    private final List<Expr> plainValues = new ArrayList<>();
    private final Variable unhidden = new Variable("unhidden");
    private final List<Expr> probes = new ArrayList<>();
    private int argumentsNeeded;

    PolishShortcut(Binder binder, Node.PolishExpr polish, Scope scope) {
        this.binder = binder;
        this.polish = polish;
        this.scope = scope;
        this.routine = scope.activation().routine();
    }

    Expr before(Expr general) {
        Deque<Expr> stack = new ArrayDeque<>();
        List<Variable> results = new ArrayList<>();
        List<Expr> calls = new ArrayList<>();
        for (int i = polish.items().size() - 1; i >= 0; i--) {
            Node item = polish.items().get(i);
            Builtin builtin = builtin(item);
            Expr value = builtin != null ? call(builtin, stack, item) : plain(item);
            if (value == null) {
                return general;
            }
            results.add(new Variable("result"));
            calls.add(value);
            stack.push(results.get(results.size() - 1).read());
        }
        if (stack.size() > 1) {
            return general;
        }
        Expr holds = Primitives.EQUAL.on(Site.NONE, unhidden.read(), Exprs.integer(probes.size()));
        holds = new If(PolishBinder.hasArguments(scope.activation(), argumentsNeeded), holds, Expr.FALSE, Site.NONE);
        for (Expr value : plainValues) {
            holds = new If(Primitives.IS_PROCEDURE.on(Site.NONE, value), Expr.FALSE, holds, Site.NONE);
        }
        Expr test = new Let(unhidden, Exprs.integer(0), Exprs.then(Exprs.sequence(probes), holds));
        return Exprs.let(variables, values, new If(test, Exprs.let(results, calls, stack.pop()), general, Site.NONE));
    }

    private @Nullable Builtin builtin(Node item) {
        return item instanceof Node.Name name && scope.find(name.text()) == null ? Library.builtin(name.text()) : null;
    }

    private @Nullable Expr call(Builtin builtin, Deque<Expr> stack, Node item) {
        int missing = Math.max(0, builtin.prefixArity() - stack.size());
        boolean runsOtherCode =
                builtin.primitive() != null && builtin.primitive().may(Effects.CALLS);
        if (runsOtherCode || missing > routine.signature().leading()) {
            return null;
        }
        argumentsNeeded = Math.max(argumentsNeeded, missing);
        Expr count = new Assign(unhidden, Primitives.ADD.on(Site.NONE, unhidden.read(), Exprs.integer(1)));
        probes.add(new Lookup(((Node.Name) item).text(), Place.NEWEST, count));
        List<Expr> operands = Exprs.reads(routine.parameters().subList(0, missing));
        while (operands.size() < builtin.prefixArity()) {
            operands.add(stack.pop());
        }
        return binder.names.builtins.call(builtin, operands, scope.site(item.span()), true);
    }

    private @Nullable Expr plain(Node item) {
        if (!(item instanceof Node.Name name)) {
            return item instanceof Node.Literal literal ? new Constant(literal.value()) : null;
        }
        Expr value = variable(name.text());
        if (value != null) {
            plainValues.add(value);
        }
        return value;
    }

    private @Nullable Expr variable(String name) {
        int number = Nodes.argumentNumber(name);
        if (scope.find(name) != null) {
            int capture = routine.captureNames().lastIndexOf(name);
            return capture < 0 || name.equals("nargs")
                    ? null
                    : routine.captures().get(capture).read();
        }
        if (number > 0 && number <= routine.signature().leading()) {
            argumentsNeeded = Math.max(argumentsNeeded, number);
            return routine.parameters().get(number - 1).read();
        }
        StaticValue provided = binder.global(name).provided;
        if (number > 0 || name.equals(Library.DRAW) || provided instanceof StaticValue.OfProcedure) {
            return null;
        }
        // Any procedure will do for a name that is unbound: it sends the call the general way, which reports that.
        Expr fallback = provided instanceof StaticValue.Data data
                ? new Constant(data.value())
                : binder.names.builtins.value(Objects.requireNonNull(Library.builtin("car")));
        variables.add(new Variable(name));
        values.add(new Lookup(name, Place.NEWEST, fallback));
        return variables.get(variables.size() - 1).read();
    }
}
