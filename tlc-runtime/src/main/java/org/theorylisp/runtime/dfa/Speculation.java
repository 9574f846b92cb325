package org.theorylisp.runtime.dfa;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a DFA over a long text faster than one load after another allows. It goes through three stretches at once, the
 * later two from a guess at their state, and two characters a step if the table for that is small.
 *
 * <p>It notes in which state each slice of a stretch was entered and left. The real run then jumps over every slice that
 * it enters in the noted state. Most DFAs soon forget where they started, so a wrong guess costs a slice or two.
 */
final class Speculation {
    /** With more, their states no longer fit the registers of an x86. */
    private static final int LANES = 3;

    private static final int SLICE = 1024;
    private static final int MOST_SLICES = 128;

    /** The least text that is worth it. */
    static final int SHORTEST = (2 * LANES + 1) * SLICE;

    /** How many characters before a slice are read for the guess. */
    private static final int RUN_UP = 64;

    private final Dfa dfa;
    private final char[] classes;

    /** The number of classes, with that for part of a character. */
    private final int columns;

    /** By state and two classes, with a state's row at {@link #columns} squared times its number. */
    private final char @Nullable [] pairs;

    private final AtomicReference<@Nullable Notes> spare = new AtomicReference<>();

    /** The text, in units that are characters unless they are parts of one. */
    interface Source {
        /** Parts of a character become surrogates. */
        void copy(int from, int to, char[] buffer, int at);

        /** The state after the characters that start between these indexes, one by one. */
        int run(int state, int from, int to);
    }

    private static final class Notes {
        final char[] buffer = new char[LANES * SLICE];
        final int[] states = new int[LANES];
        final int[] entries = new int[LANES * MOST_SLICES];
        final int[] exits = new int[LANES * MOST_SLICES];
    }

    Speculation(Dfa dfa) {
        this.dfa = dfa;
        classes = dfa.classes.widened();
        columns = dfa.classes.count() + 1;
        long size = (long) (dfa.next.length / dfa.width) * columns * columns;
        pairs = dfa.isComplete() && size <= Character.MAX_VALUE ? pairTable((int) size) : null;
    }

    private char[] pairTable(int size) {
        char[] table = new char[size];
        for (int i = 0; i < size; i++) {
            int middle = dfa.next[fromPairs(i) + i / columns % columns];
            table[i] = (char) toPairs(dfa.next[middle + i % columns]);
        }
        return table;
    }

    private int toPairs(int state) {
        return state / dfa.width * columns * columns;
    }

    private int fromPairs(int row) {
        return row / (columns * columns) * dfa.width;
    }

    /** The state at the end. Blocks grow while the guesses are good, so little is wasted on a run that ends early. */
    int run(int first, Source text, int end) {
        Notes idle = spare.getAndSet(null);
        Notes notes = idle != null ? idle : new Notes();
        int state = text.run(first, 0, SLICE);
        int at = SLICE;
        int slices = MOST_SLICES / 8;
        int pause = 1;
        while (end - at >= 2 * LANES * SLICE && !dfa.hasEnded(state)) {
            int perLane = Math.min(slices, (end - at) / (LANES * SLICE));
            speculate(state, text, at, perLane, notes);
            int misses = 0;
            for (int i = 0; i < LANES * perLane && !dfa.hasEnded(state); i++, at += SLICE) {
                boolean hit = notes.entries[i] == state && notes.exits[i] != dfa.unknown();
                state = hit ? notes.exits[i] : runSlice(state, text, at, notes.buffer);
                misses += hit ? 0 : 1;
            }
            boolean paid = misses <= perLane;
            for (int i = paid ? 0 : pause * MOST_SLICES; i > 0 && end - at >= SLICE && !dfa.hasEnded(state); i--) {
                state = runSlice(state, text, at, notes.buffer);
                at += SLICE;
            }
            pause = paid ? 1 : 2 * pause;
            slices = paid ? MOST_SLICES : MOST_SLICES / 8;
        }
        spare.lazySet(notes);
        return dfa.hasEnded(state) ? state : text.run(state, at, end);
    }

    private void speculate(int first, Source text, int from, int perLane, Notes notes) {
        int[] states = notes.states;
        Arrays.fill(states, Dfa.DEAD);
        states[0] = first;
        for (int slice = 0; slice < perLane; slice++) {
            for (int lane = 0; lane < LANES; lane++) {
                int at = from + (lane * perLane + slice) * SLICE;
                if (states[lane] <= dfa.unknown()) {
                    text.copy(at - RUN_UP, at, notes.buffer, lane * SLICE);
                    states[lane] = guess(first, notes.buffer, lane * SLICE);
                }
                text.copy(at, at + SLICE, notes.buffer, lane * SLICE);
                notes.entries[lane * perLane + slice] = states[lane];
            }
            if (pairs != null) {
                threeByPairs(pairs, notes.buffer, states);
            } else {
                threeBySingles(notes.buffer, states);
            }
            for (int lane = 0; lane < LANES; lane++) {
                notes.exits[lane * perLane + slice] = states[lane];
            }
        }
    }

    /** Starts again from a state that the run has been in, until the text falls into step with it. */
    private int guess(int likely, char[] buffer, int from) {
        int state = likely;
        for (int i = from; i < from + RUN_UP; i++) {
            state = dfa.next[state + classes[buffer[i]]];
            state = state <= dfa.unknown() ? likely : state;
        }
        return state;
    }

    private void threeByPairs(char[] table, char[] text, int[] states) {
        char[] kinds = classes;
        int stride = columns;
        int a = toPairs(states[0]);
        int b = toPairs(states[1]);
        int c = toPairs(states[2]);
        for (int i = 0; i < SLICE; i += 2) {
            a = table[a + (kinds[text[i]] * stride + kinds[text[i + 1]])];
            b = table[b + (kinds[text[i + SLICE]] * stride + kinds[text[i + SLICE + 1]])];
            c = table[c + (kinds[text[i + 2 * SLICE]] * stride + kinds[text[i + 2 * SLICE + 1]])];
        }
        states[0] = fromPairs(a);
        states[1] = fromPairs(b);
        states[2] = fromPairs(c);
    }

    private void threeBySingles(char[] text, int[] states) {
        int[] table = dfa.next;
        char[] kinds = classes;
        int a = states[0];
        int b = states[1];
        int c = states[2];
        for (int i = 0; i < SLICE; i++) {
            a = table[a + kinds[text[i]]];
            b = table[b + kinds[text[i + SLICE]]];
            c = table[c + kinds[text[i + 2 * SLICE]]];
        }
        states[0] = a;
        states[1] = b;
        states[2] = c;
    }

    private int runSlice(int first, Source text, int from, char[] buffer) {
        int state = dfa.unknown();
        if (pairs != null) {
            text.copy(from, from + SLICE, buffer, 0);
            state = fromPairs(oneByPairs(pairs, buffer, toPairs(first)));
        }
        return state != dfa.unknown() ? state : text.run(first, from, from + SLICE);
    }

    private int oneByPairs(char[] table, char[] text, int first) {
        char[] kinds = classes;
        int stride = columns;
        int row = first;
        for (int i = 0; i < SLICE; i += 2) {
            row = table[row + (kinds[text[i]] * stride + kinds[text[i + 1]])];
        }
        return row;
    }
}
