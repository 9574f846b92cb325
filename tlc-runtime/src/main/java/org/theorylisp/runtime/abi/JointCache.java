package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.tape.Alphabet;

/**
 * What the {@link WindowCache} is to one tape, for two or three: it remembers what a machine does inside a window on each,
 * until a head leaves its own. The windows have eight cells, and narrow for as long as too few of them repeat.
 */
final class JointCache extends StepCache {
    private static final int WORD = Long.BYTES;
    private static final int[] WIDTHS = {WORD, 6, 5, 4, 3};

    /** Up to this many windows, of up to that many steps, are taken between looks at the tapes' room and the credit. */
    private static final int ROUNDS = 64;

    private static final int MOST_STEPS = 128;

    /** After this many such batches that end in a sweep, scans or lanes do better. */
    private static final int MOST_SWEPT = 4;

    /** In steps of compiled code. Where wide windows repeat, the processor predicts that code's branches, and it is quick. */
    private static final int WIDE_LOOK_UP_COST = 24;

    private static final int NARROW_LOOK_UP_COST = 5;

    /** A loss counts this many times, so that a try that fails is short. */
    private static final int LOSS_WEIGHT = 16;

    private static final int MISS_COST = 32;

    /** About how many windows the estimate of their saving rests on. */
    private static final int SAMPLES = 8;

    /** If by this many entries there has been less than a hit for every four, there are thousands more to come. */
    private static final int TRIAL_SIZE = 1 << 10;

    private static final int MOST_ENTRIES = (1 << 14) / 3;

    /** A cache that has filled keeps its width if it has had this many hits for each entry. */
    private static final int ENOUGH_HITS = 32;

    /** A head that has gone one way so many times is taken to go on. */
    private static final int STEADY_COURSE = 3;

    /**
     * A situation has this many bits for each tape: the head's place in its window, and whether that starts on cell 0. Above
     * them is a bit for each tape that is two-way, and then the row.
     */
    private static final int PLACE_BITS = 4;

    private static final int ON_EDGE = WORD;
    private static final int EDGES = 0x888;
    private static final int TWO_WAY_SHIFT = 12;
    private static final int ROW_SHIFT = 15;

    /**
     * All that changes from one window to the next is in one <i>position</i>. That has the situation; for each tape, where
     * its window starts, counted from as far back as a batch can go; and in the highest bits the rounds that are left.
     */
    private static final int SITUATION_MASK = (1 << 24) - 1;

    private static final int FIRST_SHIFT = 24;
    private static final int OFFSET_BITS = 11;
    private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;
    private static final int SECOND_SHIFT = FIRST_SHIFT + OFFSET_BITS;
    private static final int THIRD_SHIFT = SECOND_SHIFT + OFFSET_BITS;
    private static final int ROUNDS_SHIFT = THIRD_SHIFT + OFFSET_BITS;
    private static final int MIDWAY = 1 << (OFFSET_BITS - 1);
    private static final long BATCH = ((long) ROUNDS << ROUNDS_SHIFT)
            + MIDWAY * ((1L << FIRST_SHIFT) + (1L << SECOND_SHIFT) + (1L << THIRD_SHIFT));

    /**
     * A slot starts with its situation. Above that is a byte for each tape, with one more than the head's furthest place, and
     * a byte with the steps saved, which is 0 just for a sweep.
     */
    private static final int OUTCOME = 0;

    private static final int SAVED_SHIFT = 56;

    // Next, for each tape: the cells before; the mask of those that keep their codes; the codes of the others.
    private static final int BEFORE = 1;
    private static final int KEPT = BEFORE + Leaps.MOST_TAPES;
    private static final int WRITTEN = KEPT + Leaps.MOST_TAPES;

    // Then two numbers from a Drift, the counts, and what is added to the position: 0 for an exit.
    private static final int LOWEST = WRITTEN + Leaps.MOST_TAPES;
    private static final int CHANGE = LOWEST + 1;
    private static final int COUNTS = CHANGE + 1;
    private static final int ADVANCE = COUNTS + 1;
    private static final int SLOT = 16;

    private final StateRules rules;
    private final Drift drift;
    private final TapeUse use;
    private final WindowStore store = new WindowStore(SLOT);

    // The cells of each tape's word that are part of the key.
    private long firstMask;
    private long secondMask;
    private long thirdMask;

    private int narrowed;
    private long hits;
    private int swept;

    /** A moving average of the steps that a window saves, times {@link #SAMPLES}. */
    private int recentSavings;

    private int situation;

    // Of the last batch: its counts, and the slot at which it stopped or that it took last.
    private long batchCounts;
    private int lastSlot;

    JointCache(StateRules rules, Drift drift, TapeUse use, Credit credit) {
        super(credit);
        this.rules = rules;
        this.drift = drift;
        this.use = use;
        clear();
    }

    @Override
    void clear() {
        store.clear();
        hits = 0;
        firstMask = maskOf(0);
        secondMask = maskOf(1);
        thirdMask = maskOf(2);
    }

    private long maskOf(int tape) {
        return use.reads(tape) ? -1L >>> (Byte.SIZE * (WORD - width(tape))) : 0;
    }

    private int width(int tape) {
        return use.reads(tape) ? WIDTHS[narrowed] : WORD;
    }

    /** Runs for as long as it can and it pays, and gives the row reached. */
    int run(Tape[] tapes, int firstRow) {
        tallies = 0;
        shortWait = 0;
        swept = 0;
        begin(tapes, firstRow);
        while (shortWait == 0 && credit.isLeft() && (tallies & NEARLY_FULL) == 0 && prepare(tapes)) {
            long position = hop(tapes[0], tapes[1], tapes[tapes.length - 1]);
            int rounds = ROUNDS - (int) (position >>> ROUNDS_SHIFT);
            moveHeads(tapes, position, rounds);
            count(tapes[0], batchCounts);
            hits += rounds;
            long outcome = store.slots[lastSlot + OUTCOME];
            earn(rounds, outcome);
            if (outcome != 0) {
                shortWait = rounds < ROUNDS ? 1 : shortWait;
            } else if (isOverfull()) {
                clear();
                begin(tapes, situation >>> ROW_SHIFT);
            } else {
                learn(tapes);
            }
        }
        return situation >>> ROW_SHIFT;
    }

    private void begin(Tape[] tapes, int row) {
        situation = row << ROW_SHIFT;
        for (int tape = 0; tape < tapes.length; tape++) {
            situation |= placeFor(tape, 0) << (PLACE_BITS * tape);
            situation |= tapes[tape].isTwoWay() ? 1 << (TWO_WAY_SHIFT + tape) : 0;
        }
    }

    /** Makes room for a batch. False if the meter has none, or a head that never moves left is still on cell 0. */
    private boolean prepare(Tape[] tapes) {
        for (int number = 0; number < tapes.length; number++) {
            Tape tape = tapes[number];
            tape.reserve(tape.head + (ROUNDS + 2L) * WORD - tape.length);
            if (tape.head == 0 && !use.movesLeft(number)) {
                return false;
            }
        }
        return tapes[0].meter == null || tapes[0].meter.allows(ROUNDS * MOST_STEPS);
    }

    /** Where to have the head in a window, after so many moves to the right in a row, or if negative to the left. */
    private int placeFor(int tape, int course) {
        if (!use.turns(tape)) {
            return use.movesLeft(tape) ? width(tape) - 1 : 0;
        }
        return course >= STEADY_COURSE ? 1 : course <= -STEADY_COURSE ? width(tape) - 2 : width(tape) / 2;
    }

    private int placeOf(int tape) {
        return (situation >> (PLACE_BITS * tape)) & (WORD - 1);
    }

    /** Narrows the windows too, if they have not repeated enough. */
    private boolean isOverfull() {
        boolean isFull = store.size() == MOST_ENTRIES;
        boolean narrows = narrowed + 1 < WIDTHS.length
                && (isFull ? hits < ENOUGH_HITS * MOST_ENTRIES : store.size() == TRIAL_SIZE && hits < TRIAL_SIZE / 4);
        narrowed += narrows ? 1 : 0;
        return isFull || narrows;
    }

    /**
     * Takes a batch of known windows, and gives the position. It is written out for three tapes, so that the JIT drops what
     * this machine never does with each.
     */
    private long hop(Tape one, Tape two, Tape three) {
        long[] known = store.slots;
        int firstBase = one.head - placeOf(0) - MIDWAY;
        int secondBase = two.head - placeOf(1) - MIDWAY;
        int thirdBase = three.head - placeOf(2) - MIDWAY;
        long position = BATCH | (situation & ~EDGES);
        long counts = 0;
        int slot;
        do {
            position = use.movesLeft(0) ? keepOnTape(position, 0, firstBase) : position;
            position = use.movesLeft(1) ? keepOnTape(position, 1, secondBase) : position;
            position = use.movesLeft(2) ? keepOnTape(position, 2, thirdBase) : position;
            long a = Words.get(one.cells, startOf(position, 0, firstBase)) & firstMask;
            long b = Words.get(two.cells, startOf(position, 1, secondBase)) & secondMask;
            long c = use.reads(2) ? Words.get(three.cells, startOf(position, 2, thirdBase)) & thirdMask : 0;
            slot = find(known, (int) position & SITUATION_MASK, a, b, c);
            long advance = known[slot + ADVANCE];
            if (advance == 0 || (drift.hasLanes() && !takeSlack(known, slot))) {
                break;
            }
            if (use.writes(0)) {
                write(known, slot, one.cells, startOf(position, 0, firstBase));
            }
            if (use.writes(1)) {
                write(known, slot + 1, two.cells, startOf(position, 1, secondBase));
            }
            if (use.writes(2)) {
                write(known, slot + 2, three.cells, startOf(position, 2, thirdBase));
            }
            if (use.movesLeft(0)) {
                visit(one, startOf(position, 0, firstBase), known[slot + OUTCOME] >> Integer.SIZE);
            }
            if (use.movesLeft(1)) {
                visit(two, startOf(position, 1, secondBase), known[slot + OUTCOME] >> (Integer.SIZE + Byte.SIZE));
            }
            if (use.movesLeft(2)) {
                visit(three, startOf(position, 2, thirdBase), known[slot + OUTCOME] >> (Integer.SIZE + Short.SIZE));
            }
            counts += known[slot + COUNTS];
            position += advance;
        } while ((position & (-1L << ROUNDS_SHIFT)) != 0);
        batchCounts = counts;
        lastSlot = slot;
        return position;
    }

    private static int startOf(long position, int tape, int base) {
        return base + ((int) (position >>> (FIRST_SHIFT + OFFSET_BITS * tape)) & OFFSET_MASK);
    }

    /** A window that would start on cell 0 or before it starts there, and is marked. */
    private static long keepOnTape(long position, int tape, int base) {
        long start = startOf(position, tape, base);
        return start > 0
                ? position
                : position + ((ON_EDGE + start) << (PLACE_BITS * tape)) - (start << (FIRST_SHIFT + OFFSET_BITS * tape));
    }

    private static int hash(int situation, long a, long b, long c) {
        return WindowStore.hash(a * 0x9e3779b97f4a7c15L
                        + b * 0xbf58476d1ce4e5b9L
                        + (c * 0x94d049bb133111ebL + situation * 0xd6e8feb86659fd93L))
                << 2;
    }

    /** Gives a free slot if none has these windows. */
    private static int find(long[] known, int situation, long a, long b, long c) {
        int slot = hash(situation, a, b, c) & (known.length - SLOT);
        while (((int) known[slot + OUTCOME] != situation
                        || known[slot + BEFORE] != a
                        || known[slot + BEFORE + 1] != b
                        || known[slot + BEFORE + 2] != c)
                && known[slot + OUTCOME] != 0) {
            slot = (slot + SLOT) & (known.length - SLOT);
        }
        return slot;
    }

    private boolean takeSlack(long[] known, int slot) {
        boolean allowed = Drift.allows(slack, known[slot + LOWEST]);
        slack += allowed ? known[slot + CHANGE] : 0;
        return allowed;
    }

    /** Takes the start of the slot plus the tape's number. */
    private static void write(long[] known, int own, byte[] cells, int start) {
        Words.set(cells, start, (Words.get(cells, start) & known[own + KEPT]) | known[own + WRITTEN]);
    }

    private static void visit(Tape tape, int start, long reach) {
        if (start + (byte) reach > tape.length) {
            tape.length = start + (byte) reach;
        }
    }

    private void moveHeads(Tape[] tapes, long position, int rounds) {
        for (int number = 0; number < tapes.length; number++) {
            Tape tape = tapes[number];
            if (use.writes(number) && rounds > 0) {
                tape.noteWrite(Math.max(0, tape.head - rounds * WORD));
                tape.noteWrite(tape.head + rounds * WORD);
            }
            tape.head = startOf(position, number, tape.head - placeOf(number) - MIDWAY);
        }
        situation = (int) position & SITUATION_MASK;
        for (int number = 0; number < tapes.length; number++) {
            tapes[number].head += placeOf(number);
            tapes[number].length = Math.max(tapes[number].length, tapes[number].head + 1);
        }
    }

    private void note(int saved) {
        recentSavings += saved == 0 ? 0 : saved - recentSavings / SAMPLES;
    }

    /** The windows that are learned, and the last of each full batch, stand for all. */
    private void earn(int rounds, long outcome) {
        if (rounds == ROUNDS) {
            int saved = (int) (outcome >> SAVED_SHIFT);
            swept = saved == 0 ? swept + 1 : 0;
            note(saved);
        }
        long saving = swept == MOST_SWEPT ? -WIDE_LOOK_UP_COST : swept > 0 ? 0 : recentSavings / SAMPLES;
        credit.add(rounds * (saving < 0 && rounds > 1 ? LOSS_WEIGHT * saving : saving));
        shortWait = swept == MOST_SWEPT ? 2 * Scan.STREAK : 0;
    }

    /** One tape's window, while an entry is learned. */
    private final class Window {
        final int number;
        final long before;
        final boolean isOnEdge;
        long kept = -1;
        long written;
        int place;
        int furthest;

        /** As {@link #placeFor} takes it. */
        int course;

        Window(int number, Tape tape) {
            this.number = number;
            this.place = placeOf(number);
            this.furthest = place;
            this.isOnEdge = tape.head == place;
            this.before = Words.get(tape.cells, tape.head - place) & maskOf(number);
        }

        int code() {
            return use.reads(number) ? (int) (((before & kept) | written) >>> (Byte.SIZE * place)) & 0xff : 0;
        }

        private boolean bounces(Rule action) {
            return isOnEdge && place == 0 && action.tag != 'j';
        }

        /** On cell 0 a two-way tape has to grow. */
        boolean allows(Rule action) {
            return bounces(action)
                    ? ((situation >> (TWO_WAY_SHIFT + number)) & 1) == 0
                    : rules.action(action) != Alphabet.UNCODED;
        }

        /** False if the head has left. */
        boolean act(Rule action) {
            int done = bounces(action) ? TransitionTable.KEEP | TransitionTable.RIGHT : rules.action(action);
            if ((done & TransitionTable.KEEP) == 0) {
                long cell = 0xffL << (Byte.SIZE * place);
                kept &= ~cell;
                written = (written & ~cell) | ((long) done << (Byte.SIZE * place));
            } else if (done != TransitionTable.KEEP) {
                int way = (done & TransitionTable.LEFT) != 0 ? -1 : 1;
                place += way;
                course = course * way > 0 ? course + way : way;
                furthest = Math.max(furthest, place);
            }
            return place >= 0 && place < width(number);
        }

        int nextPlace() {
            return course == 0 ? place : placeFor(number, course);
        }
    }

    /** Adds the entry for the present windows. */
    private void learn(Tape[] tapes) {
        Window[] windows = new Window[tapes.length];
        for (int tape = 0; tape < tapes.length; tape++) {
            windows[tape] = new Window(tape, tapes[tape]);
        }
        drift.begin();
        int row = situation >>> ROW_SHIFT;
        int steps = 0;
        long counts = 0;
        boolean sweeps = true;
        for (boolean inside = true; inside && steps < MOST_STEPS; steps++) {
            int codes = 0;
            for (Window window : windows) {
                codes |= window.code() << (Byte.SIZE * window.number);
            }
            Rule step = rules.step(row, codes);
            if (step == null || !allAllow(windows, step) || !drift.follow(rules.tested, step.counts())) {
                break;
            }
            for (Window window : windows) {
                inside &= window.act(step.parts[window.number]);
            }
            row = step.targetRow();
            counts += step.counts();
            sweeps &= step.tag == '~';
        }
        int cost = narrowed == 0 ? WIDE_LOOK_UP_COST : NARROW_LOOK_UP_COST;
        int saved = sweeps ? 0 : steps == cost ? 1 : steps - cost;
        int slot = add(windows, counts, saved);
        if (steps > 0) {
            store.slots[slot + ADVANCE] = advanceTo(row, windows);
            note(saved);
            hits--; // Its first use is none.
        }
        credit.add(-MISS_COST);
    }

    private static boolean allAllow(Window[] windows, Rule step) {
        for (Window window : windows) {
            if (!window.allows(step.parts[window.number])) {
                return false;
            }
        }
        return true;
    }

    private int add(Window[] windows, long counts, long saved) {
        int slot = store.add(
                hash(situation, windows[0].before, windows[1].before, windows.length > 2 ? windows[2].before : 0));
        long[] known = store.slots;
        known[slot + OUTCOME] = (saved << SAVED_SHIFT) | situation;
        known[slot + LOWEST] = drift.lowest();
        known[slot + CHANGE] = drift.change();
        known[slot + COUNTS] = counts;
        for (Window window : windows) {
            known[slot + OUTCOME] |= (window.furthest + 1L) << (Integer.SIZE + Byte.SIZE * window.number);
            known[slot + BEFORE + window.number] = window.before;
            known[slot + KEPT + window.number] = window.kept;
            known[slot + WRITTEN + window.number] = window.written;
        }
        return slot;
    }

    private long advanceTo(int row, Window[] windows) {
        long advance = (long) (row - (situation >>> ROW_SHIFT)) << ROW_SHIFT;
        advance -= (1L << ROUNDS_SHIFT) + (situation & ((1 << TWO_WAY_SHIFT) - 1));
        for (Window window : windows) {
            advance += (long) window.nextPlace() << (PLACE_BITS * window.number);
            advance += (long) (window.place - window.nextPlace()) << (FIRST_SHIFT + OFFSET_BITS * window.number);
        }
        return advance;
    }
}
