package org.theorylisp.compiler.machine.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Puts states in an order in which most arrows point forward, with the start first. */
final class Ranking {
    private final List<List<Integer>> successors = new ArrayList<>();
    private final int[] ranks;
    private int next;

    private Ranking(StateGraph graph) {
        graph.vertices().forEach(vertex -> successors.add(new ArrayList<>()));
        graph.arrows().forEach(arrow -> successors.get(arrow.from()).add(arrow.to()));
        ranks = new int[successors.size()];
        next = ranks.length;
    }

    /** Each state's place in a breadth-first search, which keeps a large graph from being drawn very wide. */
    static int[] byDistance(StateGraph graph) {
        Ranking ranking = new Ranking(graph);
        Deque<Integer> pending = new ArrayDeque<>();
        int count = 0;
        for (int root = 0; root < ranking.ranks.length; root++) {
            for (pending.add(root); !pending.isEmpty(); ) {
                int state = pending.remove();
                if (ranking.ranks[state] == 0) {
                    ranking.ranks[state] = ++count;
                    pending.addAll(ranking.successors.get(state));
                }
            }
        }
        return ranking.ranks;
    }

    /** Each state's place in the reverse postorder of a depth-first search, so that only arrows that close a cycle point back. */
    static int[] alongPaths(StateGraph graph) {
        Ranking ranking = new Ranking(graph);
        ranking.visit(StateGraph.START);
        for (int state = 0; state < ranking.ranks.length; state++) {
            ranking.visit(state);
        }
        ranking.ranks[StateGraph.START] = 0;
        return ranking.ranks;
    }

    private void visit(int state) {
        if (ranks[state] == 0) {
            ranks[state] = -1;
            successors.get(state).stream().sorted().forEachOrdered(this::visit);
            ranks[state] = next--;
        }
    }
}
