package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.IrFactory;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.runtime.abi.Mistakes;

/** An expression whose value is to be called. */
record Callee(BoundExpr value, CallSite call, NameLowering names) implements BoundExpr {
    private static final Primitive NOT_CALLABLE =
            new Primitive(Mistakes.class, "notCallable", Type.NEVER, Effects.FAILS);

    @Override
    public Expr lower() {
        return value.lower();
    }

    /** What it is, if that is known and takes no evaluating. */
    @Nullable
    StaticValue staticValue() {
        return call.via == null ? null : names.certain(call.via);
    }

    /** For a variable that turns out to hold no procedure: the advice, if the library has a procedure of its name. */
    @Nullable
    Expr hidingHint() {
        return call.via != null && Library.hasProcedure(call.via.name)
                ? Exprs.text(Hint.HIDES_LIBRARY.of(call.via.name).text())
                : null;
    }

    Expr call(List<Expr> arguments, Site site) {
        if (staticValue() instanceof StaticValue.OfBuiltin provided) {
            return names.builtins.call(provided.builtin(), arguments, site, call.scope.extent() != null);
        }
        Expr hint = startsPlain() ? hidingHint() : null;
        if (hint != null) {
            return guardedCall(hint, arguments, site);
        }
        Expr callee = lower();
        if (callee instanceof Sequence checked) {
            List<Expr> steps = new ArrayList<>(checked.steps());
            steps.add(Exprs.call(steps.remove(steps.size() - 1), arguments, site));
            return new Sequence(steps);
        }
        return Exprs.call(callee, arguments, site);
    }

    private boolean startsPlain() {
        Reference variable = call.via;
        if (variable == null) {
            return false;
        }
        Binding binding = variable.own != null ? variable.own : variable.lexical;
        return binding != null ? binding.startsPlain : names.startsPlain(variable.name);
    }

    /** The variable may have been given a procedure since. If not, the call fails with advice. */
    private Expr guardedCall(Expr hint, List<Expr> arguments, Site site) {
        Variable operator = new Variable("operator");
        List<Variable> operands = IrFactory.variables(arguments.size(), "operand");
        Expr choice = new If(
                Primitives.IS_PROCEDURE.on(site, operator.read()),
                Exprs.call(operator.read(), Exprs.reads(operands), site),
                NOT_CALLABLE.on(site, operator.read(), hint),
                site);
        return new Let(operator, lower(), Exprs.let(operands, arguments, choice));
    }

    Expr apply(Expr list, Site site) {
        return staticValue() instanceof StaticValue.OfBuiltin provided
                ? names.builtins.apply(provided.builtin(), list, site)
                : Exprs.apply(lower(), list, site);
    }
}
