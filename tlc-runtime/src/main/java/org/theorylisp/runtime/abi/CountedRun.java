package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * One run for Java, which takes the counted copy that a machine with {@link Automaton#eventRules} has. That counts its
 * single steps, and takes those in bulk from a grant. Under limits a grant's steps are charged as it ends.
 */
public final class CountedRun extends Meter {
    /** A meter is found through the tapes, so a machine with none is given one that it never looks at. */
    private static final Object[] STAND_IN = {new Pair(0L, Atom.NULL)};

    private boolean hasStandIn;

    /** The call whose limits it is under, if the code has asked for that. */
    private @Nullable Context limited;

    private long grant = Long.MAX_VALUE;

    /** Whether the grant has all that the limits allow, so that asking for more is in vain. */
    private boolean isLast = true;

    /** For one {@link #call}. */
    public CountedRun() {
        fuel = grant;
    }

    /** Comes first in a counted copy that has limits. */
    public static void limit(Context context, Object tapes) {
        if (Meter.of(context, tapes) instanceof CountedRun run && run.limited == null) {
            run.limited = context;
            run.renew(0, 0);
        }
    }

    @Override
    protected long pause(String state) {
        renew(1, 1);
        return fuel;
    }

    @Override
    void topUp(long wanted) {
        if (!isLast) {
            renew(wanted, 0);
        }
    }

    private void renew(long wanted, int needed) {
        long used = grant - fuel;
        long left = limited == null ? Long.MAX_VALUE : Limits.charge(limited, used, needed);
        counted += used;
        grant = Math.min(left, wanted + Limits.BULK);
        fuel = grant;
        isLast = grant == left;
    }

    /** Whether a machine that is given these tapes is to count. */
    public static boolean isOn(Object tapes) {
        return tapes instanceof Tape[] all && all.length > 0 && all[0].meter instanceof CountedRun;
    }

    static int tapeCount(Tape[] tapes) {
        return tapes.length == 1 && tapes[0].meter instanceof CountedRun run && run.hasStandIn ? 0 : tapes.length;
    }

    /** Takes one list for each tape, and gives what a call of the machine would. */
    public Object call(Context context, Automaton machine, Object[] lists) {
        hasStandIn = lists.length == 0;
        long decision = run(context, machine, hasStandIn ? STAND_IN : lists);
        renew(0, 0);
        return Automaton.result(decision, tapes().subList(0, lists.length).toArray(new Tape[0]));
    }

    /** Once the call has returned. */
    public long stepsTaken() {
        return counted;
    }

    /** After the names of the states whose base machines it is in, each followed by a slash. */
    public String finalState() {
        return lastState;
    }
}
