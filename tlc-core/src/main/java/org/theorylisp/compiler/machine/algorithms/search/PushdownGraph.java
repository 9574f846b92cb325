package org.theorylisp.compiler.machine.algorithms.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/**
 * A pushdown automaton cut into moves that read, pop or push one symbol. Transitions of one state share the moves with
 * which they begin.
 */
final class PushdownGraph {
    final Node start;
    private final Map<List<Integer>, Push> pushes = new HashMap<>();
    private int size;

    /** One of the author's states, or a place part of the way through transitions. */
    static final class Node {
        final int number;
        final @Nullable State state;
        final Map<Integer, Node> reads = new HashMap<>();
        final Map<Integer, Node> pops = new HashMap<>();
        final List<Commit> commits = new ArrayList<>();

        @Nullable
        Push push;

        private Node(int number, @Nullable State state) {
            this.number = number;
            this.state = state;
        }
    }

    /** Settles on a transition whose symbols have been read and popped. */
    record Commit(Transition transition, int steps, Node target) {}

    /** There is one for each symbol and target. */
    record Push(int number, int symbol, Node target) {}

    /** Only the transitions that {@code counts} holds for are steps. */
    PushdownGraph(StateMachine machine, Predicate<Transition> counts) {
        List<Node> states = new ArrayList<>();
        machine.states().forEach(state -> states.add(new Node(size++, state)));
        for (int from = 0; from < states.size(); from++) {
            for (Transition transition : machine.states().get(from).transitions()) {
                Node node = states.get(from);
                for (int symbol : transition.consumed().codePoints().toArray()) {
                    node = node.reads.computeIfAbsent(symbol, first -> new Node(size++, null));
                }
                for (int symbol : transition.popped().codePoints().toArray()) {
                    node = node.pops.computeIfAbsent(symbol, first -> new Node(size++, null));
                }
                Node target = pushing(transition.pushed(), states.get(transition.target()));
                node.commits.add(new Commit(transition, counts.test(transition) ? 1 : 0, target));
            }
        }
        start = pushing(machine.convention().bottom(), states.get(0));
    }

    /** The node that pushes the symbols, the last first, and then leads to the target. */
    private Node pushing(String symbols, Node target) {
        Node next = target;
        for (int symbol : symbols.codePoints().toArray()) {
            Node before = new Node(size++, null);
            pushes.putIfAbsent(List.of(symbol, next.number), new Push(pushes.size(), symbol, next));
            before.push = pushes.get(List.of(symbol, next.number));
            next = before;
        }
        return next;
    }

    int size() {
        return size;
    }

    int pushCount() {
        return pushes.size();
    }
}
