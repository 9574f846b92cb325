package org.theorylisp.compiler.ir;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr.DirectCall;

/** Copies code with fresh variables, so that the copy can stand in place of a call. */
public class Copier extends Rewriter {
    private final Map<Variable, Variable> variables = new HashMap<>();
    private final Map<LoopHead, LoopHead> heads = new HashMap<>();
    private final Site call;

    public Copier(Site call) {
        this.call = call;
    }

    /** The routine's body, with its inputs bound to the operands. */
    public static Expr inline(Routine routine, List<Expr> operands, Site call) {
        Copier copier = new Copier(call);
        List<Variable> inputs = copier.declareAll(routine.inputs());
        return Exprs.let(inputs, operands, copier.rewrite(routine.body()));
    }

    /** A copy of a routine, in which the calls of the original go to the copy. */
    public static Routine callingItself(Routine original) {
        Routine copy = original.withoutCode();
        new Copier(Site.NONE) {
            @Override
            public Expr visit(DirectCall direct) {
                return new DirectCall(
                        direct.routine() == original ? copy : direct.routine(),
                        rewriteAll(direct.operands()),
                        direct.site());
            }
        }.copy(original, copy);
        return copy;
    }

    public void copy(Routine original, Routine empty) {
        empty.captures().addAll(declareAll(original.captures()));
        empty.parameters().addAll(declareAll(original.parameters()));
        empty.setBody(rewrite(original.body()));
    }

    public void rename(Variable variable, Variable replacement) {
        variables.put(variable, replacement);
    }

    @Override
    protected Variable declare(Variable variable) {
        Variable copy = variable.copy();
        rename(variable, copy);
        return copy;
    }

    @Override
    protected LoopHead declare(LoopHead head) {
        LoopHead copy = new LoopHead(declareAll(head.variables()));
        heads.put(head, copy);
        return copy;
    }

    @Override
    protected Variable use(Variable variable) {
        return variables.getOrDefault(variable, variable);
    }

    @Override
    protected LoopHead use(LoopHead head) {
        return heads.getOrDefault(head, head);
    }

    @Override
    protected Site site(Site site) {
        return site.inlinedAt(call);
    }
}
