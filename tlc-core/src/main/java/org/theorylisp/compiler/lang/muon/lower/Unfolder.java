package org.theorylisp.compiler.lang.muon.lower;

import java.util.List;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.lang.muon.expand.CoreForm;
import org.theorylisp.compiler.lang.muon.expand.Defexpr;
import org.theorylisp.compiler.lang.muon.expand.Definitions;
import org.theorylisp.compiler.lang.muon.expand.Defun;
import org.theorylisp.compiler.lang.muon.expand.Match;
import org.theorylisp.compiler.lang.muon.expand.Operator;
import org.theorylisp.compiler.lang.muon.syntax.Expansion;
import org.theorylisp.compiler.lang.muon.syntax.FormWriter;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.CompileError;

/**
 * Shows forms with their {@code defexpr}s expanded. A use is left as it stands if its clause depends on a value, or if it
 * comes from itself and has not shrunk.
 */
public final class Unfolder {
    private final Definitions definitions;
    private long budget;

    public Unfolder(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Of a top-level form. */
    public String text(Term form) {
        budget = Match.limit(form.size());
        Scope scope = new Scope("", false);
        List<Defun> functions = definitions.functionsOf(form);
        if (!functions.isEmpty()) {
            return FormWriter.text(from(3, form, withNames(form.items().get(2).items(), scope)));
        }
        return FormWriter.text(definitions.role(form) == Definitions.Role.EXPRESSION ? unfold(form, scope) : form);
    }

    private Term unfold(Term term, Scope scope) {
        Term.Name name = term.leadingName();
        Operator operator = name == null ? null : definitions.operator(name);
        CoreForm core = operator == null ? null : operator.core();
        if (core != null && term.isList()) {
            return core(core, term, scope);
        }
        Operator meant = name == null || scope.variable(name) != null ? null : operator;
        for (Defexpr clause : definitions.clauses(term, meant)) {
            Match match = clause.match(term, scope);
            if (match != null) {
                return match.isCertain() ? expand(term, clause, match, scope) : term;
            }
        }
        return term.isList() ? from(0, term, scope) : term;
    }

    private Term expand(Term term, Defexpr clause, Match match, Scope scope) {
        Expansion earlier = term.origin;
        while (earlier != null && earlier.definition != clause) {
            earlier = earlier.form.origin;
        }
        if (budget < 0 || (earlier != null && term.size() >= earlier.form.size())) {
            return term;
        }
        try {
            Term result = match.expand(clause.body(), new Expansion(clause, term, 0));
            budget -= result.size();
            return unfold(result, scope);
        } catch (CompileError pastLimit) {
            return term;
        }
    }

    private Term core(CoreForm core, Term form, Scope scope) {
        List<Term> items = form.items();
        if (core == CoreForm.LIST || core == CoreForm.DO || core == CoreForm.IF) {
            return from(1, form, scope);
        }
        if (items.size() < 2 || !items.get(1).isVector()) {
            return form;
        }
        List<Term> parts = items.get(1).items();
        Scope inner = core == CoreForm.LAMBDA ? withNames(parts, scope) : scope;
        for (int i = 0; i < parts.size(); i++) {
            if (core == CoreForm.LET && i % 2 == 1) {
                parts.set(i, unfold(parts.get(i), inner));
                inner = withNames(List.of(parts.get(i - 1)), inner);
            } else if (core == CoreForm.WITH && parts.get(i).isList()) {
                Term clause = parts.get(i);
                parts.set(i, from(2, clause, inner));
                for (LogicVariable variable : clause.variables()) {
                    inner = inner.with(variable, new Variable(""), Scope.Kind.VALUE, null);
                }
            }
        }
        items.set(1, Term.chain(parts, items.get(1).end(), form));
        boolean hasBody = core == CoreForm.LET || core == CoreForm.WITH || core == CoreForm.LAMBDA;
        return hasBody ? from(2, Term.list(items, form), inner) : form;
    }

    /** Unfolds a list's items from this index on. */
    private Term from(int first, Term list, Scope scope) {
        List<Term> items = list.items();
        for (int i = first; i < items.size(); i++) {
            items.set(i, unfold(items.get(i), scope));
        }
        return Term.list(items, list);
    }

    private static Scope withNames(List<Term> names, Scope outer) {
        Scope scope = outer;
        for (Term term : names) {
            scope = term instanceof Term.Name name ? scope.with(name, new Variable("")) : scope;
        }
        return scope;
    }
}
