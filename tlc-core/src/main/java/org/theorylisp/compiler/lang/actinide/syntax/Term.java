package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** A fully expanded form. Terms are compared by identity. */
public sealed interface Term {
    Span span();

    /** {@code quoted} tells whether it was written as a quotation. */
    record Literal(Object value, boolean quoted, Span span) implements Term {}

    /** A variable. */
    record Name(Symbol symbol, Span span) implements Term {
        public String text() {
            return symbol.name();
        }
    }

    /** {@code if}. */
    record Choice(Term test, Term then, Term otherwise, Span span) implements Term {}

    /** {@code begin}. */
    record Begin(List<Term> steps, Span span) implements Term {}

    /** With {@code rest}, the last formal takes the list of the other arguments. */
    record Lambda(List<Symbol> formals, boolean rest, Term body, Span span) implements Term {
        public int required() {
            return formals.size() - (rest ? 1 : 0);
        }
    }

    /** {@code define}. */
    record Define(Symbol name, Term value, Span span) implements Term {}

    /** {@code define-macro}. */
    record DefineMacro(Symbol name, Term value, Span span) implements Term {}

    /** {@code define-syntax-rule}, whose whole form is what the macro table holds. */
    record DefineRule(Symbol name, Pair form, Span span) implements Term {}

    /** {@code values}. */
    record Yield(List<Term> parts, Span span) implements Term {}

    /** The operator, then the operands. */
    record Apply(List<Term> parts, Span span) implements Term {
        public Term operator() {
            return parts.get(0);
        }

        public List<Term> operands() {
            return parts.subList(1, parts.size());
        }
    }

    /**
     * A macro call of the compiler's that the program has to make again.
     *
     * @param liveParts those of the output that it gave then
     */
    record Replay(String macro, Object arguments, List<Object> liveParts, Span span) implements Term {}

    /** Fails with this message. */
    record Fault(String message, Span span) implements Term {}
}
