package org.theorylisp.compiler.machine.decide;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.macro.Accelerator;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.compiler.machine.table.TuringTable;

/**
 * All that is tried on one run besides plain steps, in short turns. Their order goes by work and not by the clock, so
 * the same run always gets the same proof. The unit of work is a step of a macro machine.
 */
public final class LongRun {
    /** The work in which a run that has rules nearly always overtakes plain steps. */
    public static final long FIRST_ALLOWANCE = 60_000;

    /** The work that macro machines do after the first look for a cycle, before any other proof is tried. */
    private static final int HEAD_START = 4000;

    /** After that they get this many times the work of the proofs. */
    private static final int MACRO_SHARE = 7;

    /** The work of looking for an endless rule with no regard to the limit. */
    private static final int WORK_PAST_LIMIT = 30_000;

    private final TuringTable table;
    private final StopCondition stop;
    private final Accelerator accelerator;
    private final Deciders deciders;
    private boolean hasTriedToDecide;

    public LongRun(TuringTable table, StopCondition stop) {
        this.table = table;
        this.stop = stop;
        accelerator = new Accelerator(table, stop.limit());
        deciders = new Deciders(table);
    }

    /** How far it has come. */
    public BigInteger steps() {
        return accelerator.steps();
    }

    public long work() {
        return accelerator.work() + deciders.work();
    }

    /** Whether there is nothing left to try. */
    public boolean isExhausted() {
        return accelerator.isExhausted() && !hasProofsLeft();
    }

    private boolean hasProofsLeft() {
        return stop.wantsProof() && !deciders.isExhausted();
    }

    /** Takes one turn, and gives the ending if it has come to one. */
    public @Nullable Ending advance() {
        Ending proof = decide();
        if (proof != null) {
            return proof;
        }
        boolean provesNext = deciders.work() == 0
                || accelerator.isExhausted()
                || accelerator.searchingWork() > HEAD_START + MACRO_SHARE * deciders.work();
        if (provesNext && hasProofsLeft()) {
            return withinLimit(deciders.advance());
        }
        Ending ending = accelerator.advance();
        return stop.decides() && accelerator.endless() != null ? withinLimit(accelerator.endless()) : ending;
    }

    /**
     * If a proof is wanted in spite of a limit, tries every kind with a fixed amount of work, however near the limit
     * is. It does so only once.
     */
    public @Nullable Ending decide() {
        if (hasTriedToDecide || !stop.decides() || stop.limit() == null) {
            return null;
        }
        hasTriedToDecide = true;
        Ending found = null;
        while (found == null && !deciders.hasTriedAll()) {
            found = deciders.advance();
        }
        return withinLimit(found != null ? found : endingPastLimit());
    }

    private @Nullable Ending endingPastLimit() {
        Accelerator unlimited = new Accelerator(table, null);
        Ending found = null;
        while (found == null && unlimited.work() < WORK_PAST_LIMIT && !unlimited.isExhausted()) {
            found = unlimited.advance();
        }
        return found;
    }

    /** Of what has been found with no regard to the limit, only a proof counts. */
    private @Nullable Ending withinLimit(@Nullable Ending found) {
        if (found == null || found.proof() == null) {
            return null;
        }
        return stop.limit() == null
                ? found
                : Ending.loops(table, found.proof(), found.steps().min(stop.limit()));
    }
}
