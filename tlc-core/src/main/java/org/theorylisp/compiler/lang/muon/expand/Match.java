package org.theorylisp.compiler.lang.muon.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.muon.syntax.Expansion;
import org.theorylisp.compiler.lang.muon.syntax.LogicVariable;
import org.theorylisp.compiler.lang.muon.syntax.Term;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Span;

/**
 * The unification of a {@code defexpr}'s pattern with a form, as far as it can be done at compile time. What depends on
 * the value of a logic variable is left as a condition for the running program.
 */
public final class Match {
    private static final int GROWTH = 1_000_000;
    private static final int GROWTH_FACTOR = 16;

    private final Valued valued;
    private final Map<LogicVariable, Term> bindings = new HashMap<>();
    private final List<Term> subjects = new ArrayList<>();
    private final List<Term> wanted = new ArrayList<>();
    private final Set<LogicVariable> own = new HashSet<>();

    /** Whether a variable of the form has been bound, so that the form's parts cannot be used as they are. */
    private boolean formChanged;

    /** Knows which logic variables will have a value at run time. */
    public interface Valued {
        boolean hasValue(LogicVariable variable);
    }

    private Match(Valued valued) {
        this.valued = valued;
    }

    /** Null if they can never unify. */
    public static @Nullable Match of(Term pattern, Term form, Valued valued) {
        Match match = new Match(valued);
        match.own.addAll(pattern.variables());
        return match.unify(pattern, form) ? match : null;
    }

    public boolean isCertain() {
        return subjects.isEmpty();
    }

    /** The list of the variables whose values decide. */
    public Term subjects(Expansion use) {
        return Term.list(subjects, use.form);
    }

    /** The list that the {@link #subjects} have to unify with. */
    public Term wanted(Expansion use) {
        return new Copy(use).of(Term.list(wanted, use.form), false);
    }

    /** The clause's body for this use. Its own logic variables are new. */
    public Term expand(Term body, Expansion use) {
        Copy copy = new Copy(use);
        Bounds.checkMacroDepth(use.depth, copy.span, copy.span.macro());
        Term result = copy.of(body, true);
        if (result.size() > limit(use.outermostSize)) {
            throw tooLarge(copy.span);
        }
        use.result = result;
        return result;
    }

    /** How many items a form of this size may grow to. */
    public static long limit(long size) {
        return GROWTH + GROWTH_FACTOR * size;
    }

    public static CompileError tooLarge(Span span) {
        return Errors.FORM_GROWS.at(span, GROWTH);
    }

    private Term follow(Term term) {
        Term current = term;
        while (current instanceof Term.Var occurrence && bindings.containsKey(occurrence.variable)) {
            current = bindings.get(occurrence.variable);
        }
        return current;
    }

    private boolean unify(Term left, Term right) {
        Term a = follow(left);
        Term b = follow(right);
        while (a != b && a instanceof Term.Cons x && b instanceof Term.Cons y) {
            if (!unify(x.head, y.head)) {
                return false;
            }
            a = follow(x.tail);
            b = follow(y.tail);
        }
        if (a == b || (a instanceof Term.Var x && b instanceof Term.Var y && x.variable == y.variable)) {
            return true;
        }
        if (a instanceof Term.Var occurrence && !valued.hasValue(occurrence.variable)) {
            return bind(occurrence.variable, b);
        }
        if (b instanceof Term.Var occurrence && !valued.hasValue(occurrence.variable)) {
            return bind(occurrence.variable, a);
        }
        if (a instanceof Term.Var || b instanceof Term.Var) {
            subjects.add(b instanceof Term.Var ? b : a);
            wanted.add(b instanceof Term.Var ? a : b);
            return true;
        }
        return a.datum().equals(b.datum());
    }

    /** A form cannot contain itself, so a match that needs one to is none. */
    private boolean bind(LogicVariable variable, Term term) {
        formChanged |= !own.contains(variable);
        if (formChanged && occurs(variable, term, new HashSet<>())) {
            return false;
        }
        bindings.put(variable, term);
        return true;
    }

    private boolean occurs(LogicVariable variable, Term term, Set<Term> seen) {
        Term rest = follow(term);
        for (; rest instanceof Term.Cons chain && !chain.isGround() && seen.add(chain); rest = follow(chain.tail)) {
            if (occurs(variable, chain.head, seen)) {
                return true;
            }
        }
        return rest instanceof Term.Var occurrence && occurrence.variable == variable;
    }

    /** Substitutes. What comes from the clause is placed at the use, and what comes from the form stays where it was. */
    private final class Copy {
        private final Expansion use;
        private final Span span;
        private final Map<LogicVariable, Term> done = new HashMap<>();

        Copy(Expansion use) {
            Term.Name name = use.form.leadingName();
            this.use = use;
            this.span = use.form.span.outputOf(name == null ? "defexpr" : name.written);
        }

        Term of(Term term, boolean fromBody) {
            if (term instanceof Term.Var occurrence) {
                return value(occurrence, fromBody);
            }
            if (!fromBody && term.isGround()) {
                return term;
            }
            if (term instanceof Term.Name name) {
                return new Term.Name(name.symbol, name.written, name.home, span, use);
            }
            if (term instanceof Term.Literal literal) {
                return new Term.Literal(literal.value, span);
            }
            List<Term> items = term.items();
            Term copy = of(term.end(), fromBody);
            for (int i = items.size() - 1; i >= 0; i--) {
                copy = new Term.Cons(of(items.get(i), fromBody), copy, fromBody ? span : term.span, use);
            }
            return copy;
        }

        private Term value(Term.Var occurrence, boolean fromBody) {
            Term bound = bindings.get(occurrence.variable);
            if (bound == null && (fromBody || own.contains(occurrence.variable))) {
                bound = new Term.Var(new LogicVariable(occurrence.variable.name()), span);
                bindings.put(occurrence.variable, bound);
            }
            if (bound == null || !formChanged) {
                return bound == null ? occurrence : bound;
            }
            Term value = done.get(occurrence.variable);
            if (value == null) {
                value = of(bound, false);
                done.put(occurrence.variable, value);
            }
            return value;
        }
    }
}
