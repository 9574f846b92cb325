package org.theorylisp.compiler.lang.actinide.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** A fully expanded form. Nodes are compared by identity. */
public sealed interface Node {
    Span span();

    /** {@code quoted} tells whether it was written as a quotation. */
    record Literal(Object value, boolean quoted, Span span) implements Node {}

    /** A variable. */
    record Name(Symbol symbol, Span span) implements Node {
        public String text() {
            return symbol.name();
        }
    }

    /** {@code if}. */
    record If(Node test, Node then, Node otherwise, Span span) implements Node {}

    /** {@code begin}. */
    record Begin(List<Node> steps, Span span) implements Node {}

    /** With {@code rest}, the last formal takes the list of the other arguments. */
    record Lambda(List<Symbol> formals, boolean rest, Node body, Span span) implements Node {
        public int required() {
            return formals.size() - (rest ? 1 : 0);
        }
    }

    /** {@code define}. */
    record Define(Symbol name, Node value, Span span) implements Node {}

    /** {@code define-macro}. */
    record DefineMacro(Symbol name, Node value, Span span) implements Node {}

    /** {@code define-syntax-rule}, whose whole form is what the macro table holds. */
    record DefineRule(Symbol name, Pair form, Span span) implements Node {}

    /** {@code values}. */
    record Values(List<Node> parts, Span span) implements Node {}

    /** The operator, then the operands. */
    record Apply(List<Node> parts, Span span) implements Node {
        public Node operator() {
            return parts.get(0);
        }

        public List<Node> operands() {
            return parts.subList(1, parts.size());
        }
    }

    /**
     * A macro call of the compiler's that the program has to make again.
     *
     * @param liveParts those of the output that it gave then
     */
    record Replay(String macro, Object arguments, List<Object> liveParts, Span span) implements Node {}

    /** Fails with this message. */
    record Failing(String message, Span span) implements Node {}
}
