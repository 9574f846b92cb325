package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;

/** A machine's {@link StepCache}s, one for each set of signs that its {@link Counters} have had, and its tallies. */
public final class Leaps {
    /** A machine with more has no cache. */
    public static final int MOST_TAPES = 3;

    /** Nor has one of several tapes, or none, whose states' numbers go beyond this. */
    public static final int HIGHEST_STATE = 510;

    final Modes modes;
    private final int[] tallyCells;
    private final int[] tallyAmounts;
    private final boolean movesLeft;
    private final Rule[] rules;
    private final TapeUse use;
    private final Counters counters;
    private final ChainWeights weights;
    private final byte[] learned;
    private final @Nullable Object[] inputs;
    private final Alphabet alphabet;
    private final Credit credit = new Credit();
    private final Credit creditOfPasses = new Credit();

    /** By the set of signs, plus one. */
    private final @Nullable StepCache[] caches;

    /** Likewise, for one tape. They serve while the windows wait for their next try. */
    private final @Nullable StepCache[] passes;

    // In moves, beyond the wait that was last given.
    private int windowsWait;
    private int passesWait;

    private @Nullable ShortRuns shortRuns;

    /**
     * The data is the tallies' cells and their amounts; whether a step moves left; a string with the number of rows and each
     * row's {@link Rule}; the {@link TapeUse}; the counters' sources and their conditions; the {@link ChainWeights}; the {@link Modes}. Earlier compilers stop after the
     * string, which then has lists.
     */
    Leaps(Packed data, byte[] learned, @Nullable Object[] inputs, Alphabet alphabet) {
        this.learned = learned;
        this.inputs = inputs;
        this.alphabet = alphabet;
        tallyCells = MachineTables.numbers(data);
        tallyAmounts = MachineTables.numbers(data);
        movesLeft = data.number() != 0;
        Packed rows = new Packed(data.string());
        boolean hasTrees = data.hasMore();
        Packed rest = hasTrees ? data : new Packed("1,1,1,1,1,0,0,");
        use = new TapeUse(rest);
        counters = new Counters(MachineTables.numbers(rest), rest, inputs, tallyCells, tallyAmounts);
        weights = new ChainWeights(rest, inputs);
        rules = new Rule[rows.number()];
        for (int row = 0; row < rules.length; row++) {
            Packed rule = new Packed(rows.string());
            rules[row] = hasTrees ? Rule.read(rule, use.count) : Rule.readList(rule);
        }
        modes = new Modes(rest, rules.length);
        caches = new StepCache[counters.signSets() + 1];
        passes = new StepCache[caches.length];
    }

    /** How wide each number is in the counts of a step. The first is the meter's, and each other is a tally's; a machine
     * with tapes that counts no steps may have its last tally there. */
    public static int countBits(int tapes) {
        return tapes == 0 ? ChainTable.COUNT_BITS : StepTable.COUNT_BITS;
    }

    /** As {@link ShortRuns#decide}. */
    int decide(Object list) {
        if (modes.areUsed()) {
            return ShortRuns.UNDECIDED;
        }
        if (shortRuns == null) {
            shortRuns = new ShortRuns(
                    new StateRules(rules, learned, inputs, weights, alphabet, Counters.NOT_INTEGERS), alphabet);
        }
        return shortRuns.decide(list);
    }

    boolean hasWeights() {
        return weights.areKnown();
    }

    /** For when the tables have learned more. */
    void clear() {
        if (shortRuns != null) {
            shortRuns.clear();
        }
        for (StepCache[] kind : new StepCache[][] {caches, passes}) {
            for (StepCache cache : kind) {
                if (cache != null) {
                    cache.clear();
                }
            }
        }
    }

    /** The cache for the counters as they are now, ready to run; null unless the tallies' cells hold small integers, and the modes' are bound. */
    @Nullable
    StepCache open(Context context) {
        for (int cell : tallyCells) {
            if (!Tallies.canAdd(Tallies.cell(context, cell))) {
                return null;
            }
        }
        if (!modes.areBound(context)) {
            return null;
        }
        int signs = counters.signs(context);
        @Nullable StepCache[] kind = windowsWait > 0 ? passes : caches;
        StepCache cache = kind[signs + 1];
        if (cache == null) {
            cache = create(signs);
            cache.hasMeterLane = tallyCells.length < Long.SIZE / StepTable.COUNT_BITS;
            kind[signs + 1] = cache;
        }
        cache.slack = counters.slack;
        return cache;
    }

    private StepCache create(int signs) {
        StateRules steps = new StateRules(rules, learned, inputs, weights, alphabet, signs);
        Drift drift = counters.drift(signs, countBits(use.count));
        return switch (use.count) {
            case 0 -> new ChainTable(steps, drift, credit);
            case 1 ->
                windowsWait > 0
                        ? new PassTable(steps, alphabet, use.writes(0), creditOfPasses)
                        : new WindowCache(steps, drift, credit, 0, movesLeft);
            default -> new JointCache(steps, drift, use, credit);
        };
    }

    /** After its run: adds the tallies, and gives how many moves to make before the next. */
    int close(Context context, StepCache cache) {
        for (int i = 0; i < tallyCells.length; i++) {
            Tallies.add(cache.times(i), Tallies.cell(context, tallyCells[i]), tallyAmounts[i]);
        }
        int wait = cache.nextWait();
        if (cache instanceof PassTable pass) {
            // A try of the windows is to cost a part of the time that goes by, and a pass is quick.
            windowsWait -= pass.crossed / 8;
            passesWait = wait;
        } else if (use.count == 1 && wait > Credit.FIRST_WAIT) {
            windowsWait = wait;
        } else {
            return wait;
        }
        wait = Math.max(1, Math.min(windowsWait, passesWait));
        windowsWait -= wait;
        passesWait -= wait;
        return wait;
    }
}
