package org.theorylisp.runtime.dfa;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a DFA over a long text faster than one load after another allows. It goes through four stretches at once, the
 * later three from a guess at their state, and two characters a step if there is a {@link PairTable}.
 *
 * <p>It notes in which state each slice of a stretch was entered and left. The real run then jumps over every slice that
 * it enters in the noted state. Most DFAs soon forget where they started, so a wrong guess costs a slice or two.
 */
final class Speculation {
    /** With more, their states no longer fit the registers of an x86. */
    private static final int LANES = 4;

    private static final int SLICE = 1024;
    private static final int PAIRS = SLICE / 2;
    private static final int MOST_SLICES = 128;

    /** The least text that is worth it. */
    static final int SHORTEST = (LANES + 1) * SLICE;

    /** How many characters before a slice are read for the guess. */
    private static final int RUN_UP = 64;

    private final Dfa dfa;
    private final @Nullable PairTable pairs;
    private final AtomicReference<@Nullable Notes> spare = new AtomicReference<>();

    /** The text, in units that are characters unless they are parts of one. */
    interface Source {
        /** Parts of a character become surrogates. */
        void copy(int from, int to, char[] buffer, int at);

        /** Whether the slice from this index could be packed, as that of this number. */
        boolean pack(int from, PairBuffer buffer, int slice);

        /** The table for what it packs. */
        char[] packedTable(PairTable table);

        /** The state after the characters that start between these indexes, one by one. */
        int run(int state, int from, int to);
    }

    private static final class Notes {
        final char[] buffer = new char[LANES * SLICE];
        final PairBuffer packed = new PairBuffer(LANES, SLICE);
        final int[] states = new int[LANES];
        final int[] entries = new int[LANES * MOST_SLICES];
        final int[] exits = new int[LANES * MOST_SLICES];
    }

    Speculation(Dfa dfa) {
        this.dfa = dfa;
        pairs = PairTable.of(dfa);
    }

    /** Whether it takes two characters a step. */
    boolean hasPairs() {
        return pairs != null;
    }

    /** The state at the end. Blocks grow while the guesses are good, so little is wasted on a run that ends early. */
    int run(int first, Source text, int end) {
        Notes idle = spare.getAndSet(null);
        Notes notes = idle != null ? idle : new Notes();
        int state = first;
        int at = 0;
        int slices = MOST_SLICES / 8;
        int pause = 1;
        int alone = 1; // So many of the next slices go without lanes.
        while (end - at >= SLICE && !dfa.hasEnded(state)) {
            int perLane = Math.min(slices, (end - at) / (LANES * SLICE));
            if (alone-- > 0 || perLane == 0) {
                state = runSlice(state, text, at, notes);
                at += SLICE;
                continue;
            }
            speculate(state, text, at, perLane, notes);
            int misses = 0;
            for (int i = 0; i < LANES * perLane && !dfa.hasEnded(state); i++, at += SLICE) {
                boolean hit = notes.entries[i] == state && notes.exits[i] != dfa.unknown();
                state = hit ? notes.exits[i] : runSlice(state, text, at, notes);
                misses += hit ? 0 : 1;
            }
            boolean paid = 3 * misses <= LANES * perLane;
            alone = paid ? 0 : pause * LANES * MOST_SLICES;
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
                notes.entries[lane * perLane + slice] = states[lane];
            }
            runLanes(text, from + slice * SLICE, perLane * SLICE, notes);
            for (int lane = 0; lane < LANES; lane++) {
                notes.exits[lane * perLane + slice] = states[lane];
            }
        }
    }

    /** Starts again from a state that the run has been in, until the text falls into step with it. */
    private int guess(int likely, char[] buffer, int from) {
        char[] classes = dfa.classes.table();
        int state = likely;
        for (int i = from; i < from + RUN_UP; i++) {
            state = dfa.next[state + (buffer[i] < classes.length ? classes[buffer[i]] : dfa.classes.count())];
            state = state <= dfa.unknown() ? likely : state;
        }
        return state;
    }

    /** Takes each lane over one slice. Those lie so far apart. */
    private void runLanes(Source text, int from, int distance, Notes notes) {
        int[] states = notes.states;
        int lane = 0;
        while (pairs != null && lane < LANES && text.pack(from + lane * distance, notes.packed, lane)) {
            lane++;
        }
        if (pairs != null && lane == LANES) {
            for (lane = 0; lane < LANES; lane++) {
                states[lane] = pairs.rowOf(states[lane]);
            }
            byPairs(text.packedTable(pairs), notes.packed.pairs, states);
            for (lane = 0; lane < LANES; lane++) {
                states[lane] = pairs.stateAt(states[lane]);
            }
            return;
        }
        for (lane = 0; lane < LANES; lane++) {
            text.copy(from + lane * distance, from + lane * distance + SLICE, notes.buffer, lane * SLICE);
        }
        bySingles(dfa.next, dfa.classes.widened(), notes.buffer, states);
    }

    /** It is given rows, since a division in the same method would cost the loop its registers. */
    private static void byPairs(char[] packed, char[] text, int[] rows) {
        int a = rows[0];
        int b = rows[1];
        int c = rows[2];
        int d = rows[3];
        for (int i = 0; i < PAIRS; i++) {
            a = PairTable.step(packed, a, text[i]);
            b = PairTable.step(packed, b, text[i + PAIRS]);
            c = PairTable.step(packed, c, text[i + 2 * PAIRS]);
            d = PairTable.step(packed, d, text[i + 3 * PAIRS]);
        }
        rows[0] = a;
        rows[1] = b;
        rows[2] = c;
        rows[3] = d;
    }

    private static void bySingles(int[] next, char[] classes, char[] text, int[] states) {
        int a = states[0];
        int b = states[1];
        int c = states[2];
        int d = states[3];
        for (int i = 0; i < SLICE; i++) {
            a = next[a + classes[text[i] & (classes.length - 1)]];
            b = next[b + classes[text[i + SLICE] & (classes.length - 1)]];
            c = next[c + classes[text[i + 2 * SLICE] & (classes.length - 1)]];
            d = next[d + classes[text[i + 3 * SLICE] & (classes.length - 1)]];
        }
        states[0] = a;
        states[1] = b;
        states[2] = c;
        states[3] = d;
    }

    private int runSlice(int first, Source text, int from, Notes notes) {
        int state = dfa.unknown();
        if (pairs != null && text.pack(from, notes.packed, 0)) {
            state = pairs.runPacked(first, text.packedTable(pairs), notes.packed.pairs, PAIRS);
        } else if (pairs != null) {
            text.copy(from, from + SLICE, notes.buffer, 0);
            state = pairs.run(first, notes.buffer, SLICE);
        }
        return state != dfa.unknown() ? state : text.run(first, from, from + SLICE);
    }
}
