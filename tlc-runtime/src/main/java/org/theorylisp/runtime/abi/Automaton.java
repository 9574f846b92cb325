package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Text;

/** A machine as a value. Its prefix arity is its number of tapes. */
public abstract class Automaton extends Procedure {
    /** The numbers below this stand, in the place of a state's, for what {@link #answer} is asked. */
    public static final int REQUESTS = -(1 << 24);

    /** As {@link #eventRules}: the table in its {@link #traits} says all. */
    public static final String RULES_IN_TABLE = "T";

    /** At the start of {@link #eventRules}: the rest describes its states. */
    public static final String RULES_FOLLOW = "R";

    /** As {@link #eventRules}: it writes, moves left, or has not just one tape. */
    public static final String NEEDS_TAPE = "W";

    /** As {@link #eventRules}: a base machine has states or variables that the number of a state does not show. */
    public static final String HIDES_BASE = "B";

    /** As {@link #eventRules}: it assigns a capture. */
    public static final String ASSIGNS_CAPTURE = "C";

    /** Lower numbers are decisions. */
    private static final long FIRST_STATE = 2;

    /** How many decisions a machine gives before it first tries {@link ShortRuns}, and at most between two tries that fail. */
    private static final int LONGEST_WAIT = 1 << 10;

    // Threads may race for these, which costs only time: tables serve only the context whose alphabet they have.
    private @Nullable MachineTables tables;
    private int wait = LONGEST_WAIT;
    private int nextWait;

    protected Automaton() {}

    /** Runs on a {@code Tape[]}, and gives the decision: 1, -1 or 0. */
    protected abstract long run(Context context, Object tapes);

    /** As {@link #run}, from the state of this number. It gives back any number that is none of its states'. */
    protected long runFrom(Context context, Object tapes, long state) {
        throw new UnsupportedOperationException("this machine was compiled by a tlc that could not resume one");
    }

    /**
     * Goes on from a state, counted from 0 as the states are written, and gives the decision and the tapes as a call does.
     * The tapes must be such as the machine might itself have entered that state with.
     */
    public final Object resume(Context context, Object[] lists, int state) {
        Tape[] tapes = tapes(context, lists);
        long decision = state < 0 ? FIRST_STATE : runFrom(context, tapes, FIRST_STATE + state);
        if (decision >= FIRST_STATE) {
            throw new IndexOutOfBoundsException("the machine has no state " + state);
        }
        return result(decision, tapes);
    }

    @Override
    protected final @Nullable Object callMany(Context context, int depth, Object[] arguments) {
        if (arguments.length != prefixArity()) {
            return super.callMany(context, depth, arguments);
        }
        Tape[] tapes = tapes(context, arguments);
        return result(run(context, tapes), tapes);
    }

    /** The decision alone, given one list for each tape. */
    final long decide(Context context, Object[] lists) {
        Tape[] tapes = tapes(context, lists);
        long decision = run(context, tapes);
        for (int i = tapes.length - 1; i >= 0; i--) {
            tapes[i].release();
        }
        return decision;
    }

    /** The same for a machine of one tape. */
    final long decideOn(Context context, Object list) {
        MachineTables known = tables;
        if (wait <= 0 && known != null) {
            int decision = known.decide(context, list);
            if (decision != ShortRuns.UNDECIDED) {
                if (nextWait != 0) {
                    nextWait = 0;
                }
                return decision;
            }
            nextWait = Math.min(2 * nextWait + 1, LONGEST_WAIT);
            wait = nextWait;
        }
        Tape[] one = tapes(context, new Object[] {list});
        Tape tape = one[0];
        long decision = run(context, one);
        if (hasRules() && --wait <= 0) {
            tables = tape.tables;
        }
        tape.release();
        return decision;
    }

    /** Whether a run is nothing but the steps of one machine, which counts none and has given its rules to its {@link MachineTables}. */
    protected boolean hasRules() {
        return false;
    }

    static Object result(long decision, Tape[] tapes) {
        Object results = Atom.NULL;
        for (int i = tapes.length - 1; i >= 0; i--) {
            results = new Pair(tapes[i].toList(), results);
        }
        return new Pair(decision, results);
    }

    static Tape[] tapes(Context context, Object[] lists) {
        Alphabet alphabet = context.alphabet();
        Tape[] tapes = new Tape[lists.length];
        for (int i = 0; i < tapes.length; i++) {
            tapes[i] = Tape.of(lists[i], alphabet);
        }
        return alphabet.isFilledByOthers() ? tapes(context, lists) : tapes;
    }

    /** Takes one list for each tape. It is false if no transition fits. */
    public final boolean accepts(Context context, Object[] lists) {
        return acceptsTapes(context, tapes(context, lists));
    }

    final boolean acceptsTapes(Context context, Tape[] tapes) {
        try {
            return run(context, tapes) > 0;
        } catch (Failure failure) {
            if (failure.isStuck()) {
                return false;
            }
            throw failure;
        }
    }

    /**
     * What Java needs in order to give it text, {@code Packed}: whether the start state has a base machine; the digits
     * that its conditions name as integers, and as strings; its table, if it only reads and moves right. If it does
     * that but has no table, there may follow what is needed to {@link #probe} it: its number of states, the names of the
     * globals that it reads, and the states in which it can come to a cell.
     */
    public String traits() {
        return "0,0,0,0,";
    }

    /**
     * For a machine whose {@link #traits} allow it: runs one state's tests on a symbol. It gives twice the number of the
     * target, plus one if the head moves right. With no transition the target is {@code reject}.
     */
    public final int probe(Context context, int state, Object symbol) {
        return (int) runFrom(context, new Object[] {symbol}, -state);
    }

    /** How it can be fed a symbol at a time, or why it cannot. It is empty unless the machine can take a {@link CountedRun}. */
    public String eventRules() {
        return "";
    }

    /** Runs the tests or the output that has this number in its {@link #eventRules}, on the array's one symbol. */
    public final int answer(Context context, int request, Object[] symbol) {
        return (int) runFrom(context, symbol, (long) REQUESTS - request);
    }

    /** The digit's bit, if the symbol is a digit as an integer. */
    public static int integerDigit(Object symbol) {
        return symbol instanceof Long digit && digit >= 0 && digit <= 9 ? 1 << digit.intValue() : 0;
    }

    public static int stringDigit(Object symbol) {
        return symbol instanceof Text text && text.length() == 1 ? integerDigit((long) text.pointAt(0) - '0') : 0;
    }

    public static long runBase(Context context, Object base, Object tapeArray) {
        Tape[] tapes = (Tape[]) tapeArray;
        if (!(base instanceof Automaton machine)) {
            throw new Failure(RuntimeErrors.BAD_BASE_MACHINE, Printer.brief(base));
        }
        int count = CountedRun.tapeCount(tapes);
        if (machine.prefixArity() != count) {
            throw new Failure(RuntimeErrors.BASE_MACHINE_TAPES, count, machine.prefixArity());
        }
        return machine.run(context, tapes);
    }

    public static RuntimeException stuck(String state, Object[] symbols) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < symbols.length; i++) {
            shown.append(i == 0 ? " " : ", ").append(Printer.brief(symbols[i]));
        }
        return new Failure(RuntimeErrors.NO_TRANSITION, state, shown);
    }
}
