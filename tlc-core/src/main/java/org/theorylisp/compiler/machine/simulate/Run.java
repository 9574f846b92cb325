package org.theorylisp.compiler.machine.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Meter;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.value.Failure;

/** One run of a machine, which pauses where the watchers or the limit ask it to. */
final class Run extends Meter {
    /** So many steps share one allowance of the host's limits, which a slow condition or output would use up. */
    private static final int STEPS_PER_ALLOWANCE = 1000;

    private final Context context;
    private final UnaryOperator<String> stateNames;
    private final long limit;
    private final List<Watcher> watchers;
    /** For each watcher, the step that it wants next and the last that it saw. */
    private final long[] due;

    private final long[] seen;

    /** An imported machine needs one more transition after its last step, to give its verdict. */
    private final int verdictTransitions;

    private final @Nullable Race race;
    private long raceDue = Race.START;
    private long taken;

    /** At the limit, or because the race has an ending. */
    private static final class CutShort extends RuntimeException {
        private static final long serialVersionUID = 1;

        CutShort() {
            super(null, null, false, false);
        }
    }

    /** Watchers are shown what {@code stateNames} makes of the name that the machine reports. */
    Run(
            Context context,
            long limit,
            boolean imported,
            UnaryOperator<String> stateNames,
            List<Watcher> watchers,
            @Nullable Race race) {
        this.race = race;
        this.context = context;
        this.stateNames = stateNames;
        this.limit = Math.min(limit, Long.MAX_VALUE - 1);
        this.verdictTransitions = imported ? 1 : 0;
        this.watchers = watchers;
        this.due = new long[watchers.size()];
        this.seen = new long[watchers.size()];
        Arrays.fill(seen, -1);
    }

    Verdict toEnd(Automaton machine, Object[] lists) {
        try {
            Verdict verdict = attempt(machine, lists);
            taken = steps() - (verdict == Verdict.STUCK ? 0 : Math.min(steps(), verdictTransitions));
            if (taken > limit) {
                taken = limit;
                return Verdict.LIMIT;
            }
            for (int i = 0; i < due.length; i++) {
                if (seen[i] != taken) {
                    watchers.get(i).see(taken, verdict.toString(), tapes());
                }
            }
            return verdict;
        } finally {
            context.endCall();
            if (race != null) {
                race.stop();
            }
            for (Watcher watcher : watchers) {
                watcher.end();
            }
        }
    }

    private Verdict attempt(Automaton machine, Object[] lists) {
        try {
            context.beginCall();
            long decision = run(context, machine, lists);
            return decision > 0 ? Verdict.ACCEPT : decision < 0 ? Verdict.REJECT : Verdict.HALT;
        } catch (CutShort cut) {
            return Verdict.LIMIT;
        } catch (Failure failure) {
            if (!failure.isStuck()) {
                throw failure;
            }
            return Verdict.STUCK;
        }
    }

    /** When it is over, how many steps there were. */
    long taken() {
        return taken;
    }

    @Override
    protected long pause(String state) {
        long step = steps();
        long next = limit;
        for (int i = 0; i < due.length && step <= limit; i++) {
            if (step == due[i] || step == limit) {
                due[i] = watchers.get(i).see(step, stateNames.apply(state), tapes());
                seen[i] = step;
            }
            next = Math.min(next, due[i]);
        }
        if (step == limit + verdictTransitions) {
            throw new CutShort();
        }
        if (race != null && step < limit) {
            next = Math.min(next, meet(race, step));
        }
        if (context.host().policy().steps() != Policy.ENDLESS) {
            context.beginCall();
            next = Math.min(next, step + STEPS_PER_ALLOWANCE);
        }
        return Math.max(1, next - step);
    }

    /** Gives the step at which to meet again. */
    private long meet(Race other, long step) {
        if (step == raceDue) {
            raceDue = other.reached(step);
            while (other.holdsBack(tapes().get(0).length)) {
                for (Watcher watcher : watchers) {
                    watcher.skipped(other.steps());
                }
            }
            if (other.ending() != null) {
                throw new CutShort();
            }
        }
        return raceDue;
    }
}
