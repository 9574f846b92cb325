package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Subset;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Trail;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;

/** The states of a finite machine's DFA as numbers, each worked out when it is first asked for. The start is 0. */
final class SubsetTable {
    /** Where a word leads that no path reads. */
    static final int DEAD = -1;

    /** The work that is charged for keeping a subset, and for each of its places, so that a limit bounds memory too. */
    private static final int SUBSET_WORK = 32;

    private static final int PLACE_WORK = 4;
    private static final Row NO_MOVES = new Row(new int[0], new int[0], List.of());

    private final TransitionIndex nfa;
    private final SubsetConstruction construction;
    private final boolean keepsTrails;
    private final LongConsumer work;

    /** If so, its own states serve, and there are no subsets. */
    private final boolean deterministic;

    private final List<Subset> subsets = new ArrayList<>();
    private final Map<Subset, Integer> numbers = new HashMap<>();
    private final List<@Nullable Row> rows = new ArrayList<>();
    private final List<Trail> start;

    /** The moves of a state, in order of symbol. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are neither compared nor changed.
    record Row(int[] symbols, int[] targets, List<List<Trail>> trails) {}

    SubsetTable(StateMachine machine, boolean keepsTrails, LongConsumer work) {
        this.nfa = new TransitionIndex(machine);
        this.construction = new SubsetConstruction(nfa, true, work);
        this.keepsTrails = keepsTrails;
        this.work = work;
        deterministic = nfa.isDeterministic();
        if (deterministic) {
            start = List.of(new Trail(0, 0, nfa.state(0).output()));
            rows.addAll(Collections.nCopies(nfa.size(), null));
        } else {
            SubsetConstruction.Move first = construction.start();
            start = first.trails();
            number(first.target());
        }
    }

    /** The paths that are open before anything is read. */
    List<Trail> start() {
        return start;
    }

    /** How many paths are open in the state. */
    int paths(int state) {
        return state == DEAD
                ? 0
                : deterministic ? 1 : subsets.get(state).places().size();
    }

    /** The first path that succeeds if the word ends in this state, or -1. */
    int acceptingPath(int state) {
        if (state == DEAD) {
            return -1;
        }
        return !deterministic
                ? construction.acceptingPath(subsets.get(state))
                : nfa.state(state).accepts() ? 0 : -1;
    }

    /** The author's names of the states that it stands for. */
    String name(int state) {
        return construction.name(deterministic ? new Subset(List.of(state), false) : subsets.get(state));
    }

    Row row(int state) {
        Row row = state == DEAD ? NO_MOVES : rows.get(state);
        if (row == null) {
            row = newRow(state);
            rows.set(state, row);
        }
        return row;
    }

    /** Null if the word is rejected. Without trails, an accepted word has an empty output. */
    @Nullable
    String output(String word) {
        Deque<List<Trail>> steps = new ArrayDeque<>(keepsTrails ? List.of(start) : List.of());
        int state = 0;
        for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
            Row row = row(state);
            int move = Arrays.binarySearch(row.symbols(), word.codePointAt(at));
            if (move < 0) {
                return null;
            }
            state = row.targets()[move];
            if (keepsTrails) {
                steps.push(row.trails().get(move));
            }
        }
        int path = acceptingPath(state);
        if (path < 0) {
            return null;
        }
        Deque<String> printed = new ArrayDeque<>();
        for (List<Trail> trails : steps) {
            printed.push(trails.get(path).output());
            path = trails.get(path).path();
        }
        return String.join("", printed);
    }

    private Row newRow(int state) {
        Set<Integer> read = deterministic ? nfa.symbols(state) : construction.symbols(subsets.get(state));
        work.accept(read.size());
        int[] symbols = new int[read.size()];
        int count = 0;
        for (int symbol : read) {
            symbols[count++] = symbol;
        }
        Arrays.sort(symbols);
        int[] targets = new int[count];
        List<List<Trail>> trails = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (deterministic) {
                Transition arc = nfa.reading(state, symbols[i]).get(0);
                targets[i] = arc.target();
                if (keepsTrails) {
                    String output = arc.output().concat(nfa.state(targets[i]).output());
                    trails.add(List.of(new Trail(0, targets[i], output)));
                }
            } else {
                SubsetConstruction.Move move = construction.move(subsets.get(state), symbols[i]);
                targets[i] = number(move.target());
                if (keepsTrails) {
                    trails.add(move.trails());
                }
            }
        }
        return new Row(symbols, targets, trails);
    }

    private int number(Subset subset) {
        Integer known = numbers.putIfAbsent(subset, subsets.size());
        if (known != null) {
            return known;
        }
        work.accept(SUBSET_WORK + (long) PLACE_WORK * subset.places().size());
        subsets.add(subset);
        rows.add(null);
        return subsets.size() - 1;
    }
}
