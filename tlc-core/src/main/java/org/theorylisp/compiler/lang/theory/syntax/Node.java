package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/** An expression of Theory Lisp, with its macros expanded. */
public sealed interface Node {
    /** Starts the names that belong to the library alone. */
    String PRIVATE = "tlc~";

    Span span();

    /** Any value that holds no procedure. */
    record Literal(Object value, Span span) implements Node {}

    /** A variable. */
    record Name(String text, Span span) implements Node {}

    /** A call. */
    record Apply(Node operator, List<Node> arguments, Span span) implements Node {
        public boolean splices() {
            for (Node argument : arguments) {
                if (argument instanceof Splice) {
                    return true;
                }
            }
            return false;
        }

        /** Whether the operator is this name. */
        public boolean isCallOf(String name) {
            return operator instanceof Name called && called.text().equals(name);
        }
    }

    /** An argument after {@code %}. */
    record Splice(Node list, Span span) implements Node {}

    /** {@code define}. */
    record Define(Name name, Node value, Span span) implements Node {}

    /** {@code set!}. */
    record Set(Name name, Node value, Span span) implements Node {
        /** Whether the new value is computed from the old, so that the variable must exist. */
        public boolean readsFirst() {
            for (Node argument : value instanceof Apply call ? call.arguments() : List.<Node>of()) {
                if (argument instanceof Name read && read.text().equals(name.text())) {
                    return true;
                }
            }
            return false;
        }
    }

    /** {@code let}. */
    record Let(List<Name> names, List<Node> values, Node body, Span span) implements Node {}

    /** {@code if}. */
    record If(Node test, Node then, Node otherwise, Span span) implements Node {}

    /** {@code cond}. */
    record Cond(List<Node> tests, List<Node> results, Span span) implements Node {}

    /** {@code try} and its {@code catch}. */
    record Try(Node body, Name message, Node handler, Span span) implements Node {}

    /** What the library's {@code while} and {@code do} become. */
    record While(Node test, Node body, boolean testsFirst, Span span) implements Node {}

    /** An expression whose value is a new procedure. */
    sealed interface ProcedureExpr extends Node {
        List<Name> captures();

        int prefixArity();

        /** What messages call it. */
        default String kind() {
            return this instanceof Lambda ? "lambda" : this instanceof PolishExpr ? "PN expression" : "automaton";
        }
    }

    /** {@code lambda}. */
    record Lambda(int prefixArity, List<Name> captures, List<Name> parameters, boolean variadic, Node body, Span span)
            implements ProcedureExpr {}

    /** A PN expression. */
    record PolishExpr(int prefixArity, List<Name> captures, List<Node> items, Span span) implements ProcedureExpr {}

    /** {@code automaton}; its prefix arity is its number of tapes. */
    record Automaton(int prefixArity, List<Name> captures, List<StateNode> states, Span span)
            implements ProcedureExpr {}
}
