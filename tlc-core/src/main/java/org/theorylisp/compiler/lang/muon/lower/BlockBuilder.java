package org.theorylisp.compiler.lang.muon.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;

/** Builds code that declares one variable after another, and may leave early, around an end that comes last. */
final class BlockBuilder {
    private final List<Step> steps = new ArrayList<>();

    /** A declaration, or with no variable a test. */
    private record Step(@Nullable Variable variable, Expr value, Expr otherwise) {}

    Variable declare(String name, Expr value) {
        Variable variable = new Variable(name);
        steps.add(new Step(variable, value, Expr.NULL));
        return variable;
    }

    /** Evaluates the operands now, in order, and gives what reads them. */
    List<Expr> hold(List<Expr> operands) {
        List<Expr> held = new ArrayList<>();
        for (Expr operand : operands) {
            held.add(
                    Exprs.isTrivial(operand)
                            ? operand
                            : declare("operand", operand).read());
        }
        return held;
    }

    void require(Expr test, Expr otherwise) {
        steps.add(new Step(null, test, otherwise));
    }

    Expr endingIn(Expr end) {
        Expr code = end;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            code = step.variable == null
                    ? new If(step.value, code, step.otherwise, Site.NONE)
                    : new Let(step.variable, step.value, code);
        }
        return code;
    }
}
