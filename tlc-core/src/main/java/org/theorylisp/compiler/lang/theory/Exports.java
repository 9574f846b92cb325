package org.theorylisp.compiler.lang.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.source.Definition;
import org.theorylisp.compiler.source.SourceText;

/** Finds the top-level definitions that Java may use. */
final class Exports {
    private final Map<String, Definition> found = new LinkedHashMap<>();

    private Exports() {}

    /** Of several for one name, the last counts. */
    static List<Definition> in(List<Node> forms) {
        Exports definitions = new Exports();
        for (Node form : forms) {
            definitions.add(form);
        }
        return List.copyOf(definitions.found.values());
    }

    private void add(Node node) {
        if (node instanceof Node.Apply call && call.isCallOf("begin")) {
            for (Node step : call.arguments()) {
                add(step);
            }
        } else if (node instanceof Node.Define define
                && !define.name().text().startsWith(Node.PRIVATE)
                && !define.name().text().equals(Library.DRAW)) {
            Node value = define.value();
            while (value instanceof Node.Let let) {
                value = let.body();
            }
            value = Nodes.asWritten(value);
            List<String> parameters =
                    value instanceof Node.Lambda lambda ? Nodes.texts(lambda.parameters()) : List.of();
            found.put(
                    define.name().text(),
                    new Definition(
                            define.name().text(),
                            kind(value),
                            parameters,
                            SourceText.commentAbove(define.span(), ';'),
                            states(value)));
        }
    }

    private static List<String> states(Node value) {
        List<String> names = new ArrayList<>();
        for (StateNode state : value instanceof Node.Automaton automaton ? automaton.states() : List.<StateNode>of()) {
            names.add(state.name().text());
        }
        return names;
    }

    private static Definition.Kind kind(Node value) {
        if (value instanceof Node.Lambda lambda) {
            return lambda.variadic() ? Definition.Kind.VARIADIC_PROCEDURE : Definition.Kind.PROCEDURE;
        }
        return value instanceof Node.PolishExpr
                ? Definition.Kind.VARIADIC_PROCEDURE
                : value instanceof Node.Automaton ? Definition.Kind.AUTOMATON : Definition.Kind.VALUE;
    }
}
