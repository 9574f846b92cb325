package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.module.Defexpr;
import org.theorylisp.compiler.lang.muon.module.Operator;
import org.theorylisp.compiler.lang.muon.syntax.Expansion;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Match;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;

/** Lowers a form by the first {@code defexpr} that matches it. Where that depends on a value, the program chooses. */
final class Expander {
    private final Expressions expressions;
    private final Recursion recursion;

    Expander(Expressions expressions) {
        this.expressions = expressions;
        this.recursion = new Recursion(expressions, this);
    }

    /** The form is a list, or a name that has a {@code defexpr} of its own. */
    Expr use(Term form, Scope scope) {
        Operator operator = operator(form, scope);
        boolean expands = form instanceof Term.Name;
        for (Defexpr clause : expands || form.origin == null ? List.<Defexpr>of() : clauses(form, operator)) {
            expands = expands || clause.match(form, scope) != null;
        }
        return expands && form.origin != null ? recursion.use(form, definition(operator), scope) : expand(form, scope);
    }

    /** Takes no notice of whether the form comes from an earlier use of the same clauses. */
    Expr expand(Term form, Scope outer) {
        Operator operator = operator(form, outer);
        Steps alternatives = new Steps();
        Scope scope = outer;
        for (Defexpr clause : clauses(form, operator)) {
            Match match = clause.match(form, scope);
            if (match == null) {
                continue;
            }
            expressions.countStep(form);
            expressions.spend(form, clause.body().size());
            Expansion use = new Expansion(definition(operator), form, outer.guards());
            if (match.isCertain()) {
                return alternatives.endingIn(
                        scope == outer
                                ? expressions.lower(match.expand(clause.body(), use), scope)
                                : branch(match, clause, use, scope));
            }
            tryAtRunTime(match, clause, use, scope, alternatives);
            scope = scope.guarded();
        }
        return alternatives.endingIn(expressions.call((Term.Chain) form, scope));
    }

    private void tryAtRunTime(Match match, Defexpr clause, Expansion use, Scope scope, Steps alternatives) {
        Term subjects = match.subjects(use);
        Term wanted = match.wanted(use);
        Question question = new Question(wanted, expressions.data(subjects, scope), scope);
        Scope.Kind kind = Scope.Kind.VALUE;
        for (LogicVariable subject : Template.variablesIn(subjects)) {
            Scope.Kind held = Objects.requireNonNull(scope.slot(subject)).kind();
            question.open |= held == Scope.Kind.OPEN;
            kind = held == Scope.Kind.FORM ? held : kind;
        }
        Variable answer = alternatives.declare("answer", question.match(wanted, scope.site(use.form)));
        Steps steps = new Steps();
        Scope matched = question.accept(answer, kind, steps);
        alternatives.require(
                Exprs.not(Support.IS_ANSWER.on(Site.NONE, answer.read())),
                steps.endingIn(branch(match, clause, use, matched)));
    }

    private Expr branch(Match match, Defexpr clause, Expansion use, Scope scope) {
        try {
            return expressions.lower(match.expand(clause.body(), use), scope.guarded());
        } catch (CompileError error) {
            return expressions.deferredErrors.postpone(error, scope);
        }
    }

    private @Nullable Operator operator(Term form, Scope scope) {
        Term.Name name = form.leadingName();
        return name == null || scope.variable(name) != null ? null : expressions.definitions.operator(name);
    }

    private List<Defexpr> clauses(Term form, @Nullable Operator operator) {
        return expressions.definitions.clauses(form, operator);
    }

    private Object definition(@Nullable Operator operator) {
        return operator != null ? operator : this;
    }
}
