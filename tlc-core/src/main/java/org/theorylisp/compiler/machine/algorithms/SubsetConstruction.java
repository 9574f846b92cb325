package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import org.theorylisp.compiler.machine.model.Transition;

/**
 * The deterministic machine of a finite one, worked out a move at a time. Each of its states is a list of the paths
 * that are still open. A transducer's paths stay in the author's order, and the first that succeeds has its way. While
 * they disagree on what to print, each owes its output.
 */
public final class SubsetConstruction {
    private final TransitionIndex nfa;
    private final boolean transducer;
    private final boolean printsOnEntering;
    private final LongConsumer work;

    /** Where the open paths have got to, and whether they owe output. */
    public record Subset(List<Integer> places, boolean owes) {}

    /** Where a path of a subset leads, and what it prints on the way. */
    public record Trail(int path, int place, String output) {}

    /** With no trails the word is rejected. Unless the target owes, all trails print what the first does. */
    public record Move(List<Trail> trails, Subset target) {}

    /**
     * @param printsOnEntering whether trails include the output of a Moore machine's states
     * @param work is told of the paths followed and the characters printed, and may throw
     */
    public SubsetConstruction(TransitionIndex nfa, boolean printsOnEntering, LongConsumer work) {
        this.nfa = nfa;
        this.transducer = nfa.machine().kind().isTransducer();
        this.printsOnEntering = printsOnEntering;
        this.work = work;
    }

    /** Nothing is printed before the first step, so any output is owed. */
    public Move start() {
        List<Trail> trails = closure(List.of(new Trail(0, 0, entering(0))));
        return arrival(trails, trails.stream().anyMatch(trail -> !trail.output().isEmpty()));
    }

    public Move move(Subset from, int symbol) {
        List<Trail> seeds = new ArrayList<>();
        work.accept(from.places().size());
        for (int path = 0; path < from.places().size(); path++) {
            for (Transition arc : nfa.reading(from.places().get(path), symbol)) {
                seeds.add(follow(path, "", arc));
            }
        }
        List<Trail> trails = closure(seeds);
        boolean owes = false;
        for (Trail trail : trails) {
            Trail first = trails.get(0);
            owes |= !trail.output().equals(first.output()) || (from.owes() && trail.path() != first.path());
        }
        return arrival(trails, owes);
    }

    /** Those that some path can read. */
    public SortedSet<Integer> symbols(Subset subset) {
        SortedSet<Integer> symbols = new TreeSet<>();
        for (int place : subset.places()) {
            symbols.addAll(nfa.symbols(place));
        }
        symbols.remove(TransitionIndex.LAMBDA);
        return symbols;
    }

    /** The first path that succeeds if the word ends here, or -1. */
    public int acceptingPath(Subset subset) {
        for (int path = 0; path < subset.places().size(); path++) {
            if (nfa.state(subset.places().get(path)).accepts()) {
                return path;
            }
        }
        return -1;
    }

    /** Whether no path is in one of the author's states. */
    public boolean isInsideLabels(Subset subset) {
        for (int place : subset.places()) {
            if (!nfa.isInsideLabel(place)) {
                return false;
            }
        }
        return true;
    }

    /** The author's names of its states, joined by {@code +}. */
    public String name(Subset subset) {
        StringJoiner name = new StringJoiner("+");
        for (int place : subset.places()) {
            if (!nfa.isInsideLabel(place)) {
                name.add(nfa.state(place).name());
            }
        }
        return name.toString();
    }

    private String entering(int place) {
        return printsOnEntering ? nfa.state(place).output() : "";
    }

    private Trail follow(int path, String printed, Transition arc) {
        String output = transducer ? printed + arc.output() + entering(arc.target()) : "";
        work.accept(1L + output.length());
        return new Trail(path, arc.target(), output);
    }

    private List<Trail> closure(List<Trail> seeds) {
        List<Trail> closed = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Trail> pending = new ArrayDeque<>(seeds);
        while (!pending.isEmpty()) {
            Trail trail = pending.pop();
            if (!seen.get(trail.place())) {
                seen.set(trail.place());
                closed.add(trail);
                List<Transition> arcs = nfa.reading(trail.place(), TransitionIndex.LAMBDA);
                for (int i = arcs.size() - 1; i >= 0; i--) {
                    pending.push(follow(trail.path(), trail.output(), arcs.get(i)));
                }
            }
        }
        if (!transducer) {
            closed.sort(Comparator.comparingInt(Trail::place));
        }
        return closed;
    }

    private static Move arrival(List<Trail> trails, boolean owes) {
        List<Integer> places = new ArrayList<>(trails.size());
        for (Trail trail : trails) {
            places.add(trail.place());
        }
        return new Move(trails, new Subset(places, owes));
    }
}
