package org.theorylisp.compiler.lang.theory.lower;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.ir.Expr;

/** An expression that has been looked at, and can be lowered once its names are resolved. */
interface BoundExpr {
    Expr lower();

    static List<Expr> lowerAll(List<? extends BoundExpr> boundExprs) {
        List<Expr> exprs = new ArrayList<>();
        for (BoundExpr bound : boundExprs) {
            exprs.add(bound.lower());
        }
        return exprs;
    }
}
