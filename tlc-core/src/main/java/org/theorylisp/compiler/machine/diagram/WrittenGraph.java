package org.theorylisp.compiler.machine.diagram;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Lexer;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.lang.theory.syntax.Token;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.lang.theory.syntax.Unparser;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Makes the graph of an automaton that is written in Theory Lisp. */
final class WrittenGraph {
    private final Node.Diagram automaton;
    private final StateGraph graph;
    private final Map<String, Integer> ends = new HashMap<>();
    private final Map<SourceFile, List<Token>> tokens = new HashMap<>();

    private WrittenGraph(String name, Node.Diagram automaton) {
        this.automaton = automaton;
        this.graph = new StateGraph(name);
    }

    static StateGraph of(String name, Node.Diagram automaton) {
        return new WrittenGraph(name, automaton).build();
    }

    private StateGraph build() {
        List<StateNode> states = automaton.states();
        for (StateNode state : states) {
            graph.addState(state.name().text(), StateGraph.Role.PLAIN, text(state.base()), text(state.output()));
        }
        Targets targets = new Targets(states);
        for (int from = 0; from < states.size(); from++) {
            if (states.get(from).transitions().isEmpty()) {
                graph.addTransition(from, vertex(targets.state("next", from), "halt"), "");
            }
            for (TransitionNode transition : states.get(from).transitions()) {
                String target = transition.target().text();
                int to = vertex(targets.state(target, from), target.equals("next") ? "halt" : target);
                graph.addTransition(from, to, label(transition));
            }
        }
        if (states.isEmpty()) {
            vertex(Targets.END, "halt");
        }
        return graph;
    }

    private int vertex(int state, String end) {
        StateGraph.Role role = end.equals("accept") ? StateGraph.Role.ACCEPTS : StateGraph.Role.STOPS;
        return state != Targets.END ? state : ends.computeIfAbsent(end, name -> graph.addState(name, role, "", ""));
    }

    private String label(TransitionNode transition) {
        StringJoiner label = new StringJoiner(" ").add(text(transition.condition()));
        if (!transition.operations().isEmpty()) {
            label.add("/");
            transition.operations().forEach(operation -> label.add(text(operation)));
        }
        return (transition.output() == null ? label : label.add(text(transition.output()))).toString();
    }

    /** The text as it was typed, without comments; for what the macro that made the automaton made, its expansion. */
    private String text(@Nullable Node node) {
        if (node == null) {
            return "";
        }
        Span span = node.span();
        boolean generated =
                !span.macro().isEmpty() && span.offset() == automaton.span().offset();
        if (generated || node instanceof Node.Name || span.file().text().isEmpty()) {
            return Unparser.text(node).replace(Node.PRIVATE, "");
        }
        List<Token> all = tokens.computeIfAbsent(span.file(), Lexer::tokens);
        int first = Collections.binarySearch(
                all,
                new Token(Token.Kind.END, "", span),
                Comparator.comparingInt(token -> token.span().offset()));
        if (first < 0) {
            return Unparser.text(node);
        }
        int end = first;
        int depth = 0;
        do {
            Token token = all.get(end++);
            depth += token.opens() ? 1 : token.closes() ? -1 : 0;
        } while (depth > 0 && end < all.size());
        return Token.text(all.subList(first, end));
    }
}
