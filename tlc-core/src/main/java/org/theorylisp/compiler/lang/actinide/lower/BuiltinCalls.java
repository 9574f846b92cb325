package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.frontend.BuiltinValues;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.Signature;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.library.Builtins;
import org.theorylisp.runtime.abi.actinide.Kinds;
import org.theorylisp.runtime.abi.actinide.Sequences;
import org.theorylisp.runtime.value.Symbol;

/** Lowers the uses of builtins in one unit. */
public final class BuiltinCalls extends BuiltinValues<Builtin> {
    private static final Primitive IS_TRUE =
            new Primitive("isTrue", Kinds.class, "isTrue", Type.BOOLEAN, Effects.NONE, Intrinsic.CONVERT);
    private static final Primitive JOIN = new Primitive(Sequences.class, "join", Builtins.VALUE, Effects.FAILS);
    private static final Primitive VECTOR = new Primitive(Sequences.class, "vectorOf", Type.OTHER, Effects.STATEFUL);
    private static final Primitive PUSH = new Primitive(Sequences.class, "vectorPush", Type.OTHER, Effects.STATEFUL);

    static Expr truth(Expr value) {
        return Exprs.isEvidentlyBoolean(value) ? value : IS_TRUE.on(Site.NONE, value);
    }

    @Override
    protected Routine wrap(Builtin builtin) {
        if (builtin.primitive() == null && builtin.variadic() && !builtin.name().equals("list")) {
            return wrapArithmetic(builtin);
        }
        int required = builtin.required();
        Signature signature = new Signature(required, 0, builtin.variadic(), required);
        List<Variable> parameters = IrFactory.variables(required + (builtin.variadic() ? 1 : 0), "argument");
        Routine routine = IrFactory.procedure(builtin.name(), Site.NONE, signature, parameters);
        routine.describe(new Description(builtin.name(), null));
        List<Expr> arguments = Exprs.reads(routine.parameters());
        Expr rest = builtin.variadic() ? arguments.remove(builtin.required()) : null;
        routine.setBody(
                rest == null
                        ? call(builtin, arguments, Site.NONE)
                        : apply(builtin, Exprs.list(arguments, rest), Site.NONE));
        return routine;
    }

    /** Two arguments, as {@code reduce} gives, need no list. */
    private Routine wrapArithmetic(Builtin builtin) {
        int required = builtin.required();
        List<Variable> parameters = IrFactory.variables(4, "argument");
        Routine routine = IrFactory.procedure(
                builtin.name(), Site.NONE, new Signature(required, 2 - required, true, required), parameters);
        routine.describe(new Description(builtin.name(), null));
        Expr count = parameters.get(2).read();
        Expr all = Primitives.ALL_ARGUMENTS.on(
                Site.NONE,
                count,
                Exprs.newList(Exprs.reads(parameters.subList(0, 2))),
                parameters.get(3).read());
        routine.setBody(new If(
                Primitives.EQUAL.on(Site.NONE, count, Exprs.integer(2)),
                call(builtin, Exprs.reads(parameters.subList(0, 2)), Site.NONE),
                apply(builtin, all, Site.NONE),
                Site.NONE));
        return routine;
    }

    Expr call(Builtin builtin, List<Expr> arguments, Site site) {
        if (!builtin.accepts(arguments.size())) {
            return Exprs.call(value(builtin), arguments, site);
        }
        if (builtin.variadic()) {
            return variadic(builtin, arguments, site);
        }
        if (builtin.name().equals("eq?") && (isSymbol(arguments.get(0)) || isSymbol(arguments.get(1)))) {
            return new Operation(Builtins.EQUAL, arguments, site);
        }
        if (builtin.primitive() != null) {
            return ListCalls.isLoop(builtin.name())
                    ? ListCalls.loop(builtin.name(), arguments, site)
                    : new Operation(builtin.primitive(), arguments, site);
        }
        return switch (builtin.name()) {
            case "nil?" -> Builtins.EQUAL.on(site, arguments.get(0), Expr.NULL);
            case "not" -> Exprs.not(truth(arguments.get(0)));
            default -> Exprs.not(new Operation(Builtins.EQUAL, arguments, site));
        };
    }

    /** Only itself equals a symbol, and the back end knows that of equality. */
    private static boolean isSymbol(Expr value) {
        return value instanceof Constant constant && constant.value() instanceof Symbol;
    }

    private static Expr apply(Builtin builtin, Expr list, Site site) {
        if (builtin.primitive() != null) {
            return builtin.primitive().on(site, list);
        }
        return builtin.name().equals("list") ? list : Builtins.FOLD.on(site, Exprs.text(builtin.name()), list);
    }

    private static Expr variadic(Builtin builtin, List<Expr> arguments, Site site) {
        String name = builtin.name();
        int count = arguments.size();
        Primitive step = switch (name) {
            case "+" -> Builtins.ADD;
            case "-" -> count == 1 ? Builtins.NEGATE : Builtins.SUBTRACT;
            case "*" -> Builtins.MULTIPLY;
            // One decimal among more than two operands changes the steps before it.
            case "/" -> count == 2 ? Builtins.DIVIDE : null;
            default -> null;
        };
        if (step != null && count == (step == Builtins.NEGATE ? 1 : 2)) {
            return new Operation(step, arguments, site);
        }
        if (count == 2 && (name.equals("append") || name.equals("vector-add"))) {
            return new Operation(name.equals("append") ? JOIN : PUSH, arguments, site);
        }
        if (name.equals("vector") && count <= Exprs.MOST_OPERANDS) {
            return new Operation(VECTOR, arguments, site);
        }
        boolean logic = name.equals("and") || name.equals("or");
        if (count < 2 || count > Exprs.MOST_OPERANDS || (step == null && !logic)) {
            return apply(builtin, Exprs.newList(arguments), site);
        }
        List<Variable> held = new ArrayList<>();
        List<Expr> values = new ArrayList<>();
        Expr result = Expr.VOID;
        for (Expr argument : arguments) {
            held.add(new Variable("argument"));
            values.add(logic ? truth(argument) : argument);
            Expr next = held.get(held.size() - 1).read();
            if (held.size() == 1) {
                result = next;
            } else if (step != null) {
                result = step.on(site, result, next);
            } else {
                result = name.equals("and")
                        ? new If(result, next, Expr.FALSE, site)
                        : new If(result, Expr.TRUE, next, site);
            }
        }
        return Exprs.let(held, values, logic ? Primitives.REQUIRE_BOOLEAN.on(site, result, Exprs.text(name)) : result);
    }
}
