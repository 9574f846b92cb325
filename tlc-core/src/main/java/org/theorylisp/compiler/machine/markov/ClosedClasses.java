package org.theorylisp.compiler.machine.markov;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Finds the sets of a chain's states that a run never leaves, and in which every state leads to every other. */
final class ClosedClasses {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final MarkovChain chain;

    /** As in Tarjan's search for strong components. 0 is a state that has not been met. */
    private final int[] lowLinks;

    private final Deque<Integer> unassigned = new ArrayDeque<>();
    private final Deque<Visit> path = new ArrayDeque<>();
    private final List<List<Integer>> classes = new ArrayList<>();
    private int met;

    private record Visit(int state, int number, Iterator<Integer> targets) {}

    private ClosedClasses(MarkovChain chain) {
        this.chain = chain;
        lowLinks = new int[chain.states().size()];
    }

    /** Each is in order of state. */
    static List<List<Integer>> of(MarkovChain chain) {
        ClosedClasses search = new ClosedClasses(chain);
        search.enter(0);
        while (!search.path.isEmpty()) {
            search.advance(search.path.element());
        }
        return search.classes;
    }

    private void enter(int state) {
        lowLinks[state] = ++met;
        unassigned.push(state);
        path.push(
                new Visit(state, met, chain.states().get(state).moves().keySet().iterator()));
    }

    private void advance(Visit visit) {
        if (visit.targets().hasNext()) {
            int target = visit.targets().next();
            if (lowLinks[target] == 0) {
                enter(target);
            } else {
                lower(visit.state(), target);
            }
            return;
        }
        path.pop();
        if (lowLinks[visit.state()] < visit.number()) {
            lower(path.element().state(), visit.state());
            return;
        }
        SortedSet<Integer> component = new TreeSet<>();
        while (!component.contains(visit.state())) {
            lowLinks[unassigned.element()] = FINISHED;
            component.add(unassigned.pop());
        }
        if (component.stream()
                .map(chain.states()::get)
                .allMatch(row -> row.endings().isEmpty()
                        && component.containsAll(row.moves().keySet()))) {
            classes.add(List.copyOf(component));
        }
    }

    private void lower(int state, int reached) {
        lowLinks[state] = Math.min(lowLinks[state], lowLinks[reached]);
    }
}
