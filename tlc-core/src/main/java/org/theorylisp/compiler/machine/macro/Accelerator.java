package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.TableRun;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * Runs a table with blocks of many sizes by turns, since no test tells the best size beforehand. The run that has come
 * furthest for its work gets about half of the turns, and nearly all once it is far. Larger sizes join as the work grows, and so does the period of the
 * tape after some plain steps.
 */
public final class Accelerator {
    private static final int TURN = 64;
    private static final int FIRST_SIZES = 4;
    private static final int MOST_SIZES = 48;

    /** A size joins when the work is this many times its square. */
    private static final int WORK_TO_JOIN = 64;

    /** Only a run whose steps grow exponentially is likely to count them in more bits. */
    private static final int FAR_BITS = 64;

    private static final int MOST_FAVOUR = 24;

    private static final int LONGEST_PERIOD = 2048;
    private static final long FIRST_SAMPLE = 1 << 12;
    private static final long LAST_SAMPLE = 1 << 22;

    private final TuringTable table;
    private final @Nullable BigInteger limit;
    private final TableRun sample;
    private final BitSet sizes = new BitSet();

    /** The best first. */
    private final List<Entrant> entrants = new ArrayList<>();

    private long nextSample = FIRST_SAMPLE;
    private long work;

    /** The part of the work for which the best runs have not been charged. */
    private long favoured;

    private BigInteger steps = BigInteger.ZERO;
    private @Nullable Ending endless;

    private static final class Entrant {
        final MacroRun run;
        long charged;
        double gain;

        Entrant(MacroRun run) {
            this.run = run;
            charged = run.work();
        }
    }

    public Accelerator(TuringTable table, @Nullable BigInteger limit) {
        this.table = table;
        this.limit = limit;
        sample = new TableRun(table);
    }

    /** How far the furthest run has come. */
    public BigInteger steps() {
        return steps;
    }

    /** What it has cost, in steps of a macro machine. */
    public long work() {
        return work;
    }

    /** The same, less what has gone on a run that is so far that nothing else need keep up with it. */
    public long searchingWork() {
        return work - favoured;
    }

    /** The proof that the run has no end, if one has turned up on the way to the limit. */
    public @Nullable Ending endless() {
        return endless;
    }

    /** Whether every size has been given up. */
    public boolean isExhausted() {
        return entrants.isEmpty() && sizes.nextClearBit(1) > MOST_SIZES;
    }

    /** Takes one turn, and gives the ending if it has come to one. */
    public @Nullable Ending advance() {
        int size = sizes.nextClearBit(1);
        if (nextSample <= LAST_SAMPLE && nextSample <= FIRST_SAMPLE + 2 * searchingWork()) {
            join(samplePeriod());
        } else if (size <= FIRST_SIZES
                || (size <= MOST_SIZES
                        && (entrants.isEmpty() || searchingWork() >= (long) WORK_TO_JOIN * size * size))) {
            join(size);
        }
        if (entrants.isEmpty()) {
            return null;
        }
        int chosen = 0;
        for (int rank = 1; rank < entrants.size(); rank++) {
            chosen = dues(rank) < dues(chosen) ? rank : chosen;
        }
        // The runner-up is never starved, since it may only have begun late.
        int discount = chosen == 0 ? favour() : chosen == 1 ? Math.max(1, favour() / 2) : 1;
        Entrant entrant = entrants.remove(chosen);
        MacroRun run = entrant.run;
        long before = run.work();
        Ending ending = run.advance(TURN + before / TURN / TURN);
        long spent = run.work() - before;
        work += spent;
        favoured += spent - spent / discount;
        entrant.charged += spent / discount;
        steps = steps.max(run.steps());
        endless = endless != null ? endless : run.endless();
        if (!run.hasGivenUp()) {
            entrant.gain = gain(run);
            int rank = 0;
            while (rank < entrants.size() && entrants.get(rank).gain >= entrant.gain) {
                rank++;
            }
            entrants.add(rank, entrant);
        }
        return ending;
    }

    private void join(int size) {
        if (!sizes.get(size)) {
            sizes.set(size);
            MacroRun run = new MacroRun(table, size, limit);
            work += run.work();
            entrants.add(new Entrant(run));
        }
    }

    /** The run for which this is least has the next turn. */
    private long dues(int rank) {
        return entrants.get(rank).charged * (rank == 0 ? 1 : 2L * (rank + 1));
    }

    /** By how much the search for a better size gives way to the best run. */
    private int favour() {
        MacroRun best = entrants.get(0).run;
        return best.isGrowing() ? Math.min(MOST_FAVOUR, 1 + best.steps().bitLength() / FAR_BITS * 2) : 1;
    }

    /** Its steps for each unit of work. Those that are far and still growing come first, by their bits for each unit. */
    private static double gain(MacroRun run) {
        int bits = run.steps().bitLength();
        double reach = bits <= FAR_BITS
                ? run.steps().doubleValue() + 1
                : run.isGrowing() ? Math.scalb((double) bits, 2 * FAR_BITS) : Math.scalb(1.0, FAR_BITS);
        return reach / run.work();
    }

    /** The shift under which the middle of the tape differs least from itself. */
    private int samplePeriod() {
        sample.stepTo(nextSample);
        String cells = sample.cells();
        int longest = Math.min(Math.min(LONGEST_PERIOD, (int) Math.sqrt((double) nextSample) / 2), cells.length() / 3);
        int length = Math.min(cells.length(), 4 * longest);
        int first = (cells.length() - length) / 2;
        int best = 1;
        int mostMatches = 0;
        for (int shift = 1; shift <= longest; shift++) {
            int matches = 0;
            for (int at = first + shift; at < first + length; at++) {
                matches += cells.charAt(at) == cells.charAt(at - shift) ? 1 : 0;
            }
            best = matches > mostMatches ? shift : best;
            mostMatches = Math.max(matches, mostMatches);
        }
        work += nextSample / MacroMachine.STEPS_PER_WORK;
        nextSample *= 4;
        return best;
    }
}
