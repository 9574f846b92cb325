package org.theorylisp.runtime.dfa;

/**
 * A machine that only reads and moves right, as a step for each character. A state is its row's start in {@link #next}.
 * The first rows lead only to themselves: {@link #DEAD}, the run that has accepted, and the {@link #unknown} state.
 */
abstract class Dfa {
    static final int DEAD = 0;
    static final int LATIN_1 = 256;

    /** How many rows come before those of the machine's own states. */
    static final int RESERVED = 3;

    final int[] latinClasses = new int[LATIN_1];

    /** The length of a row, which has an entry for each class of characters. */
    int width;

    int[] next = {};

    abstract int start();

    /** It gives the unknown state only if it is given that. */
    abstract int step(int state, int point);

    abstract boolean acceptsAtEnd(int state);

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
