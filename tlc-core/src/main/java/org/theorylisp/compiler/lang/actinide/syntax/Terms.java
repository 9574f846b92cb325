package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Looks into terms, and turns them back into forms. */
public final class Terms {
    private Terms() {}

    public static List<Term> children(Term term) {
        if (term instanceof Term.Apply call) {
            return call.parts();
        }
        if (term instanceof Term.Choice choice) {
            return List.of(choice.test(), choice.then(), choice.otherwise());
        }
        if (term instanceof Term.Begin begin) {
            return begin.steps();
        }
        if (term instanceof Term.Yield values) {
            return values.parts();
        }
        if (term instanceof Term.Lambda lambda) {
            return List.of(lambda.body());
        }
        if (term instanceof Term.Define define) {
            return List.of(define.value());
        }
        return term instanceof Term.DefineMacro define ? List.of(define.value()) : List.of();
    }

    /** What is evaluated in turn, with each {@code begin} opened up. There is at least one. */
    public static List<Term> steps(Term term) {
        List<Term> steps = new ArrayList<>();
        addSteps(term, steps);
        return steps;
    }

    private static void addSteps(Term term, List<Term> into) {
        if (term instanceof Term.Begin begin && !begin.steps().isEmpty()) {
            for (Term step : begin.steps()) {
                addSteps(step, into);
            }
        } else {
            into.add(term);
        }
    }

    /** Whether evaluating it can read no variable and call no procedure. */
    public static boolean isInert(Term term) {
        Term value = term instanceof Term.Define || term instanceof Term.DefineMacro
                ? children(term).get(0)
                : term;
        return value instanceof Term.Lambda || value instanceof Term.Literal || value instanceof Term.DefineRule;
    }

    /** As {@code expand} gives it. */
    public static Object form(Term term) {
        if (term instanceof Term.Literal literal) {
            return literal.quoted() ? list("quote", List.of(literal.value())) : literal.value();
        }
        if (term instanceof Term.Name name) {
            return name.symbol();
        }
        if (term instanceof Term.DefineRule rule) {
            return rule.form();
        }
        List<Object> parts = new ArrayList<>();
        for (Term child : children(term)) {
            parts.add(form(child));
        }
        if (term instanceof Term.Lambda lambda) {
            Object[] required = lambda.formals().subList(0, lambda.required()).toArray();
            parts.add(
                    0, Pair.chain(required, 0, lambda.rest() ? lambda.formals().get(required.length) : Atom.NULL));
            return list("lambda", parts);
        }
        if (term instanceof Term.Define define) {
            return list("define", List.of(define.name(), parts.get(0)));
        }
        if (term instanceof Term.DefineMacro define) {
            return list("define-macro", List.of(define.name(), parts.get(0)));
        }
        return term instanceof Term.Apply
                ? Pair.list(parts.toArray())
                : list(term instanceof Term.Choice ? "if" : term instanceof Term.Yield ? "values" : "begin", parts);
    }

    private static Object list(String head, List<Object> rest) {
        return new Pair(Symbol.of(head), Pair.list(rest.toArray()));
    }
}
