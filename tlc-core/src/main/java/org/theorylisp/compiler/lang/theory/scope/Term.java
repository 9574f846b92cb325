package org.theorylisp.compiler.lang.theory.scope;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;

/** An expression that has been looked at, and can be lowered once its names are resolved. */
interface Term {
    Expr lower();

    static List<Expr> lowerAll(List<? extends Term> terms) {
        List<Expr> exprs = new ArrayList<>();
        for (Term term : terms) {
            exprs.add(term.lower());
        }
        return exprs;
    }
}
