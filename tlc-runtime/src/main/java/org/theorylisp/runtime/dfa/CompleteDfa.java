package org.theorylisp.runtime.dfa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** A DFA whose table is made whole before any text is read. A state from which nothing is accepted is the dead one. */
final class CompleteDfa extends Dfa {
    /** The row of the run that has accepted. */
    static final int ACCEPTED = 1;

    private final int start;

    /**
     * States are given by the numbers of their rows.
     *
     * @param targets for each row after the reserved ones, where each class leads
     * @param accepting the rows that accept at the end of the text
     */
    CompleteDfa(CharClasses classes, List<int[]> targets, BitSet accepting, int firstRow) {
        super(classes, classes.count() + 2, targets.size());
        BitSet live = liveRows(targets, accepting);
        for (int row = RESERVED; row < RESERVED + targets.size(); row++) {
            int[] leads = targets.get(row - RESERVED);
            for (int i = 0; i < leads.length; i++) {
                next[row * width + i] = live.get(leads[i]) ? leads[i] * width : DEAD;
            }
            next[row * width + width - 1] = accepting.get(row) ? accepted() : DEAD;
        }
        start = live.get(firstRow) ? firstRow * width : DEAD;
    }

    private static BitSet liveRows(List<int[]> targets, BitSet accepting) {
        List<List<Integer>> sources = new ArrayList<>();
        while (sources.size() < RESERVED + targets.size()) {
            sources.add(new ArrayList<>());
        }
        for (int row = RESERVED; row < sources.size(); row++) {
            for (int target : targets.get(row - RESERVED)) {
                List<Integer> known = sources.get(target);
                if (known.isEmpty() || known.get(known.size() - 1) != row) {
                    known.add(row);
                }
            }
        }
        BitSet live = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(ACCEPTED));
        accepting.stream().forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int row = waiting.pop();
            if (!live.get(row)) {
                live.set(row);
                waiting.addAll(sources.get(row));
            }
        }
        return live;
    }

    @Override
    int start() {
        return start;
    }

    @Override
    boolean acceptsAtEnd(int state) {
        return next[state + width - 1] != DEAD;
    }

    @Override
    boolean isComplete() {
        return true;
    }

    @Override
    int step(int state, int point) {
        return next[state + classes.lookUp(point)];
    }
}
