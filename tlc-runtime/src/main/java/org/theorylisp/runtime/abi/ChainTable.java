package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Markov chain with no branch on its random numbers, which no processor could predict. An <i>edge</i> is the steps
 * from one draw up to the next, for a range of the numbers, and a number's first bits lead to it.
 */
final class ChainTable extends StepCache {
    /** How wide each number is in the counts of a machine with no tape. */
    static final int COUNT_BITS = Byte.SIZE;

    /** An edge of this many steps adds less than half of what a count can hold. */
    private static final int MOST_STEPS = 31;

    private static final long HALF_FULL = 0x8080808080808080L;
    private static final int LONGEST_RUN = 1 << 16;
    private static final long NUMBERS = 1L << SplitMix.BITS;
    private static final int BUCKET_BITS = 8;
    private static final int BUCKETS = 1 << BUCKET_BITS;
    private static final long BUCKET_SIZE = NUMBERS / BUCKETS;

    /** A link is an edge's place in {@link #edges} in this many bits, under where its target's buckets start. */
    private static final int EDGE_BITS = 12;

    private static final int EDGE_MASK = (1 << EDGE_BITS) - 1;

    // The numbers of an edge. The first two are as a Drift gives them, and the last is the first number beyond its
    // range.
    private static final int LOWEST = 0;
    private static final int CHANGE = 1;
    private static final int COUNTS = 2;
    private static final int END = 3;
    private static final int EDGE = 4;

    /** What a run costs beyond a cache's exit, in moves of compiled code. Each step saves about one. */
    private static final int RUN_COST = 40;

    private final StateRules rules;
    private final Drift drift;
    private boolean isCounted;

    /** By row and bucket, the link of the edge that has all its numbers; else 0, that of an exit. */
    private final int[] buckets;

    /** By row, the number of its first edge; 0 until it has any. */
    private final int[] firstEdges;

    private final long[] edges = new long[EDGE_MASK + 1];
    private final int[] links = new int[edges.length / EDGE];
    private final long[] totals = new long[Long.SIZE / COUNT_BITS];
    private int edgeCount;

    // Where a run stands.
    private int row;
    private long generator;

    /** Those of the steps that were last followed. */
    private long followedCounts;

    ChainTable(StateRules rules, Drift drift, Credit credit) {
        super(credit);
        this.rules = rules;
        this.drift = drift;
        this.buckets = new int[rules.rows() * BUCKETS];
        this.firstEdges = new int[rules.rows()];
        add(NUMBERS, -1);
    }

    /** Its rules have nothing to learn. */
    @Override
    void clear() {}

    @Override
    long times(int tally) {
        return totals[tally + 1];
    }

    /** Gives the row reached, whose step has yet to draw its number. */
    int run(Context context, @Nullable Meter meter, int firstRow) {
        long most = meter == null || meter.allows(LONGEST_RUN) ? LONGEST_RUN : meter.fuel;
        Arrays.fill(totals, 0);
        isCounted = meter != null;
        row = firstRow;
        generator = context.generator();
        // A walk counts fewer steps than a count can hold.
        for (boolean goesOn = true; goesOn && totals[0] + (1 << COUNT_BITS) + MOST_STEPS <= most; ) {
            long counts = walk();
            addToTotals(counts);
            goesOn = (counts & HALF_FULL) != 0 || search();
        }
        context.setGenerator(generator);
        if (meter != null) {
            meter.fuel -= totals[0];
        }
        credit.add(totals[0] - RUN_COST);
        return row;
    }

    /** Takes the edges that buckets lead to, with all that changes in registers, and gives their counts. */
    private long walk() {
        int[] linked = buckets;
        long[] known = edges;
        long room = slack;
        long state = generator;
        long counts = 0;
        int start = row * BUCKETS;
        do {
            int link = linked[start + SplitMix.firstBits(state, BUCKET_BITS)];
            int edge = link & EDGE_MASK;
            long added = known[edge + COUNTS];
            long changed = room + known[edge + CHANGE];
            if (!Drift.allows(room, known[edge + LOWEST])) {
                break;
            }
            room = changed;
            counts += added;
            start = link >>> EDGE_BITS;
            state += SplitMix.STEP;
        } while ((counts & HALF_FULL) == 0);
        slack = room;
        generator = state;
        row = start / BUCKETS;
        return counts;
    }

    /** Takes one edge without the help of a bucket. False for an exit. */
    private boolean search() {
        if (firstEdges[row] == 0) {
            addEdges();
        }
        int edge = firstEdges[row] * EDGE;
        for (long number = SplitMix.number(generator); number >= edges[edge + END]; ) {
            edge += EDGE;
        }
        if (!Drift.allows(slack, edges[edge + LOWEST])) {
            return false;
        }
        slack += edges[edge + CHANGE];
        addToTotals(edges[edge + COUNTS]);
        row = (links[edge / EDGE] >>> EDGE_BITS) / BUCKETS;
        generator += SplitMix.STEP;

        return true;
    }

    private void addToTotals(long counts) {
        long rest = counts;
        for (int i = 0; rest != 0; i++) {
            totals[i] += rest & 0xff;
            rest >>>= COUNT_BITS;
        }
    }

    /** Each comparison is monotonic in the number, so those that go the same ways make one range. */
    private void addEdges() {
        firstEdges[row] = Math.min(edgeCount, links.length - 1);
        long from = 0;
        while (from < NUMBERS && edgeCount < links.length - 1) {
            follow(from);
            String ways = rules.comparisons.toString();
            long last = from;
            for (long step = NUMBERS / 2; step > 0; step /= 2) {
                if (last + step < NUMBERS) {
                    follow(last + step);
                    last += ways.contentEquals(rules.comparisons) ? step : 0;
                }
            }
            int link = add(last + 1, follow(from));
            for (long bucket = (from + BUCKET_SIZE - 1) / BUCKET_SIZE; bucket < (last + 1) / BUCKET_SIZE; bucket++) {
                buckets[row * BUCKETS + (int) bucket] = link;
            }
            from = last + 1;
        }
        if (edgeCount == links.length - 1) {
            add(NUMBERS, -1); // The table is full, and all further numbers are exits.
        }
    }

    /** Goes through the steps of one edge from the present row. Gives the row reached, or -1 for an exit. */
    private int follow(long number) {
        rules.comparisons.setLength(0);
        rules.drawn = SplitMix.real(number);
        drift.begin();
        followedCounts = 0;
        int reached = row;
        for (int steps = 0; steps <= MOST_STEPS; steps++) {
            int compared = rules.comparisons.length();
            Rule step = rules.step(reached, 0);
            if (steps > 0 && rules.draws > 0) {
                rules.comparisons.setLength(compared);
                // Every edge has to count a step, or a walk might not end. With no meter one can be made up.
                boolean countsSteps = (followedCounts & 0xff) != 0;
                followedCounts += countsSteps ? 0 : 1;
                return countsSteps || !isCounted ? reached : -1;
            }
            if (step == null || (steps == 0 && rules.draws != 1) || !drift.follow(rules.tested, step.counts())) {
                break;
            }
            followedCounts += step.counts();
            reached = step.targetRow();
        }
        return -1;
    }

    /** Adds the edge that has just been followed, and gives its link. */
    private int add(long end, int targetRow) {
        int edge = edgeCount * EDGE;
        edges[edge + LOWEST] = targetRow < 0 ? Drift.NEVER : drift.lowest();
        edges[edge + CHANGE] = drift.change();
        edges[edge + COUNTS] = followedCounts;
        edges[edge + END] = end;
        links[edgeCount] = ((Math.max(0, targetRow) * BUCKETS) << EDGE_BITS) | edge;
        return links[edgeCount++];
    }
}
