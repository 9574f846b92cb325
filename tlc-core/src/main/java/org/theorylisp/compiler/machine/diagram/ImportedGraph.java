package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lang.theory.syntax.Nodes;
import org.theorylisp.compiler.lang.theory.syntax.StateNode;
import org.theorylisp.compiler.lang.theory.syntax.Targets;
import org.theorylisp.compiler.lang.theory.syntax.TransitionNode;
import org.theorylisp.compiler.machine.importer.Convention;
import org.theorylisp.runtime.value.Text;

/**
 * Makes the graph of an automaton that the importer wrote, in the terms of the tool that it came from: helper states
 * are folded into the arrows that lead through them, and verdicts become marks on states.
 */
final class ImportedGraph {
    private static final String ANY = "~";
    private static final int LONGEST_PATH = 10_000;

    private final List<StateNode> states;
    private final int tapes;
    private final Convention convention;
    private final Targets targets;
    private final StateGraph graph;
    private final int[] vertices;
    /** Paths through the importer's helpers are few; through edited ones there may be no end of them. */
    private int stepsLeft = 1_000_000;

    /** The automaton has been edited into something that the importer does not write. */
    private static final class Edited extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private ImportedGraph(String name, Node.Diagram automaton, Convention convention) {
        this.states = automaton.states();
        this.tapes = automaton.prefixArity();
        this.convention = convention;
        this.targets = new Targets(states);
        this.graph = new StateGraph(name);
        this.vertices = new int[states.size()];
    }

    static StateGraph of(String name, Node.Diagram automaton, Convention convention) {
        try {
            return new ImportedGraph(name, automaton, convention).build();
        } catch (Edited edited) {
            return WrittenGraph.of(name, automaton);
        }
    }

    private StateGraph build() {
        require(!states.isEmpty() && !isHelper(0) && tapes > 0);
        int[] own = IntStream.range(0, states.size()).filter(i -> !isHelper(i)).toArray();
        for (int index : own) {
            String name = convention.nameOf(states.get(index).name().text());
            vertices[index] = graph.addState(name, role(index), "", output(index));
        }
        for (int index : own) {
            if (convention.origin().hasTwoWayTapes()) {
                steps(index).forEach(step -> addTuringStep(index, step));
            } else {
                addReadings(index);
            }
        }
        return graph;
    }

    private boolean isHelper(int state) {
        return states.get(state).name().text().startsWith(Convention.HELPER);
    }

    private int target(int from, TransitionNode transition) {
        return targets.state(transition.target().text(), from);
    }

    /** The transitions that are not verdicts. */
    private List<TransitionNode> steps(int from) {
        StateNode state = states.get(from);
        require(state.base() == null);
        List<TransitionNode> steps = new ArrayList<>();
        for (TransitionNode transition : state.transitions()) {
            if (target(from, transition) != Targets.END) {
                steps.add(transition);
            } else {
                require(transition.operations().stream().allMatch(operation -> isName(operation, ".")));
            }
        }
        return steps;
    }

    private Stream<TransitionNode> acceptances(int state) {
        return states.get(state).transitions().stream().filter(verdict -> isName(verdict.target(), "accept"));
    }

    private StateGraph.Role role(int state) {
        if (convention.origin() != Convention.Origin.JFLAP_TRANSDUCER
                && acceptances(state).findAny().isPresent()) {
            return StateGraph.Role.ACCEPTS;
        }
        return convention.origin().hasTwoWayTapes() && steps(state).isEmpty()
                ? StateGraph.Role.STOPS
                : StateGraph.Role.PLAIN;
    }

    private String output(int state) {
        String entering = printed(states.get(state).output());
        String ending =
                acceptances(state).map(verdict -> printed(verdict.output())).collect(Collectors.joining());
        return (Notation.printing(entering) + (ending.isEmpty() ? "" : " at the end " + Notation.printing(ending)))
                .strip();
    }

    private void addTuringStep(int from, TransitionNode step) {
        int to = target(from, step);
        List<Node> moves = step.operations();
        if (isHelper(to)) {
            require(states.get(to).transitions().size() == 1 && steps(to).size() == 1);
            TransitionNode rest = steps(to).get(0);
            moves = rest.operations();
            to = target(to, rest);
        }
        require(!isHelper(to) && step.output() == null);
        List<String> reads = reads(step.condition());
        List<String> label = new ArrayList<>();
        for (int tape = 0; tape < tapes; tape++) {
            Node operation = step.operations().get(tape);
            String read = reads.get(tape);
            String kept = read.length() > 1 && read.startsWith("≠") ? ANY : read;
            boolean left = isName(operation, "<-") || isName(moves.get(tape), "<-");
            boolean right = isName(operation, "->") || isName(moves.get(tape), "->");
            String written = TransitionNode.isMovement(operation) ? kept : symbol(operation);
            label.add(Notation.step(read, written, left ? "L" : right ? "R" : "S"));
        }
        graph.addTransition(vertices[from], vertices[to], Notation.onAllTapes(label));
    }

    private void addReadings(int from) {
        Map<Integer, List<String>> labels = new LinkedHashMap<>();
        follow(from, "", "", labels);
        labels.forEach((to, all) -> Notation.merged(all, convention.origin())
                .forEach(label -> graph.addTransition(vertices[from], vertices[to], label)));
    }

    private void follow(int from, String read, String printed, Map<Integer, List<String>> labels) {
        require(read.length() < LONGEST_PATH && --stepsLeft > 0);
        for (TransitionNode step : steps(from)) {
            require(isName(step.operations().get(0), "->"));
            String word = read + reads(step.condition()).get(0);
            String output = printed + printed(step.output());
            int to = target(from, step);
            if (isHelper(to)) {
                require(to != from);
                follow(to, word, output, labels);
            } else {
                labels.computeIfAbsent(to, state -> new ArrayList<>()).add(Notation.reading(word, output));
            }
        }
    }

    /** What the condition asks of each tape. */
    private List<String> reads(Node condition) {
        List<String> reads = new ArrayList<>(Collections.nCopies(tapes, ANY));
        List<Node> items = items(condition);
        if (items.size() == 1 && Objects.equals(Nodes.constant(items.get(0)), true)) {
            return reads;
        }
        List<Node> tests = items.stream().dropWhile(item -> isName(item, "&")).toList();
        int size = tapes == 1 ? 2 : 3;
        require(tests.size() % size == 0);
        for (int at = 0; at < tests.size(); at += size) {
            Node cell = tests.get(at + 1);
            int tape = IntStream.range(0, tapes)
                    .filter(i -> tapes == 1 || isName(cell, "$" + (i + 1)))
                    .findFirst()
                    .orElseThrow(Edited::new);
            boolean negated = isName(tests.get(at), "!=");
            require(negated || isName(tests.get(at), "="));
            reads.set(tape, (negated ? "≠" : "") + symbol(tests.get(at + size - 1)));
        }
        return reads;
    }

    private String symbol(Node node) {
        return isName(node, "blank") ? convention.blank() : string(node);
    }

    private static String printed(@Nullable Node output) {
        if (output == null) {
            return "";
        }
        List<Node> items = items(output);
        require(items.size() == 2 && isName(items.get(0), "display"));
        return string(items.get(1));
    }

    private static String string(Node node) {
        if (node instanceof Node.Literal literal
                && (literal.value() instanceof Text || literal.value() instanceof Long)) {
            return literal.value().toString();
        }
        if (node instanceof Node.Apply call) {
            if (call.isCallOf("quotation-mark")) {
                return "\"";
            }
            if (call.isCallOf("strcat")) {
                return call.arguments().stream().map(ImportedGraph::string).collect(Collectors.joining());
            }
            if (call.isCallOf("i2s")
                    && call.arguments().size() == 1
                    && Nodes.constant(call.arguments().get(0)) instanceof Long code
                    && code >= 0
                    && code <= Character.MAX_CODE_POINT) {
                return Character.toString(code.intValue());
            }
        }
        throw new Edited();
    }

    private static List<Node> items(Node node) {
        if (node instanceof Node.Prefix prefix) {
            return prefix.items();
        }
        throw new Edited();
    }

    private static boolean isName(Node node, String text) {
        return node instanceof Node.Name name && name.text().equals(text);
    }

    private static void require(boolean asImported) {
        if (!asImported) {
            throw new Edited();
        }
    }
}
