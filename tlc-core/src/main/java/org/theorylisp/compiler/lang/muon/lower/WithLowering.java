package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.CoreForm;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Errors;

/** Lowers one {@code with}. A logic variable that a clause binds becomes a local, so its binding ends with the form. */
final class WithLowering {
    private final Lowering lowering;
    private final BlockBuilder steps = new BlockBuilder();
    private Scope scope;

    WithLowering(Lowering lowering, Scope scope) {
        this.lowering = lowering;
        this.scope = scope;
    }

    Expr lower(Term form) {
        List<Term> parts = CoreForm.WITH.parts(form, 2, 2);
        for (Term clause : CoreForm.WITH.vector(parts.get(0))) {
            List<Term> items = clause.items();
            if (clause.startsWith("let") && clause.isList() && items.size() == 3) {
                let(clause, items.get(1), items.get(2));
            } else if (clause.startsWith("where") && clause.isList() && items.size() == 2) {
                where(clause, items.get(1));
            } else {
                throw Errors.MALFORMED_WITH.at(clause.span);
            }
        }
        return steps.endingIn(lowering.lower(parts.get(1), scope));
    }

    private void where(Term clause, Term goal) {
        lowering.spend(goal, goal.size());
        lowering.goals.mention(goal);
        Query query = new Query(goal, null, scope);
        Site site = scope.site(clause);
        Expr search = query.seek(lowering.goals.clauses(), lowering.goals.goal(goal, query.template), site);
        ask(query, search, Builtins.NO_SOLUTION.on(site, lowering.data(goal, scope)), Scope.Kind.OPEN);
    }

    private void let(Term clause, Term pattern, Term expression) {
        boolean open = mayBeOpen(expression);
        if (open) {
            makeUnknowns(expression);
        }
        if (pattern instanceof Term.Var occurrence && !scope.hasValue(occurrence.variable)) {
            Variable value = steps.declare(occurrence.variable.name().name(), lowering.lower(expression, scope));
            scope = scope.with(occurrence.variable, value, open ? Scope.Kind.OPEN : Scope.Kind.VALUE, null);
            return;
        }
        lowering.spend(pattern, pattern.size());
        Expr value = steps.declare("value", lowering.lower(expression, scope)).read();
        Site site = scope.site(clause);
        Query query = new Query(pattern, value, scope);
        query.open |= open;
        Expr failure = Builtins.NO_MATCH.on(site, lowering.data(pattern, scope), value);
        ask(query, query.match(pattern, site), failure, Scope.Kind.VALUE);
    }

    /** Whether the expression plainly gives a value in which logic variables may have none. */
    private boolean mayBeOpen(Term expression) {
        if (expression instanceof Term.Var || lowering.coreForm(expression) == CoreForm.QUOTE) {
            for (LogicVariable variable : expression.variables()) {
                Scope.Slot slot = scope.slot(variable);
                if (slot == null ? !(expression instanceof Term.Var) : slot.kind() == Scope.Kind.OPEN) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Lets later clauses bind the variables that a quoted form leaves in a value. */
    private void makeUnknowns(Term quoted) {
        for (LogicVariable variable : quoted.variables()) {
            if (!scope.hasValue(variable)) {
                Expr unknown = Builtins.UNKNOWN.on(Site.NONE, new Constant(variable.name()));
                scope = scope.with(variable, steps.declare("unknown", unknown), Scope.Kind.OPEN, null);
            }
        }
    }

    private void ask(Query query, Expr asking, Expr failure, Scope.Kind kind) {
        Variable answer = steps.declare("answer", asking);
        steps.require(Builtins.IS_ANSWER.on(Site.NONE, answer.read()), failure);
        scope = query.accept(answer, kind, steps);
    }
}
