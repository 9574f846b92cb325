package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** One run for Java, which takes the counted copy that a machine with {@link Automaton#eventRules} has. */
public final class CountedRun extends Meter {
    /** A meter is found through the tapes, so a machine with none is given one that it never looks at. */
    private static final Object[] STAND_IN = {new Pair(0L, Atom.NULL)};

    private boolean hasStandIn;

    /** For one {@link #call}. */
    public CountedRun() {}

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
        return Automaton.result(decision, tapes().subList(0, lists.length).toArray(new Tape[0]));
    }

    public long stepsTaken() {
        return steps();
    }

    /** After the names of the states whose base machines it is in, each followed by a slash. */
    public String finalState() {
        return lastState;
    }
}
