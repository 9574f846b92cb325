package org.theorylisp.compiler.lang.lisp15.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** A top-level form of a program. {@code loaded} says that it comes from a {@code load}, and so prints nothing. */
public sealed interface TopForm {
    Sexp source();

    boolean loaded();

    /** The functions that it defines. */
    default List<Entry> entries() {
        return List.of();
    }

    /** {@code DEFINE}. */
    record Define(Sexp source, boolean loaded, List<Entry> entries) implements TopForm {}

    /** One function of a {@code DEFINE}. */
    record Entry(Span span, String name, Node.Lambda function) {}

    /** Any other form. */
    record Evaluation(Sexp source, boolean loaded, Node node) implements TopForm {}
}
