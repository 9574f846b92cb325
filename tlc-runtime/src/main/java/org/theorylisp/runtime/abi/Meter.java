package org.theorylisp.runtime.abi;

import java.util.List;

/**
 * Counts the steps of one run of a machine that was compiled to be counted, with those of its base machines. It hands
 * out steps in grants. Scans and caches take many at once but never more than are left, so the machine pauses exactly
 * where a grant ends.
 */
public class Meter {
    /** A meter is found through the tapes. With none it is in this global, which no program can name. */
    private static final String WITHOUT_TAPES = "; meter";

    /** How many steps of the grant are left. */
    long fuel;

    /** The steps that were {@linkplain #count counted} outside any grant. */
    long counted;

    private long granted;
    private Tape[] tapes = {};

    /** The states whose base machines are running, each followed by a slash. */
    private final StringBuilder bases = new StringBuilder();

    /** The state that last gave a decision. */
    String lastState = "";

    protected Meter() {}

    /** Is called when a grant is used up and the state is about to take a step. Gives the next grant, or throws. */
    protected long pause(String state) {
        return Long.MAX_VALUE - granted;
    }

    /** May add to a grant that is too small for so many steps, if its owner does not mind where it pauses. */
    void topUp(long wanted) {}

    /** Takes one list for each tape, and gives the decision. */
    protected final long run(Context context, Automaton machine, Object[] lists) {
        tapes = Automaton.tapes(context, lists);
        for (Tape tape : tapes) {
            tape.meter = this;
        }
        if (tapes.length == 0) {
            context.instance().define(WITHOUT_TAPES, this);
            context.seeAllNames();
        }
        return machine.run(context, tapes);
    }

    protected final long steps() {
        return granted - fuel;
    }

    protected final List<Tape> tapes() {
        return List.of(tapes);
    }

    /** A machine that runs on other tapes, as one that a condition calls does, gets a meter that nobody reads. */
    public static Meter of(Context context, Object tapes) {
        Tape[] own = (Tape[]) tapes;
        Object found = own.length > 0 ? own[0].meter : context.instance().global(WITHOUT_TAPES);
        return found instanceof Meter meter && meter.tapes == tapes ? meter : new Meter();
    }

    /** Comes before the step, with the heads stored in the tapes. */
    public final void step(String state) {
        if (fuel == 0) {
            refuel(state);
        }
        fuel--;
    }

    /** In the place of {@link #step}, in code that is never paused. */
    public final void count() {
        counted++;
    }

    /** Whether the grant has so many steps, or can be given them. */
    final boolean allows(long steps) {
        if (steps > fuel) {
            topUp(steps);
        }
        return steps <= fuel;
    }

    /** Comes before a transition to a decision. */
    public final void end(String state) {
        lastState = bases.length() == 0 ? state : bases + state;
    }

    private void refuel(String state) {
        fuel = pause(bases.length() == 0 ? state : bases + state);
        granted += fuel;
    }

    /** Counts a scan, whose every cell stands for this many steps. Gives where it has to stop. */
    public static int cross(int stop, Meter meter, int start, int stepsPerCell) {
        long cells = Math.abs(stop - start);
        if (!meter.allows(cells * stepsPerCell)) {
            cells = meter.fuel / stepsPerCell;
        }
        meter.fuel -= cells * stepsPerCell;
        return start + Integer.signum(stop - start) * (int) cells;
    }

    /** How many cells a scan may cross within the grant. It then has them counted by {@link #cross}. */
    public final int cellsLeft(int stepsPerCell) {
        return allows((long) Long.BYTES * stepsPerCell) ? (int) Math.min(Integer.MAX_VALUE, fuel / stepsPerCell) : 0;
    }

    /** Gives what to pass to {@link #leaveBase}. */
    public final int enterBase(String state) {
        int mark = bases.length();
        bases.append(state).append('/');
        return mark;
    }

    public final void leaveBase(int mark) {
        bases.setLength(mark);
        // A base machine that is not counted may have put the limits' meter there.
        for (Tape tape : tapes) {
            tape.meter = this;
        }
    }
}
