package org.theorylisp.runtime.abi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Text;

/**
 * One thread's view of an {@link Instance}, passed to all compiled code.
 *
 * <p>Dynamic variables are bound shallowly: each name has one cell, whose old contents go on a trail. A frame notes the
 * trail's {@link #top} on entry and {@link #unwind}s to it on exit; after an error the {@code try} does so.
 *
 * <p>A tail call that might repeat for ever is a plain call that counts its depth. At {@link #TAIL_DEPTH} it {@link
 * #bounce}s instead: the whole chain returns {@link #BOUNCE}, and the nearest call that is not a tail call {@link
 * #resume}s it.
 */
public final class Context {
    /** Returned in place of a value while a tail call is pending. */
    public static final Object BOUNCE = new Object();

    /** How many tail calls may share the stack. */
    public static final int TAIL_DEPTH = 48;

    private static final int FIRST_TRAIL_SIZE = 16;
    private static final Object[] NO_ARGUMENTS = {};

    /** The second half of a {@link Wide} result. */
    public long bits;

    public Cell[] globals = new Cell[0];
    public int top;

    /** How many {@code try} bodies are running. */
    public int handlers;

    /** The binding of {@link Tiers#RUNNING}. */
    Cell version = new Cell();

    /** Of the last version that other code has asked about. */
    Tiers.@Nullable Running running;

    int stepsUntilCheck;
    long stepsGranted;
    long startTime;

    /** Counts machines' steps against the limits, once one has run with them. */
    @Nullable
    Meter allowance;

    private final Instance instance;
    private Host host;
    private Cell[] bindings = new Cell[0];
    private int[] trailSlots = new int[FIRST_TRAIL_SIZE];
    private @Nullable Object[] trailRefs = new Object[FIRST_TRAIL_SIZE];
    private long[] trailBits = new long[FIRST_TRAIL_SIZE];

    private Object pendingCallee = Atom.VOID;
    private Object[] pendingArguments = NO_ARGUMENTS;
    private int pendingMark;

    /** Whether the value of the pending tail call has to be a boolean. */
    boolean pendingIsTest;

    private long randomState;
    private double nextRandom;
    private @Nullable Alphabet alphabet;

    /** The instance's symbols, as they were when the alphabet last agreed with them. */
    private Object[] named = NO_ARGUMENTS;

    public Context(Instance instance, Host host) {
        this.instance = instance;
        this.host = host;
        this.startTime = System.nanoTime();
        this.randomState = host.seed();
        drawAhead();
    }

    public Instance instance() {
        return instance;
    }

    public Host host() {
        return host;
    }

    public void setHost(Host newHost) {
        host = newHost;
    }

    /** Adds the program's names to the instance, then runs it. */
    public Object run(Program program) {
        instance.link(program);
        seeAllNames();
        return program.run(this);
    }

    /** To follow anything that may have added names to the instance. */
    public void seeAllNames() {
        globals = instance.globals();
        if (bindings.length < globals.length) {
            bindings = Cell.extend(bindings, globals.length);
        }
        int slot = instance.code.versionSlot;
        if (slot >= 0 && slot < bindings.length) {
            version = bindings[slot];
        }
    }

    /** Keeps time that the program did not ask to have spent out of its limit. */
    public void excuse(long nanoseconds) {
        startTime += nanoseconds;
    }

    /** Starts the limits afresh, for a call from Java. */
    public void beginCall() {
        seeAllNames();
        stepsUntilCheck = 0;
        stepsGranted = 0;
        if (allowance != null) {
            allowance.fuel = 0;
        }
        if (host.policy().nanoseconds() != Policy.ENDLESS) {
            startTime = System.nanoTime();
        }
    }

    /** Ends whatever a call that failed has left open. */
    public void endCall() {
        unwind(0);
        handlers = 0;
    }

    /** After {@link #endCall}: lets go of the values that ended calls have left here, which may have filled the heap. */
    public void dropLeftovers() {
        pendingCallee = Atom.VOID;
        pendingArguments = NO_ARGUMENTS;
        Arrays.fill(trailRefs, null);
        resizeTrail(FIRST_TRAIL_SIZE);
    }

    /** The name's newest binding, else its global, which may be unbound. */
    public Cell lookUp(int slot) {
        Cell binding = bindings[slot];
        return binding.ref != Cell.UNBOUND ? binding : global(slot);
    }

    /** The cell of the name's global, whose value is fetched now if it was deferred. */
    public Cell global(int slot) {
        Cell global = globals[slot];
        if (global.isDeferred()) {
            instance.fetch(slot);
        }
        return global;
    }

    /** The cell of the name's newest binding. With no binding, it serves as a global of this thread's own. */
    public Cell binding(int slot) {
        return bindings[slot];
    }

    public Cell bind(int slot) {
        int index = top;
        if (index == trailSlots.length) {
            resizeTrail(2 * index);
        }
        Cell cell = bindings[slot];
        trailSlots[index] = slot;
        trailBits[index] = cell.bits;
        if (trailRefs[index] != cell.ref) {
            trailRefs[index] = cell.ref;
        }
        top = index + 1;
        return cell;
    }

    /** Binds the name unless the frame that began at {@code mark} has done so, as a loop's earlier turn has. */
    public Cell rebind(int slot, int mark) {
        for (int i = mark; i < top; i++) {
            if (trailSlots[i] == slot) {
                return bindings[slot];
            }
        }
        return bind(slot);
    }

    /** The cell that {@code set!} writes: the name's, else a new binding. */
    public Cell lookUpOrBind(int slot) {
        Cell cell = lookUp(slot);
        return cell.ref != Cell.UNBOUND || instance.isPredefined(instance.code.name(slot)) ? cell : bind(slot);
    }

    private void resizeTrail(int size) {
        @Nullable Object[] refs = Arrays.copyOf(trailRefs, size);
        long[] words = Arrays.copyOf(trailBits, size);
        // Nothing changes until all three are made, since the heap or the stack may run out.
        trailSlots = Arrays.copyOf(trailSlots, size);
        trailRefs = refs;
        trailBits = words;
    }

    public void unwind(int mark) {
        while (top > mark) {
            int index = top - 1;
            bindings[trailSlots[index]].setUnboxed(trailRefs[index], trailBits[index]);
            top = index;
        }
    }

    /** Ends a frame after its tail call. A pending call must still see the frame, so then {@link #resume} ends it. */
    public static @Nullable Object leave(@Nullable Object result, Context context, int mark) {
        if (result == BOUNCE) {
            context.pendingMark = mark;
        } else {
            context.unwind(mark);
        }
        return result;
    }

    public Object bounce(Object callee, Object[] arguments) {
        pendingCallee = callee;
        pendingArguments = arguments;
        pendingMark = top;
        pendingIsTest = false;
        return BOUNCE;
    }

    /** The result of a call, once any tail call that it left pending has been made. */
    public static @Nullable Object finish(@Nullable Object result, Context context) {
        return result == BOUNCE ? context.resume() : result;
    }

    public @Nullable Object resume() {
        int mark = pendingMark;
        Object result;
        boolean isTest = false;
        do {
            isTest |= pendingIsTest;
            compactTrail(mark);
            Object[] arguments = pendingArguments;
            pendingArguments = NO_ARGUMENTS;
            result = Procedure.of(pendingCallee).apply(this, 0, arguments);
        } while (result == BOUNCE);
        unwind(mark);
        if (isTest) {
            Wide.isTrue(Wide.box(result, bits));
        }
        return result;
    }

    /** The frames above the mark all end together, so only each name's oldest entry is needed. */
    private void compactTrail(int mark) {
        int kept = mark;
        for (int i = mark; i < top; i++) {
            int earlier = mark;
            while (earlier < kept && trailSlots[earlier] != trailSlots[i]) {
                earlier++;
            }
            if (earlier == kept) {
                trailSlots[kept] = trailSlots[i];
                trailRefs[kept] = trailRefs[i];
                trailBits[kept++] = trailBits[i];
            }
        }
        top = kept;
    }

    /** Goes back to how things stood at a {@code try}, and gives the error's message. */
    public static Object recover(Throwable error, Context context, int mark, int outerHandlers) {
        context.unwind(mark);
        context.handlers = outerHandlers;
        return Text.of((error instanceof Failure failure ? failure : Failure.tooDeep(Trace.NONE)).getMessage());
    }

    /** Uniform in [0, 1). It was drawn one call ahead, so that a branch on it need not wait for the arithmetic. */
    public static double random(Context context) {
        double drawn = context.nextRandom;
        context.drawAhead();
        return drawn;
    }

    /** The state of the {@link SplitMix} generator whose number {@link #random} will give next. */
    long generator() {
        return randomState;
    }

    void setGenerator(long state) {
        randomState = state;
        nextRandom = SplitMix.real(SplitMix.number(state));
    }

    private void drawAhead() {
        setGenerator(randomState + SplitMix.STEP);
    }

    /** Goes on with the random numbers where another context has stopped. */
    public void continueRandom(Context earlier) {
        randomState = earlier.randomState;
        nextRandom = earlier.nextRandom;
    }

    /** For a new run of a machine. Runs share one alphabet while it has room, which makes short ones cheap. */
    Alphabet alphabet() {
        if (alphabet == null || named != instance.code.symbols || !alphabet.admitRun()) {
            named = instance.code.symbols;
            alphabet = new Alphabet(named);
            alphabet.admitRun();
        }
        return alphabet;
    }

    boolean isCurrent(Alphabet used) {
        return used == alphabet && named == instance.code.symbols;
    }

    /**
     * Fixes the codes that this thread's tapes have so far, so that a program that is about to join can add to them.
     * Gives false if they are too many.
     */
    public boolean fixCodes() {
        Alphabet used = alphabet != null && isCurrent(alphabet) ? alphabet : alphabet();
        List<Object> symbols = new ArrayList<>();
        for (int code = Alphabet.FIRST_NAMED; code < Alphabet.UNCODED && used.symbol(code) != null; code++) {
            symbols.add(used.symbol(code));
        }
        if (symbols.size() > Alphabet.NAMED_LIMIT / 2) {
            return false;
        }
        named = symbols.toArray();
        instance.code.symbols = named;
        return true;
    }

    /** After {@link #fixCodes}, and the linking of that program: gives its symbols their codes on the same tapes. */
    public void extendCodes() {
        named = instance.code.symbols;
        for (Object symbol : named) {
            Objects.requireNonNull(alphabet).code(symbol);
        }
    }
}
