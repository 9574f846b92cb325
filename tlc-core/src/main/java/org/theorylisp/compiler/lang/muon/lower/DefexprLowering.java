package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Site;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.Defexpr;
import org.theorylisp.compiler.lang.muon.expand.Match;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.library.Builtins;
import org.theorylisp.compiler.lang.muon.syntax.Expansion;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;

/** Lowers a form by the first {@code defexpr} that matches it. Where that depends on a value, the program chooses. */
final class DefexprLowering {
    private final Lowering lowering;
    private final Recursion recursion;

    DefexprLowering(Lowering lowering) {
        this.lowering = lowering;
        this.recursion = new Recursion(lowering, this);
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
        BlockBuilder alternatives = new BlockBuilder();
        Scope scope = outer;
        for (Defexpr clause : clauses(form, operator)) {
            Match match = clause.match(form, scope);
            if (match == null) {
                continue;
            }
            lowering.countStep(form);
            lowering.spend(form, clause.body().size());
            Expansion use = new Expansion(definition(operator), form, outer.guards());
            if (match.isCertain()) {
                return alternatives.endingIn(
                        scope == outer
                                ? lowering.lower(match.expand(clause.body(), use), scope)
                                : branch(match, clause, use, scope));
            }
            tryAtRunTime(match, clause, use, scope, alternatives);
            scope = scope.guarded();
        }
        return alternatives.endingIn(lowering.call((Term.Cons) form, scope));
    }

    private void tryAtRunTime(Match match, Defexpr clause, Expansion use, Scope scope, BlockBuilder alternatives) {
        Term subjects = match.subjects(use);
        Term wanted = match.wanted(use);
        Query query = new Query(wanted, lowering.data(subjects, scope), scope);
        Scope.Kind kind = Scope.Kind.VALUE;
        for (LogicVariable subject : subjects.variables()) {
            Scope.Kind held = Objects.requireNonNull(scope.slot(subject)).kind();
            query.open |= held == Scope.Kind.OPEN;
            kind = held == Scope.Kind.FORM ? held : kind;
        }
        Variable answer = alternatives.declare("answer", query.match(wanted, scope.site(use.form)));
        BlockBuilder steps = new BlockBuilder();
        Scope matched = query.accept(answer, kind, steps);
        alternatives.require(
                Exprs.not(Builtins.IS_ANSWER.on(Site.NONE, answer.read())),
                steps.endingIn(branch(match, clause, use, matched)));
    }

    private Expr branch(Match match, Defexpr clause, Expansion use, Scope scope) {
        try {
            return lowering.lower(match.expand(clause.body(), use), scope.guarded());
        } catch (CompileError error) {
            return lowering.deferredErrors.postpone(error, scope);
        }
    }

    private @Nullable Operator operator(Term form, Scope scope) {
        Term.Name name = form.leadingName();
        return name == null || scope.variable(name) != null ? null : lowering.definitions.operator(name);
    }

    private List<Defexpr> clauses(Term form, @Nullable Operator operator) {
        return lowering.definitions.clauses(form, operator);
    }

    private Object definition(@Nullable Operator operator) {
        return operator != null ? operator : this;
    }
}
