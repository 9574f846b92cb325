package org.theorylisp.runtime.dfa;

import java.util.Arrays;

/**
 * Runs that went a long way and accepted nothing more, as their states at one position. A later run that meets one of
 * them, in the same state at the same place, would do just the same, and can stop. So each place is passed in vain at most
 * once in each state, which makes scanning linear. This is Reps's memoised maximal munch, but it runs the failures again
 * in place of a table as long as the text.
 */
final class FailedRuns {
    private final ProductDfa dfa;
    private final Input input;
    private int[] states = new int[4];
    private int[] ahead = new int[4];
    private int count;
    private long position;

    /** None of them gets past here. */
    private long horizon;

    FailedRuns(ProductDfa dfa, Input input) {
        this.dfa = dfa;
        this.input = input;
    }

    /** A run that was in this state here went on to the end given, and accepted nowhere after here. */
    void add(int state, long here, long end) {
        advanceTo(here);
        if (count == states.length) {
            states = Arrays.copyOf(states, 2 * count);
            ahead = new int[states.length];
        }
        states[count++] = state;
        horizon = Math.max(horizon, end);
    }

    /** Whether any is still going there. */
    boolean advanceTo(long target) {
        count = target >= horizon ? 0 : count;
        for (; position < target && count > 0; position += input.length(input.index(position))) {
            count = step(states, count, input.point(input.index(position)));
        }
        position = target;
        if (count > 1) {
            Arrays.sort(states, 0, count);
            int distinct = 1;
            for (int i = 1; i < count; i++) {
                if (states[i] != states[distinct - 1]) {
                    states[distinct++] = states[i];
                }
            }
            count = distinct;
        }
        return count > 0;
    }

    /** Gives how many live on. */
    private int step(int[] runs, int size, int point) {
        int alive = 0;
        for (int i = 0; i < size; i++) {
            runs[alive] = dfa.step(runs[i], point);
            alive += runs[alive] == ProductDfa.DEAD ? 0 : 1;
        }
        return alive;
    }

    /**
     * Takes the input's run, which starts where these are, to its end or until it has met one. The run goes on ahead by a
     * step for each step of theirs, so that looking never costs more than running.
     */
    void runBeside() {
        System.arraycopy(states, 0, ahead, 0, count);
        int size = count;
        int follower = dfa.start;
        for (long at = position; size > 0 && at < horizon; at += input.length(input.index(at))) {
            input.run(dfa, input.at + size);
            if (input.state == ProductDfa.DEAD) {
                return;
            }
            int point = input.point(input.index(at));
            follower = dfa.step(follower, point);
            size = step(ahead, size, point);
            for (int i = 0; i < size; i++) {
                if (ahead[i] == follower) {
                    return;
                }
            }
        }
        input.run(dfa, Long.MAX_VALUE);
    }
}
