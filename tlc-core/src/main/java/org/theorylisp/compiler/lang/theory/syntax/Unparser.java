package org.theorylisp.compiler.lang.theory.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** Prints a syntax tree on one line, as text that parses back to an equivalent one. */
public final class Unparser {
    private static final String LOOP = Node.PRIVATE + "loop";

    private final StringBuilder out = new StringBuilder();

    private final boolean asWritten;

    private Unparser(boolean asWritten) {
        this.asWritten = asWritten;
    }

    public static String text(Node node) {
        return new Unparser(false).put(node).out.toString();
    }

    /** For a program's output, which has the forms that give way at run time {@linkplain Nodes#asWritten as written}. */
    public static String shown(Node node) {
        return new Unparser(true).put(node).out.toString();
    }

    private Unparser put(String text) {
        out.append(text);
        return this;
    }

    private Unparser put(Node node) {
        return form(asWritten ? Nodes.asWritten(node) : node);
    }

    private Unparser form(Node node) {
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
        if (node instanceof Node.Set update) {
            return put("(set!").spaced(List.of(update.name(), update.value())).put(")");
        }
        if (node instanceof Node.If branch) {
            return put("(if")
                    .spaced(List.of(branch.test(), branch.then(), branch.otherwise()))
                    .put(")");
        }
        if (node instanceof Node.Let let) {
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
        if (node instanceof Node.Try guarded) {
            return put("(try ")
                    .put(guarded.body())
                    .put(" (catch (")
                    .put(guarded.message())
                    .put(") ")
                    .put(guarded.handler())
                    .put("))");
        }
        if (node instanceof Node.While loop) {
            return loop(loop);
        }
        if (node instanceof Node.Lambda lambda) {
            return lambda(lambda);
        }
        return node instanceof Node.PolishExpr polish ? polish(polish) : automaton((Node.Automaton) node);
    }

    /** A long list as nested calls of {@code cons} would pass the limit on nesting. */
    private Unparser data(Object value) {
        if (!(value instanceof Pair) || !Pair.isList(value)) {
            return put(Printer.source(value));
        }
        put("(list");
        for (Object rest = value; rest instanceof Pair pair; rest = pair.cdr()) {
            put(" ").data(pair.car());
        }
        return put(")");
    }

    private Unparser loop(Node.While loop) {
        put("(let ((" + LOOP + " (lambda () ");
        if (loop.testsFirst()) {
            put("(if ").put(loop.test()).put(" (begin ").put(loop.body()).put(" (" + LOOP + ")) (void))");
        } else {
            put("(begin ").put(loop.body()).put(" (if ").put(loop.test()).put(" (" + LOOP + ") (void)))");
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

    private Unparser polish(Node.PolishExpr polish) {
        return put(polish.prefixArity() == 0 ? "{" : "{\\" + polish.prefixArity() + " ")
                .captures(polish, " ")
                .joined(polish.items())
                .put("}");
    }

    private Unparser automaton(Node.Automaton automaton) {
        put("(automaton\\" + automaton.prefixArity() + (automaton.captures().isEmpty() ? "" : " "))
                .captures(automaton, "");
        for (StateNode state : automaton.states()) {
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

    private Unparser captures(Node.ProcedureExpr procedure, String after) {
        return procedure.captures().isEmpty()
                ? this
                : put("[").joined(procedure.captures()).put("]" + after);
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
