package org.theorylisp.runtime.abi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * What a machine has learned by running: the outcomes of its pure tests for each code that they have met, the codes of its
 * pure writes, and its {@link Leaps}. That holds for one alphabet and one set of values of the <i>inputs</i>, the
 * variables and named cells that those tests and writes read, and serves every run that has the same.
 *
 * <p>Nothing is evaluated ahead of need, so a test that fails or never ends does so just where it would without tables.
 */
public final class MachineTables {
    /** Rows start at multiples of this. The last slot of each such stretch is for what cannot be learned. */
    public static final int ROW = 256;

    /** How many bits of each code a row for two tapes has room for. */
    public static final int BITS_OF_TWO = 7;

    /** The same for three tapes. */
    public static final int BITS_OF_THREE = 5;

    /** How many sets of inputs a machine keeps tables for. */
    private static final int KEPT = 4;

    /** By slot, 0 until it is learned: the number of the test that holds, or the code that is written, plus one. */
    public final byte[] learned;

    /** How many moves to the right compiled code is to make before it calls {@link #leap}. */
    public int countdown = Credit.FIRST_WAIT;

    private final Description description;
    private final Alphabet alphabet;
    private final @Nullable Object[] inputs;
    private @Nullable MachineTables older;

    /** Off if an input holds a procedure, which a PN expression would call, or something that can change. */
    private boolean learns;

    /** Whether an input changed during a run. */
    private boolean spoiled;

    private boolean hasNews;
    private @Nullable Leaps leaps;

    /** What the compiler says of a machine, in the order of the fields. */
    private static final class Description {
        final int slots;

        /** As {@link Tallies#cell} takes them. */
        final int[] inputCells;

        /** For {@link Leaps}. */
        final String rest;

        Description(String text) {
            Packed data = new Packed(text);
            data.string(); // It sets apart machines of which all the rest is the same.
            slots = data.number();
            inputCells = numbers(data);
            rest = data.rest();
        }
    }

    /** Reads a count, and so many numbers. */
    static int[] numbers(Packed data) {
        int[] numbers = new int[data.number()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = data.number();
        }
        return numbers;
    }

    private MachineTables(Context context, Alphabet alphabet, Description description, Object[] variables) {
        this.alphabet = alphabet;
        this.description = description;
        this.learned = new byte[description.slots];
        this.inputs = Arrays.copyOf(variables, variables.length + description.inputCells.length);
        for (int i = variables.length; i < inputs.length; i++) {
            inputs[i] = Tallies.cell(context, description.inputCells[i - variables.length])
                    .value();
        }
        this.learns = Alphabet.arePlainData(inputs);
    }

    /** For a run that is about to start. The description is a constant, by which the machine is known. */
    public static MachineTables of(Context context, Tape tape, String description, Object[] variables) {
        return of(context, tape.alphabet, description, variables).usedOn(tape);
    }

    /** The same for a machine that has no tape. */
    public static MachineTables ofChain(Context context, String description, Object[] variables) {
        return of(context, context.alphabet(), description, variables);
    }

    /** For a machine whose variables are all constants: the newest that {@link #of} has made for it, if they still serve. A chain has no tape. */
    public static @Nullable MachineTables again(Context context, @Nullable Tape tape, String description) {
        Alphabet alphabet = tape == null ? context.alphabet() : tape.alphabet;
        return alphabet.machines().get(description) instanceof MachineTables newest
                        && !newest.spoiled
                        && newest.hasCells(context)
                ? newest.usedOn(tape)
                : null;
    }

    private MachineTables usedOn(@Nullable Tape tape) {
        if (tape != null && tape.tables == null) {
            tape.tables = this;
        }
        return this;
    }

    private static MachineTables of(Context context, Alphabet alphabet, String description, Object[] variables) {
        MachineTables newest = (MachineTables) alphabet.machines().get(description);
        int count = 0;
        for (MachineTables known = newest; known != null; known = known.older) {
            if (!known.spoiled && known.hasVariables(variables) && known.hasCells(context)) {
                return known;
            }
            if (++count == KEPT) {
                known.older = null;
            }
        }
        MachineTables made = new MachineTables(
                context, alphabet, newest == null ? new Description(description) : newest.description, variables);
        made.older = newest;
        alphabet.machines().put(description, made);
        return made;
    }

    private boolean hasVariables(Object[] variables) {
        for (int i = 0; i < variables.length; i++) {
            if (!variables[i].equals(inputs[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean hasCells(Context context) {
        int[] cells = description.inputCells;
        for (int i = 0; i < cells.length; i++) {
            if (!Objects.equals(Tallies.cell(context, cells[i]).value(), inputs[inputs.length - cells.length + i])) {
                return false;
            }
        }
        return true;
    }

    /** Must follow code that may have changed a named cell out of the compiler's sight. */
    public void recheck(Context context) {
        if (learns && !hasCells(context)) {
            Arrays.fill(learned, (byte) 0);
            learns = false;
            spoiled = true;
        }
    }

    /** Where a row for two tapes has these codes. */
    public static int slotOfTwo(int first, int second) {
        return (first | second) >> BITS_OF_TWO == 0 ? (first << BITS_OF_TWO) | second : Alphabet.UNCODED;
    }

    public static int slotOfThree(int first, int second, int third) {
        return (first | second | third) >> BITS_OF_THREE == 0
                ? (((first << BITS_OF_THREE) | second) << BITS_OF_THREE) | third
                : Alphabet.UNCODED;
    }

    public void learn(int slot, int value) {
        if (learns && slot % ROW != Alphabet.UNCODED && learned[slot] != (byte) value) {
            learned[slot] = (byte) value;
            hasNews = true;
        }
    }

    /** Takes the cell that has just been written. */
    public void learnWrite(int slot, Tape tape, int cell) {
        learn(slot, tape.cells[cell] + 1);
    }

    /** The code of a pure write; {@link Alphabet#UNCODED} if it has to be evaluated. */
    public static int written(byte[] learned, int slot) {
        return (learned[slot] - 1) & 0xff;
    }

    /**
     * Goes on through the window cache or a pass from a state that is about to be entered. It gives the state or decision at which
     * the machine's code is to take over, and sets the {@link #countdown}.
     */
    public int leap(Context context, Tape tape, int state) {
        StepCache cache = open(context);

        if (cache instanceof WindowCache windows) {
            return close(context, cache, windows.run(tape, rowOf(context, state)));
        }
        return cache instanceof PassTable pass ? close(context, cache, pass.run(tape, rowOf(context, state))) : state;
    }

    /** The same for an array of two or three tapes. */
    public int leapJointly(Context context, Object tapes, int state) {
        return open(context) instanceof JointCache cache
                ? close(context, cache, cache.run((Tape[]) tapes, rowOf(context, state)))
                : state;
    }

    /** The same for a Markov chain, and what counts its steps. */
    public int leapAtRandom(Context context, @Nullable Meter meter, int state) {
        return open(context) instanceof ChainTable chain
                ? close(context, chain, chain.run(context, meter, rowOf(context, state)))
                : state;
    }

    private @Nullable StepCache open(Context context) {
        countdown = Credit.FIRST_WAIT;
        return learns && leaps().hasWeights() ? leaps().open(context) : null;
    }

    private Leaps leaps() {
        if (leaps == null) {
            leaps = new Leaps(new Packed(description.rest), learned, inputs, alphabet);
        } else if (hasNews) {
            leaps.clear();
        }
        hasNews = false;
        return leaps;
    }

    /** As {@link ShortRuns#decide}, for a run whose variables are those of an earlier one with these tables. */
    int decide(Context context, Object list) {
        return alphabet == context.alphabet() && learns && hasCells(context)
                ? leaps().decide(list)
                : ShortRuns.UNDECIDED;
    }

    private int rowOf(Context context, int state) {
        return Objects.requireNonNull(leaps).modes.rowOf(context, state);
    }

    private int close(Context context, StepCache cache, int row) {
        countdown = Objects.requireNonNull(leaps).close(context, cache);
        return leaps.modes.leave(context, row);
    }
}
