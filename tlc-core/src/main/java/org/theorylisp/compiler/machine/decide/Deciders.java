package org.theorylisp.compiler.machine.decide;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.Proof;
import org.theorylisp.compiler.machine.table.TuringTable;

/** The proofs that need no macro machine, one attempt at a time and the cheap ones first. */
final class Deciders {
    /** The width of the grams, the visits that a cell carries, and the most contexts. */
    private static final int[][] CLOSED_SETS = {
        {1, 0, 500},
        {2, 0, 500},
        {3, 0, 1000},
        {2, 2, 2000},
        {4, 0, 2000},
        {3, 2, 2000},
        {2, 4, 2000},
        {6, 0, 4000},
        {3, 4, 4000},
        {2, 6, 4000},
        {3, 6, 4000},
        {2, 8, 4000},
        {3, 8, 8000},
        {5, 2, 8000},
        {10, 0, 8000},
        {4, 10, 16_000}
    };

    private static final int FIRST_STEPS = 1 << 10;
    private static final int MORE_STEPS = 1 << 12;
    private static final int STEPS_BACK = 2000;

    /** What so many steps of the search for cyclers cost, in a macro machine's steps, and what a context costs. */
    private static final int STEPS_PER_WORK = 16;

    private static final int WORK_PER_CONTEXT = 2;

    private final TuringTable table;
    private final Cyclers cyclers;
    private int attempts;
    private long work;

    Deciders(TuringTable table) {
        this.table = table;
        cyclers = new Cyclers(table);
    }

    long work() {
        return work + cyclers.steps() / STEPS_PER_WORK;
    }

    /** Whether all that is left is to look further for a cycle. */
    boolean hasTriedAll() {
        return attempts >= 2 * (CLOSED_SETS.length + 1);
    }

    boolean isExhausted() {
        return hasTriedAll() && cyclers.hasGivenUp();
    }

    /** Makes the next attempt. Every second one looks further for a cycle. */
    @Nullable
    Ending advance() {
        int attempt = hasTriedAll() ? attempts : attempts++;
        if (attempt % 2 == 0) {
            return cyclers.advance(attempt <= 2 * 3 ? FIRST_STEPS : MORE_STEPS);
        }
        if (attempt == 1) {
            return BackwardSearch.proves(table, STEPS_BACK) ? proved(Proof.NO_WAY_TO_HALT) : null;
        }
        int[] kind = CLOSED_SETS[attempt / 2 - 1];
        ClosedSet set = new ClosedSet(table, kind[0], kind[1]);
        boolean closes = set.closes(kind[2]);
        work += (long) WORK_PER_CONTEXT * set.size() + table.word().length();
        return closes ? proved(Proof.CLOSED_SET) : null;
    }

    private Ending proved(Proof proof) {
        return Ending.loops(table, proof, BigInteger.ZERO);
    }
}
