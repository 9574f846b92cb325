package org.theorylisp.compiler.optimize;

import java.util.HashSet;
import java.util.Set;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Rewriter;
import org.theorylisp.compiler.ir.Variable;

/** Drops the variables that nothing reads, and as much of their values as has no effect. */
final class DeadCode extends Rewriter {
    private final Set<Variable> used = new HashSet<>();

    private DeadCode() {}

    static Expr remove(Expr body) {
        return new DeadCode().rewrite(body);
    }

    @Override
    protected Variable use(Variable variable) {
        used.add(variable);
        return variable;
    }

    /** The body comes first, so that a variable's uses are known when its value is reached. */
    @Override
    public Expr visit(Let let) {
        Expr body = rewrite(let.body());
        if (body instanceof Local local && local.variable() == let.variable()) {
            return rewrite(let.value());
        }
        if (used.contains(let.variable())) {
            return new Let(let.variable(), rewrite(let.value()), body);
        }
        return Effects.isRemovable(let.value()) ? body : Exprs.then(rewrite(let.value()), body);
    }

    @Override
    public Expr visit(Sequence sequence) {
        return Exprs.sequence(rewriteAll(sequence.steps()));
    }
}
