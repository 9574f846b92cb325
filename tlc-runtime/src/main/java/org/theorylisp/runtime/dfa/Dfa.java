package org.theorylisp.runtime.dfa;

import java.util.Arrays;

/**
 * A machine that only reads and moves right, as a step for each character. A state is its row's start in {@link #next}.
 * The first rows lead only to themselves: {@link #DEAD}, the run that has accepted, and the {@link #unknown} state.
 *
 * <p>A row has an entry for each class of characters. Then comes one that is always unknown, for what is only part of a
 * character. The last says which of the first three states the end of the text leads to.
 */
abstract class Dfa {
    static final int DEAD = 0;

    /** How many rows come before those of the machine's own states. */
    static final int RESERVED = 3;

    final CharClasses classes;

    /** The length of a row. */
    final int width;

    final int rows;

    /** Its length is a power of two, so that a mask can do the work of a bounds check. */
    final int[] next;

    /** All the steps of its own states start as unknown. */
    Dfa(CharClasses classes, int width, int states) {
        this.classes = classes;
        this.width = width;
        rows = RESERVED + states;
        next = new int[Integer.highestOneBit(2 * rows * width - 1)];
        Arrays.fill(next, accepted(), unknown(), accepted());
        Arrays.fill(next, unknown(), next.length, unknown());
    }

    abstract int start();

    /** It gives the unknown state only if it is given that. */
    abstract int step(int state, int point);

    abstract boolean acceptsAtEnd(int state);

    /** Whether every step is known, so that taking one runs none of the program, and a class's members step alike. */
    abstract boolean isComplete();

    /** How many entries of {@link #next} have become known since it was made. */
    int entriesLearned() {
        return 0;
    }

    /** Whether a global on which the steps depend has changed. */
    boolean isStale() {
        return false;
    }

    final int accepted() {
        return width;
    }

    /** Where {@link #next} leads until {@link #step} has been asked. */
    final int unknown() {
        return 2 * width;
    }

    final boolean hasEnded(int state) {
        return state <= width;
    }
}
