package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** A form whose shape has been checked. */
public sealed interface Node {
    Span span();

    /** A quoted datum, or a number. */
    record Literal(Span span, Object value) implements Node {}

    /** A variable, or a function by its name. */
    record Name(Span span, String name) implements Node {}

    /** {@code COND}. */
    record Cond(Span span, List<Clause> clauses) implements Node {}

    /** With {@code calls}, the result is a function to call on the test's value. */
    record Clause(Node test, boolean calls, Node result) {}

    /** A call. */
    record Apply(Span span, Node function, List<Node> arguments) implements Node {}

    /** {@code LAMBDA}. */
    record Lambda(Span span, List<String> parameters, Node body) implements Node {}

    /** {@code LABEL}, around a {@link Lambda}, a {@link Name} or another of its kind. */
    record Label(Span span, String name, Node function) implements Node {}
}
