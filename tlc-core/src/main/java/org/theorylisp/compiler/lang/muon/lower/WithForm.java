package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.module.CoreForm;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Errors;

/** Lowers one {@code with}. A logic variable that a clause binds becomes a local, so its binding ends with the form. */
final class WithForm {
    private final Expressions expressions;
    private final Steps steps = new Steps();
    private Scope scope;

    WithForm(Expressions expressions, Scope scope) {
        this.expressions = expressions;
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
        return steps.endingIn(expressions.lower(parts.get(1), scope));
    }

    private void where(Term clause, Term goal) {
        expressions.spend(goal, goal.size());
        expressions.goals.mention(goal);
        Question question = new Question(goal, null, scope);
        Site site = scope.site(clause);
        Expr search = question.seek(expressions.goals.clauses(), expressions.goals.goal(goal, question.template), site);
        ask(question, search, Support.NO_SOLUTION.on(site, expressions.data(goal, scope)), Scope.Kind.OPEN);
    }

    private void let(Term clause, Term pattern, Term expression) {
        boolean open = mayBeOpen(expression);
        if (open) {
            makeUnknowns(expression);
        }
        if (pattern instanceof Term.Hole hole && !scope.hasValue(hole.variable)) {
            Variable value = steps.declare(hole.variable.name().name(), expressions.lower(expression, scope));
            scope = scope.with(hole.variable, value, open ? Scope.Kind.OPEN : Scope.Kind.VALUE, null);
            return;
        }
        expressions.spend(pattern, pattern.size());
        Expr value =
                steps.declare("value", expressions.lower(expression, scope)).read();
        Site site = scope.site(clause);
        Question question = new Question(pattern, value, scope);
        question.open |= open;
        Expr failure = Support.NO_MATCH.on(site, expressions.data(pattern, scope), value);
        ask(question, question.match(pattern, site), failure, Scope.Kind.VALUE);
    }

    /** Whether the expression plainly gives a value in which logic variables may have none. */
    private boolean mayBeOpen(Term expression) {
        if (expression instanceof Term.Hole || expressions.coreForm(expression) == CoreForm.QUOTE) {
            for (LogicVariable variable : Template.variablesIn(expression)) {
                Scope.Slot slot = scope.slot(variable);
                if (slot == null ? !(expression instanceof Term.Hole) : slot.kind() == Scope.Kind.OPEN) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Lets later clauses bind the variables that a quoted form leaves in a value. */
    private void makeUnknowns(Term quoted) {
        for (LogicVariable variable : Template.variablesIn(quoted)) {
            if (!scope.hasValue(variable)) {
                Expr unknown = Support.UNKNOWN.on(Site.NONE, new Constant(variable.name()));
                scope = scope.with(variable, steps.declare("unknown", unknown), Scope.Kind.OPEN, null);
            }
        }
    }

    private void ask(Question question, Expr asking, Expr failure, Scope.Kind kind) {
        Variable answer = steps.declare("answer", asking);
        steps.require(Support.IS_ANSWER.on(Site.NONE, answer.read()), failure);
        scope = question.accept(answer, kind, steps);
    }
}
