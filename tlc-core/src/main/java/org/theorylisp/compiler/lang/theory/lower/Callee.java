package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;

/** An expression whose value is to be called. */
record Callee(BoundExpr value, CallSite call, NameLowering names) implements BoundExpr {
    @Override
    public Expr lower() {
        return value.lower();
    }

    /** What it is, if that is known and takes no evaluating. */
    @Nullable
    StaticValue staticValue() {
        return call.via == null ? null : names.certain(call.via);
    }

    Expr call(List<Expr> arguments, Site site) {
        if (staticValue() instanceof StaticValue.OfBuiltin provided) {
            return names.builtins.call(provided.builtin(), arguments, site, call.scope.extent() != null);
        }
        Expr callee = lower();
        if (callee instanceof Sequence checked) {
            List<Expr> steps = new ArrayList<>(checked.steps());
            steps.add(Exprs.call(steps.remove(steps.size() - 1), arguments, site));
            return new Sequence(steps);
        }
        return Exprs.call(callee, arguments, site);
    }

    Expr apply(Expr list, Site site) {
        return staticValue() instanceof StaticValue.OfBuiltin provided
                ? names.builtins.apply(provided.builtin(), list, site)
                : Exprs.apply(lower(), list, site);
    }
}
