package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Frame;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Builtin;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.runtime.abi.Mistakes;
import org.theorylisp.runtime.abi.Polish;

/**
 * Lowers a PN expression to nested calls. An item that is not known is taken for a plain value, under a test; if one
 * turns out to be a procedure, the runtime does the reducing.
 */
final class PolishBinder implements BoundExpr {
    private static final Primitive TOO_FEW = new Primitive(Polish.class, "tooFewArguments", Type.NEVER, Effects.FAILS);
    private static final Primitive TOO_MANY = new Primitive(Polish.class, "multipleValues", Type.NEVER, Effects.FAILS);
    private static final Primitive TOO_MANY_HINTED =
            new Primitive(Mistakes.class, "multipleValues", Type.NEVER, Effects.FAILS);
    private static final Primitive INSERT = new Primitive(Polish.class, "insert", Type.OTHER, Effects.FAILS);
    private static final Primitive CURRENT =
            new Primitive(Polish.class, "current", Type.OTHER, Effects.FAILS | Effects.READS);
    private static final int PLAIN = -1;
    private static final int UNKNOWN = -2;

    private final SymbolTable table;
    private final Activation activation;
    private final Site site;
    private final List<BoundExpr> items = new ArrayList<>();
    private final List<Site> itemSites = new ArrayList<>();
    private final List<Variable> values = new ArrayList<>();

    PolishBinder(Binder binder, Node.PolishExpr polish, Scope scope) {
        this.table = binder.table;
        this.activation = scope.activation();
        this.site = scope.site(polish.span());
        for (Node item : polish.items()) {
            items.add(
                    isPlain(item)
                            ? binder.bind(item, scope)
                            : new CallBinder(binder, scope).callee(item, CallSite.PREFIX_ARITY, null));
            itemSites.add(scope.site(item.span()));
            values.add(new Variable("item"));
        }
    }

    /** Whether its form shows that its value is no procedure. */
    static boolean isPlain(Node item) {
        if (item instanceof Node.Set update) {
            return isPlain(update.value());
        }
        if (item instanceof Node.If branch) {
            return isPlain(branch.then()) && isPlain(branch.otherwise());
        }
        if (item instanceof Node.Let let) {
            return isPlain(let.body());
        }
        if (item instanceof Node.Apply call) {
            Builtin builtin = Library.reserved(call.operator());
            boolean sequence = call.isCallOf("begin") && !call.arguments().isEmpty();
            return sequence
                    ? isPlain(call.arguments().get(call.arguments().size() - 1))
                    : builtin != null && !builtin.mayGiveProcedure();
        }
        return item instanceof Node.Literal || item instanceof Node.Define || item instanceof Node.While;
    }

    static Expr bindArguments(Activation polish) {
        return Primitives.BIND_ARGUMENTS.on(
                Site.NONE, BuiltinCalls.allArguments(polish.routine().parameters()));
    }

    /** Whether the PN expression was given this many arguments. */
    static Expr hasArguments(Activation polish, int count) {
        if (polish.fewestArguments() >= count) {
            return Expr.TRUE;
        }
        Routine routine = polish.routine();
        return Primitives.GREATER_OR_EQUAL.on(
                Site.NONE,
                routine.parameters().get(routine.signature().leading()).read(),
                Exprs.integer(count));
    }

    @Override
    public Expr lower() {
        Expr body = reduce(items.size() - 1, new ArrayDeque<>());
        Expr anyProcedure = Expr.FALSE;
        for (int i = items.size() - 1; i >= 0; i--) {
            if (arity(i) == UNKNOWN) {
                anyProcedure = new If(
                        Primitives.IS_PROCEDURE.on(Site.NONE, values.get(i).read()),
                        Expr.TRUE,
                        anyProcedure,
                        Site.NONE);
            }
        }
        if (anyProcedure != Expr.FALSE) {
            body = new If(anyProcedure, reduceAtRunTime(), body, Site.NONE);
        }
        for (int i = items.size() - 1; i >= 0; i--) {
            body = needsEvaluating(i) ? new Let(values.get(i), items.get(i).lower(), body) : body;
        }
        return body;
    }

    private int arity(int index) {
        if (!(items.get(index) instanceof Callee callee)) {
            return PLAIN;
        }
        StaticValue staticValue = callee.call().via == null ? null : table.assume(callee.call().via);
        if (staticValue instanceof StaticValue.OfBuiltin provided) {
            return provided.builtin().prefixArity();
        }
        Activation procedure =
                staticValue instanceof StaticValue.OfProcedure known ? known.activation() : callee.call().written;
        if (procedure != null) {
            return procedure.routine().signature().prefixArity();
        }
        return staticValue == null ? UNKNOWN : PLAIN;
    }

    /** A procedure that is known for certain is fetched only when it is called. */
    private boolean needsEvaluating(int index) {
        return !(items.get(index) instanceof Callee callee) || arity(index) < 0 || callee.staticValue() == null;
    }

    private Expr reduce(int index, Deque<Expr> stack) {
        if (index < 0) {
            return stack.size() == 1 ? stack.pop() : tooManyValues();
        }
        int arity = arity(index);
        if (arity < 0) {
            stack.push(values.get(index).read());
            return reduce(index - 1, stack);
        }
        int missing = Math.max(0, arity - stack.size());
        if (missing > activation.routine().signature().leading()) {
            return reduceAtRunTime(index, stack);
        }
        List<Expr> operands = new ArrayList<>();
        for (int number = 1; number <= missing; number++) {
            operands.add(argument(number));
        }
        while (operands.size() < arity) {
            operands.add(stack.pop());
        }
        Site itemSite = itemSites.get(index);
        Expr result = needsEvaluating(index)
                ? Exprs.call(values.get(index).read(), operands, itemSite)
                : ((Callee) items.get(index)).call(operands, itemSite);
        if (index > 0 || !stack.isEmpty()) {
            Variable value = new Variable("result");
            stack.push(value.read());
            result = new Let(value, result, reduce(index - 1, stack));
        }
        Expr enough = missing == 0 ? Expr.TRUE : hasArguments(activation, missing);
        return enough == Expr.TRUE ? result : new If(enough, result, TOO_FEW.on(itemSite), Site.NONE);
    }

    /** A first item that is a variable with a name of the library's was most likely meant as that procedure. */
    private Expr tooManyValues() {
        Expr hint = items.get(0) instanceof Callee first && arity(0) < 0 ? first.hidingHint() : null;
        return hint == null ? TOO_MANY.on(site) : TOO_MANY_HINTED.on(site, hint);
    }

    private Expr argument(int number) {
        String name = "$" + number;
        return activation.bindsArguments && table.mayAssignArgument(name)
                ? new Lookup(name, Place.BINDING, null)
                : activation.routine().parameters().get(number - 1).read();
    }

    /** For a procedure that takes more implicit arguments than have parameters. It uses up the whole stack. */
    private Expr reduceAtRunTime(int index, Deque<Expr> stack) {
        Expr operands = Exprs.list(List.copyOf(stack), Expr.NULL);
        boolean assignable = activation.bindsArguments && table.mayAssignArguments();
        Expr implicit = assignable ? CURRENT.on(Site.NONE, arguments()) : arguments();
        Expr completed = INSERT.on(itemSites.get(index), item(index), operands, implicit);
        Expr result = Primitives.APPLY.on(itemSites.get(index), item(index), completed);
        Variable value = new Variable("result");
        return index == 0 ? result : new Let(value, result, reduce(index - 1, new ArrayDeque<>(List.of(value.read()))));
    }

    private Expr reduceAtRunTime() {
        List<Expr> all = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            all.add(item(i));
        }
        boolean assignable =
                (activation.bindsArguments || activation.bindsArgumentsForItems) && table.mayAssignArguments();
        Primitive reduce = assignable ? Primitives.REDUCE_BOUND : Primitives.REDUCE;
        Expr reduction = reduce.on(site, Exprs.list(all, Expr.NULL), arguments());
        boolean binds = activation.bindsArgumentsForItems && !activation.bindsArguments;
        return binds ? new Frame(Exprs.then(bindArguments(activation), reduction)) : reduction;
    }

    private Expr item(int index) {
        return needsEvaluating(index)
                ? values.get(index).read()
                : items.get(index).lower();
    }

    private Expr arguments() {
        return BuiltinCalls.allArguments(activation.routine().parameters());
    }
}
