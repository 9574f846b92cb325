package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** Prints a syntax tree on one line, as text that parses back to an equivalent one. */
public final class Unparser {
    private static final String LOOP = Node.PRIVATE + "loop";

    private final StringBuilder out = new StringBuilder();

    private Unparser() {}

    public static String text(Node node) {
        return new Unparser().put(node).out.toString();
    }

    private Unparser put(String text) {
        out.append(text);
        return this;
    }

    private Unparser put(Node node) {
        if (node instanceof Node.Name name) {
            return put(name.text());
        }
        if (node instanceof Node.Literal literal) {
            return data(literal.value());
        }
        if (node instanceof Node.Apply call) {
            return put("(").put(call.operator()).spaced(call.arguments()).put(")");
        }
        if (node instanceof Node.Splice splice) {
            return put("%").put(splice.list());
        }
        if (node instanceof Node.Define define) {
            return put("(define").spaced(List.of(define.name(), define.value())).put(")");
        }
        if (node instanceof Node.Update update) {
            return put("(set!").spaced(List.of(update.name(), update.value())).put(")");
        }
        if (node instanceof Node.Branch branch) {
            return put("(if")
                    .spaced(List.of(branch.test(), branch.then(), branch.otherwise()))
                    .put(")");
        }
        if (node instanceof Node.Bind let) {
            return put("(let (")
                    .pairs(let.names(), let.values())
                    .put(") ")
                    .put(let.body())
                    .put(")");
        }
        if (node instanceof Node.Cond cond) {
            return put(cond.tests().isEmpty() ? "(cond" : "(cond ")
                    .pairs(cond.tests(), cond.results())
                    .put(")");
        }
        if (node instanceof Node.Attempt attempt) {
            return put("(try ")
                    .put(attempt.body())
                    .put(" (catch (")
                    .put(attempt.message())
                    .put(") ")
                    .put(attempt.handler())
                    .put("))");
        }
        if (node instanceof Node.Repeat repeat) {
            return repeat(repeat);
        }
        if (node instanceof Node.Lambda lambda) {
            return lambda(lambda);
        }
        return node instanceof Node.Prefix prefix ? prefix(prefix) : automaton((Node.Diagram) node);
    }

    /** A long list as nested calls of {@code cons} would pass the limit on nesting. */
    private Unparser data(Object value) {
        if (!(value instanceof Pair) || !Pair.isList(value)) {
            return put(Printer.source(value));
        }
        put("(list");
        for (Object rest = value; rest instanceof Pair pair; rest = pair.cdr) {
            put(" ").data(pair.car);
        }
        return put(")");
    }

    private Unparser repeat(Node.Repeat repeat) {
        put("(let ((" + LOOP + " (lambda () ");
        if (repeat.testsFirst()) {
            put("(if ").put(repeat.test()).put(" (begin ").put(repeat.body()).put(" (" + LOOP + ")) (void))");
        } else {
            put("(begin ").put(repeat.body()).put(" (if ").put(repeat.test()).put(" (" + LOOP + ") (void)))");
        }
        return put("))) (" + LOOP + "))");
    }

    private Unparser lambda(Node.Lambda lambda) {
        put(lambda.prefixArity() == lambda.parameters().size() ? "(lambda " : "(lambda\\" + lambda.prefixArity() + " ");
        captures(lambda, " ").put("(").joined(lambda.parameters());
        return put(!lambda.variadic() ? ") " : lambda.parameters().isEmpty() ? "...) " : " ...) ")
                .put(lambda.body())
                .put(")");
    }

    private Unparser prefix(Node.Prefix prefix) {
        return put(prefix.prefixArity() == 0 ? "{" : "{\\" + prefix.prefixArity() + " ")
                .captures(prefix, " ")
                .joined(prefix.items())
                .put("}");
    }

    private Unparser automaton(Node.Diagram diagram) {
        put("(automaton\\" + diagram.prefixArity() + (diagram.captures().isEmpty() ? "" : " "))
                .captures(diagram, "");
        for (StateNode state : diagram.states()) {
            put(" (").put(state.name()).optional(":", state.base()).optional(" ", state.output());
            for (TransitionNode transition : state.transitions()) {
                put(" (")
                        .put(transition.condition())
                        .spaced(transition.operations())
                        .put(" ")
                        .put(transition.target())
                        .put(")");
                optional(" ", transition.output());
            }
            put(")");
        }
        return put(")");
    }

    private Unparser optional(String lead, @Nullable Node node) {
        return node == null ? this : put(lead).put(node);
    }

    private Unparser captures(Node.Maker maker, String after) {
        return maker.captures().isEmpty()
                ? this
                : put("[").joined(maker.captures()).put("]" + after);
    }

    private Unparser joined(List<? extends Node> nodes) {
        return nodes.isEmpty() ? this : put(nodes.get(0)).spaced(nodes.subList(1, nodes.size()));
    }

    private Unparser spaced(List<? extends Node> nodes) {
        for (Node node : nodes) {
            put(" ").put(node);
        }
        return this;
    }

    private Unparser pairs(List<? extends Node> firsts, List<Node> seconds) {
        for (int i = 0; i < firsts.size(); i++) {
            put(i == 0 ? "(" : " (")
                    .put(firsts.get(i))
                    .put(" ")
                    .put(seconds.get(i))
                    .put(")");
        }
        return this;
    }
}
