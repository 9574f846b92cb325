package org.theorylisp.compiler.lang.lisp15;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** A form whose shape has been checked. */
sealed interface Term {
    Span span();

    /** A quoted datum, or a number. */
    record Literal(Span span, Object value) implements Term {}

    /** A variable, or a function by its name. */
    record Name(Span span, String name) implements Term {}

    /** {@code COND}. */
    record Conditional(Span span, List<Clause> clauses) implements Term {}

    /** With {@code calls}, the result is a function to call on the test's value. */
    record Clause(Term test, boolean calls, Term result) {}

    /** A call. */
    record Application(Span span, Term function, List<Term> arguments) implements Term {}

    /** {@code LAMBDA}. */
    record Lambda(Span span, List<String> parameters, Term body) implements Term {}

    /** {@code LABEL}, around a {@link Lambda}, a {@link Name} or another of its kind. */
    record Labelled(Span span, String name, Term function) implements Term {}
}
