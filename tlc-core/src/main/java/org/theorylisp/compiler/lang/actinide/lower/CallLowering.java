package org.theorylisp.compiler.lang.actinide.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.DirectCall;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.actinide.library.Builtin;
import org.theorylisp.compiler.lang.actinide.syntax.Node;
import org.theorylisp.compiler.source.Problem;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.abi.actinide.Results;

/** Lowers applications. Where a form may yield other than one value, a plain call is made if none turns out to. */
final class CallLowering {
    private static final Primitive CALLABLE =
            new Primitive("callable", Results.class, "callable", Type.PROCEDURE, Effects.NONE, Intrinsic.CONVERT);
    private static final Primitive SPLICE = new Primitive(Results.class, "splice", Type.OTHER, Effects.FAILS).rare();
    private static final Primitive OPERATOR = new Primitive(Results.class, "operator", Type.PROCEDURE, Effects.FAILS);
    private static final Primitive ARGUMENTS = new Primitive(Results.class, "arguments", Type.OTHER, Effects.FAILS);

    private final Lowering lowering;
    private final Callees callees;

    CallLowering(Lowering lowering, Callees callees) {
        this.lowering = lowering;
        this.callees = callees;
    }

    Expr lower(Node.Apply call) {
        if (call.operator() instanceof Node.Lambda lambda) {
            return onTheSpot(lambda, call);
        }
        Node operator = call.operator();
        Site site = lowering.site(call);
        Node.Lambda procedure = callees.procedure(operator);
        Builtin builtin = procedure == null ? callees.likelyBuiltin(operator) : null;
        boolean known = procedure != null || callees.builtin(operator) != null;
        Variable callee = new Variable("callee");
        Expr calleeValue = procedure != null
                ? checkBound((Node.Name) operator)
                : builtin != null && !known
                        ? new Lookup(builtin.name(), Place.GLOBAL, Expr.VOID)
                        : lowering.lower(operator);
        List<Expr> operands = lowering.lowerAll(call.operands());

        List<Variable> held = new ArrayList<>();
        Expr unusual = builtin != null && !known ? Exprs.not(NameLowering.isUnbound(callee.read())) : Expr.FALSE;
        for (Node part : call.parts()) {
            Variable variable = part == operator ? callee : new Variable("argument");
            held.add(variable);
            if (callees.mayYieldSeveral(part)) {
                Expr several = Lowering.isSeveral(variable);
                unusual = unusual == Expr.FALSE ? several : new If(several, Expr.TRUE, unusual, Site.NONE);
            }
        }
        List<Variable> arguments = held.subList(1, held.size());
        if (unusual == Expr.FALSE) {
            checkCount(call, procedure, builtin);
            return known
                    ? Exprs.then(calleeValue, plain(procedure, builtin, callee.read(), operands, site))
                    : plain(null, null, calleeValue, operands, site);
        }
        Expr general = procedure != null ? lowering.closure(procedure) : callee.read();
        if (builtin != null && !known) {
            general = new If(
                    NameLowering.isUnbound(callee.read()), lowering.builtinCalls.value(builtin), general, Site.NONE);
        }
        if (operands.size() > Exprs.MOST_OPERANDS) {
            return new Let(callee, calleeValue, spliced(general, operands, site));
        }
        Expr slow = spliced(general, Exprs.reads(arguments), site);
        Expr quick = plain(procedure, builtin, callee.read(), Exprs.reads(arguments), site);
        return new Let(callee, calleeValue, Exprs.let(arguments, operands, new If(unusual, slow, quick, Site.NONE)));
    }

    /** Fails if the known procedure's global has not been defined yet. */
    private Expr checkBound(Node.Name operator) {
        Expr read = lowering.scopes.of(operator).sure() != null ? Expr.VOID : lowering.lower(operator);
        return read instanceof Lookup ? read : Expr.VOID;
    }

    private Expr plain(
            Node.@Nullable Lambda procedure, @Nullable Builtin builtin, Expr callee, List<Expr> arguments, Site site) {
        if (procedure == null) {
            return builtin != null
                    ? lowering.builtinCalls.call(builtin, arguments, site)
                    : Exprs.call(CALLABLE.on(Site.NONE, callee), arguments, site);
        }
        Closure closure = lowering.closure(procedure);
        if (!closure.routine().signature().accepts(arguments.size())) {
            return Exprs.call(closure, arguments, site);
        }
        List<Expr> operands = new ArrayList<>(closure.captured());
        operands.addAll(arguments.subList(0, procedure.required()));
        if (procedure.rest()) {
            operands.add(Exprs.newList(arguments.subList(procedure.required(), arguments.size())));
        }
        return new DirectCall(closure.routine(), operands, site);
    }

    private static Expr spliced(Expr operator, List<Expr> operands, Site site) {
        List<Expr> results = new ArrayList<>(List.of(operator));
        results.addAll(operands);
        Variable values = new Variable("values");
        Expr call = Primitives.APPLY.on(site, OPERATOR.on(site, values.read()), Primitives.CDR.on(site, values.read()));
        return new Let(values, SPLICE.on(site, Exprs.newList(results)), call);
    }

    /** A lambda that is applied where it stands needs no procedure. */
    private Expr onTheSpot(Node.Lambda lambda, Node.Apply call) {
        List<Node> operands = call.operands();
        boolean plain = !lambda.rest() && operands.size() == lambda.required();
        boolean certain = true;
        for (Node operand : operands) {
            certain &= !callees.mayYieldSeveral(operand);
        }
        if (plain && operands.size() == 1) {
            return lowering.enter(lambda, List.of(lowering.single(operands.get(0), "this binding")));
        }
        if (plain && certain) {
            return lowering.enter(lambda, lowering.lowerAll(operands));
        }
        if (certain) {
            checkCount(call, lambda, null);
        }
        Variable array = new Variable("arguments");
        Expr bound = ARGUMENTS.on(
                lowering.site(call),
                Exprs.newList(lowering.lowerAll(operands)),
                Exprs.integer(lambda.required()),
                Exprs.truth(lambda.rest()));
        List<Expr> values = new ArrayList<>();
        while (values.size() < lambda.formals().size()) {
            values.add(Primitives.ITEM.on(Site.NONE, array.read(), Exprs.integer(values.size())));
        }
        return new Let(array, bound, lowering.enter(lambda, values));
    }

    private void checkCount(Node.Apply call, Node.@Nullable Lambda procedure, @Nullable Builtin builtin) {
        int given = call.operands().size();
        int required = procedure != null ? procedure.required() : builtin != null ? builtin.required() : given;
        boolean more = procedure != null ? procedure.rest() : builtin != null && builtin.variadic();
        if (given < required || (given > required && !more)) {
            String name = call.operator() instanceof Node.Name operator ? operator.text() : "lambda";
            String wanted = (more ? "at least " : "") + Problem.count(required, "argument");
            lowering.warnings.add(Warnings.ARGUMENT_COUNT.warning(call.span(), "`" + name + "`", wanted, given));
        }
    }
}
