package org.theorylisp.compiler.lang.theory.scope;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;

/** An expression whose value is to be called. */
record Callee(Term value, CallSite call, NameLowering names) implements Term {
    @Override
    public Expr lower() {
        return value.lower();
    }

    /** What it is, if that is known and takes no evaluating. */
    @Nullable
    Meaning meaning() {
        return call.via == null ? null : names.certain(call.via);
    }

    Expr call(List<Expr> arguments, Site site) {
        if (meaning() instanceof Meaning.Provided provided) {
            return names.builtins().call(provided.builtin(), arguments, site, call.scope.extent() != null);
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
        return meaning() instanceof Meaning.Provided provided
                ? names.builtins().apply(provided.builtin(), list, site)
                : Exprs.apply(lower(), list, site);
    }
}
