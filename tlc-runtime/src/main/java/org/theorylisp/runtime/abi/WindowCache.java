package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;

/**
 * Remembers what a machine does inside a window of eight cells, up to the step that leaves it or that needs the machine's
 * code. A machine that works on a few cells, or travels over a tape of few symbols, then takes many steps for one look-up.
 */
final class WindowCache extends StepCache {
    private static final int WINDOW = Long.BYTES;
    private static final int OVERLAPPING_STRIDE = WINDOW - 2;
    private static final int MOST_STEPS = 1 << 11;

    // Costs, in moves of compiled code. A look-up is cheapest while the head keeps its direction.
    private static final int ONWARD_COST = 4;
    private static final int TURN_COST = 12;
    private static final int WANDER_COST = 7;

    private static final int MISS_COST = 4;

    /** After this many windows in a row that one state merely crosses, a scan does better. */
    private static final int MOST_SWEPT = 4;

    /** After that many scans, sweeps go on for up to this many windows, until one is so long. */
    private static final int LONG_SWEEP = 16;

    private static final int SCANS_FOR_TRIAL = 64;

    /** Windows need not overlap for a machine that turns less often than once in this many. */
    private static final int WINDOWS_FOR_TURN = 16;

    private static final int MOST_LOOKING_BACK = 16 * WINDOWS_FOR_TURN;

    /** After this many such windows with no long sweep, it travels through them like any others. */
    private static final int SHORT_SWEEPS = 256;

    /** Once travels have got nowhere this often, each that fails is followed by up to that many windows around the head. */
    private static final int VAIN_TRAVELS = 64;

    private static final int LONGEST_WANDER = 256;

    /** How many windows it keeps: this many, or up to four times as many for a larger table. */
    private static final int USUAL_ENTRIES = (1 << 16) / 3;

    private static final long MIXER = 0x9e3779b97f4a7c15L;

    // The numbers of a slot. It has the last two, from a Drift, only if the machine tests counters.
    private static final int OUTCOME = 0;
    private static final int BEFORE = 1;
    private static final int AFTER = 2;
    private static final int COUNTS = 3;
    private static final int LOWEST = 4;
    private static final int CHANGE = 5;

    /** A situation is a row, then the head's place in the window plus one, in this many bits. */
    private static final int PLACE_BITS = 4;

    private static final int PLACE_MASK = (1 << PLACE_BITS) - 1;
    private static final int SITUATION_MASK = (1 << 24) - 1;

    /** Above a situation: the way in which one may travel through the window. */
    private static final int RIGHTWARDS = 1 << 24;

    private static final int LEFTWARDS = 1 << 25;
    private static final int COURSE_MASK = SITUATION_MASK | RIGHTWARDS | LEFTWARDS;

    /** An outcome is the situation before, whether one state merely crossed, the moves saved, and the situation after. */
    private static final int CROSSED = 1 << 26;

    private static final int SAVED_SHIFT = 27;
    private static final int SAVED_MASK = MOST_STEPS - 1;
    private static final int AFTER_SHIFT = 38;

    /** One travels through up to this many windows at a time, if their counts have none of those bits. */
    private static final int LONGEST_TRAVEL = 256;

    private static final long LARGE_COUNTS = 0xff80ff80ff80ff80L;

    final StepTable table;
    private final Drift drift;
    private final boolean mayLookBack;
    private final boolean testsCounters;
    private final int slotSize;
    private final WindowStore store;
    private final int mostEntries;

    /** How far the window moves while the head keeps its direction. What is left over lets the machine look back. */
    private int stride = WINDOW;

    /** Rises when the head turns back out of a window, and falls as it goes on. Windows overlap once this is high. */
    private int lookingBack;

    /** The way in which the head left the last window: 1, -1, or 0 if it did not. */
    private int way;

    private int swept;
    private int shortSweeps;
    private int scans;
    private int vainTravels;

    /** The moves that the last window saved. It stands for those that are travelled through after it. */
    private int lastSaved;

    // What the last pass has counted, and the situation that it has reached.
    private long passedCounts;
    private int passedTo;

    WindowCache(StepTable table, Drift drift, Credit credit, int tableSize, boolean mayLookBack) {
        super(credit);
        this.table = table;
        this.drift = drift;
        this.mayLookBack = mayLookBack;
        this.testsCounters = drift.hasLanes();
        this.slotSize = testsCounters ? 2 * LOWEST : LOWEST;
        this.store = new WindowStore(slotSize);
        this.mostEntries = Math.min(4 * USUAL_ENTRIES, Math.max(USUAL_ENTRIES, tableSize));
    }

    @Override
    void clear() {
        table.forget();
        store.clear();
    }

    /** Runs for as long as it can and it pays, and gives the row reached. */
    int run(Tape tape, int firstRow) {
        int row = firstRow;
        tallies = 0;
        shortWait = 0;
        swept = 0;
        way = 0;
        for (int before = 0; shortWait == 0 && credit.isLeft() && tape.head > 0 && tape.length > WINDOW; ) {
            if (tape.meter != null && !hasRoom(tape.meter)) {
                tape.meter.topUp(0);
            }
            int place = WINDOW / 2;
            if (way != 0 && way == before) {
                place = way > 0 ? WINDOW - stride : stride - 1;
                if (hasRoom(tape.meter) && (tallies & NEARLY_FULL) == 0) {
                    row = travel(tape, row, place);
                    if (vainTravels == VAIN_TRAVELS && !testsCounters && hasRoom(tape.meter)) {
                        row = wander(tape, row);
                        way = 0;
                        place = WINDOW / 2;
                    }
                }
            }
            before = way;
            if ((tallies & NEARLY_FULL) != 0) {
                break;
            }
            row = lookUp(tape, row, place);
            if (stride == WINDOW && mayLookBack && way * before < 0) {
                lookingBack += WINDOWS_FOR_TURN;
                stride = lookingBack > MOST_LOOKING_BACK ? OVERLAPPING_STRIDE : WINDOW;
            }
            if (tape.head == tape.length) {
                tape.extend();
            } else if (tape.head == 0 && tape.isTwoWay()) {
                tape.head = tape.leaveFirstCell();
            }
        }
        return row;
    }

    /** Whether the meter's grant covers any sum of counts. */
    private static boolean hasRoom(@Nullable Meter meter) {
        return meter == null || meter.fuel > StepTable.COUNT_MASK;
    }

    /** Goes through one window, with the head at the place if the tape's ends allow. */
    private int lookUp(Tape tape, int row, int place) {
        byte[] codes = tape.cells;
        int start = Math.max(1, Math.min(tape.head - place, tape.length - WINDOW));
        int slot = find(Words.get(codes, start), (row << PLACE_BITS) | (tape.head - start + 1));
        long[] known = store.slots;
        long outcome = known[slot + OUTCOME];
        long counts = known[slot + COUNTS];
        if (tape.meter != null && (counts & StepTable.COUNT_MASK) > tape.meter.fuel) {
            shortWait = 1 + (int) tape.meter.fuel / 4;
            return row;
        }
        if (testsCounters) {
            if (!Drift.allows(slack, known[slot + LOWEST])) {
                shortWait = WINDOW / 2;
                return row;
            }
            slack += known[slot + CHANGE];
        }
        Words.set(codes, start, known[slot + AFTER]);
        int after = (int) (outcome >>> AFTER_SHIFT) & SITUATION_MASK;
        int reached = (after & PLACE_MASK) - 1;
        tape.head = start + reached;
        way = reached >> (PLACE_BITS - 1);
        shortWait = way == 0 ? 1 : 0;
        lastSaved = (int) (outcome >>> SAVED_SHIFT) & SAVED_MASK;
        if ((outcome & CROSSED) != 0) {
            sweep(known, slot);
        } else {
            swept = 0;
        }
        settle(tape, start, start, counts, lastSaved - ((outcome & CROSSED) != 0 ? ONWARD_COST : TURN_COST));
        return after >>> PLACE_BITS;
    }

    /** Follows a window that one state has merely crossed. */
    private void sweep(long[] known, int slot) {
        shortSweeps = Math.min(shortSweeps + 1, SHORT_SWEEPS);
        boolean isTrial = scans == SCANS_FOR_TRIAL && shortSweeps < SHORT_SWEEPS;
        if (++swept >= (isTrial ? LONG_SWEEP : MOST_SWEPT)) {
            shortWait = 2 * Scan.STREAK;
            shortSweeps = 0;
            scans = isTrial ? 0 : Math.min(scans + 1, SCANS_FOR_TRIAL);
        }
        known[slot + OUTCOME] =
                withCourse(known[slot + OUTCOME], shortSweeps == SHORT_SWEEPS ? way : 0, known[slot + COUNTS]);
    }

    /** Lets one travel through the window in that direction, if its counts allow. */
    private static long withCourse(long outcome, int direction, long counts) {
        long both = 1 + (1L << AFTER_SHIFT);
        int course = direction == 0 || (counts & LARGE_COUNTS) != 0 ? 0 : direction > 0 ? RIGHTWARDS : LEFTWARDS;
        return (outcome & ~((RIGHTWARDS | LEFTWARDS) * both)) | (course * both);
    }

    /**
     * Goes through known windows with the head in the middle, for a machine that seldom keeps its direction. It stays off the
     * tape's ends, and leaves a sweep to {@link #lookUp}. The meter must have room for any counts.
     */
    private int wander(Tape tape, int firstRow) {
        byte[] codes = tape.cells;
        long[] known = store.slots;
        int lastStart = tape.length - WINDOW;
        int head = tape.head;
        int row = firstRow;
        long counts = 0;
        int saved = 0;
        int crossed = 0;
        int windows = 0;
        for (; windows < LONGEST_WANDER && crossed < MOST_SWEPT && ((tallies + counts) & NEARLY_FULL) == 0; windows++) {
            int start = Math.max(1, Math.min(head - WINDOW / 2, lastStart));
            int slot = probe(known, Words.get(codes, start), (row << PLACE_BITS) | (head - start + 1));
            long added = known[slot + COUNTS];
            long outcome = known[slot + OUTCOME];
            int after = (int) (outcome >>> AFTER_SHIFT) & SITUATION_MASK;
            int reached = start + (after & PLACE_MASK) - 1;
            if (outcome == 0 || reached == head || reached == 0 || reached == tape.length) {
                break;
            }
            Words.set(codes, start, known[slot + AFTER]);
            counts += added;
            saved += (int) (outcome >>> SAVED_SHIFT) & SAVED_MASK;
            crossed = (crossed + 1) & -(((int) outcome & CROSSED) / CROSSED);
            head = reached;
            row = after >>> PLACE_BITS;
        }
        int reach = (windows + 1) * WINDOW;
        settle(tape, Math.max(0, tape.head - reach), tape.head + reach, counts, saved - (long) windows * WANDER_COST);
        tape.head = head;
        return row;
    }

    /** Goes on through the known windows that lead further the same way. */
    private int travel(Tape tape, int row, int place) {
        int first = tape.head - place;
        int room = way > 0 ? tape.length - first - 2 * WINDOW : first - WINDOW - 1;
        if (room < 0 || first < 1 || first + WINDOW > tape.length) {
            return row;
        }
        int windows = Math.min(LONGEST_TRAVEL, (stride == WINDOW ? room / WINDOW : room / OVERLAPPING_STRIDE) + 1);
        int situation = (way > 0 ? RIGHTWARDS : LEFTWARDS) | (row << PLACE_BITS) | (place + 1);
        int reached = pass(tape.cells, first, first + windows * way * stride, situation);
        int passed =
                stride == WINDOW ? Math.abs(reached - first) / WINDOW : Math.abs(reached - first) / OVERLAPPING_STRIDE;
        tape.head = reached + place;
        lookingBack = Math.max(0, lookingBack - passed);
        vainTravels = Math.max(0, Math.min(VAIN_TRAVELS, vainTravels + 1 - passed / 2 * 4));
        swept = passed == 0 || passed == LONGEST_TRAVEL ? swept : 0;
        settle(
                tape,
                Math.min(first, reached),
                Math.max(first, reached),
                passedCounts,
                (long) passed * (Math.max(lastSaved, stride) - ONWARD_COST));
        return (passedTo & SITUATION_MASK) >>> PLACE_BITS;
    }

    /**
     * The loop of a travel, with as little as possible to keep in registers. It gives the start of the window at which it
     * stops. The cells that two windows share stay in a register, since reading them back would stall the processor.
     */
    private int pass(byte[] codes, int first, int end, int firstSituation) {
        long[] known = store.slots;
        int mask = store.mask();
        int step = way * stride;
        long room = slack;
        long counts = 0;
        int situation = firstSituation;
        int start = first;
        long cells = Words.get(codes, start);
        for (int slot = hash(cells, situation) & mask; ; ) {
            long added = known[slot + COUNTS];
            long outcome = known[slot + OUTCOME];
            if (known[slot + BEFORE] != cells || ((int) outcome & COURSE_MASK) != situation) {
                if (outcome == 0 || holds(known, slot, cells, situation)) {
                    break;
                }
                slot = (slot + slotSize) & mask;
                continue;
            }
            if (testsCounters) {
                long changed = room + known[slot + CHANGE];
                if (!Drift.allows(room, known[slot + LOWEST])) {
                    break;
                }
                room = changed;
            }
            long after = known[slot + AFTER];
            cells = stride == WINDOW ? Words.get(codes, start + step) : overlap(codes, start, step, after);
            Words.set(codes, start, after);
            counts += added;
            situation = (int) (outcome >>> AFTER_SHIFT) - step;
            start += step;
            if (start == end) {
                break;
            }
            slot = hash(cells, situation) & mask;
        }
        slack = room;
        passedCounts = counts;
        passedTo = situation;
        return start;
    }

    /** The next window's cells, where it overlaps one that has just been left as given. */
    private static long overlap(byte[] codes, int start, int step, long after) {
        int fresh = Byte.SIZE * OVERLAPPING_STRIDE;
        return step > 0
                ? (after >>> fresh) | (Words.get(codes, start + WINDOW) << (Long.SIZE - fresh))
                : (after << fresh) | (Words.get(codes, start - WINDOW) >>> (Long.SIZE - fresh));
    }

    /** Accounts for the windows from one start to another. */
    private void settle(Tape tape, int lowest, int highest, long counts, long saved) {
        tape.noteWrite(lowest);
        tape.noteWrite(highest + WINDOW - 1);
        count(tape, counts);
        credit.add(saved);
    }

    /** The situation comes in last, since it is what one look-up has to wait for from the one before. */
    private static int hash(long cells, int situation) {
        return WindowStore.hash(cells * MIXER) + 2 * LOWEST * situation;
    }

    private static boolean holds(long[] known, int slot, long cells, int situation) {
        return known[slot + BEFORE] == cells && (((int) known[slot + OUTCOME] ^ situation) & SITUATION_MASK) == 0;
    }

    /** Gives the window's slot, which it fills if need be. */
    private int find(long cells, int situation) {
        int slot = probe(store.slots, cells, situation);
        return store.slots[slot + OUTCOME] == 0 ? learn(cells, situation) : slot;
    }

    /** Gives a free slot if the window has none. */
    private int probe(long[] known, long cells, int situation) {
        int slot = hash(cells, situation) & store.mask();
        while (!holds(known, slot, cells, situation) && known[slot + OUTCOME] != 0) {
            slot = (slot + slotSize) & store.mask();
        }
        return slot;
    }

    private int learn(long before, int situation) {
        if (store.size() >= mostEntries) {
            store.clear();
        }
        drift.begin();
        long cells = before;
        int row = situation >>> PLACE_BITS;
        int place = (situation & PLACE_MASK) - 1;
        int moves = 0;
        int lastMove = 0;
        boolean crosses = true;
        long counts = 0;
        for (int steps = 0; place >= 0 && place < WINDOW && steps < MOST_STEPS; steps++) {
            int shift = place * Byte.SIZE;
            int code = (int) (cells >>> shift) & 0xff;
            int entry = table.entry(row, code);
            if (entry == TransitionTable.NO_STEP
                    || (testsCounters && !drift.follow(table.tested(row, code), table.counts(row, code)))) {
                break;
            }
            crosses &= !testsCounters || table.tested(row, code) == 0;
            counts += table.counts(row, code);
            if ((entry & TransitionTable.KEEP) == 0) {
                cells = (cells & ~(0xffL << shift)) | ((entry & 0xffL) << shift);
            }
            if ((entry & (TransitionTable.LEFT | TransitionTable.RIGHT)) != 0) {
                place += (entry & TransitionTable.LEFT) != 0 ? -1 : 1;
                int move = entry & -TransitionTable.LEFT;
                crosses &= moves++ == 0 || move == lastMove;
                lastMove = move;
            }
            row = entry >> TransitionTable.ROW_SHIFT;
        }
        long outcome = ((long) ((row << PLACE_BITS) | (place + 1)) << AFTER_SHIFT)
                | ((long) Math.min(moves, crosses ? ONWARD_COST : SAVED_MASK) << SAVED_SHIFT)
                | (crosses ? CROSSED : 0)
                | situation;
        int slot = store.add(hash(before, situation));
        long[] known = store.slots;
        known[slot + OUTCOME] = withCourse(outcome, crosses ? 0 : place >> (PLACE_BITS - 1), counts);
        known[slot + BEFORE] = before;
        known[slot + AFTER] = cells;
        known[slot + COUNTS] = counts;
        if (testsCounters) {
            known[slot + LOWEST] = drift.lowest();
            known[slot + CHANGE] = drift.change();
        }
        credit.add((long) -MISS_COST * moves);
        return slot;
    }
}
