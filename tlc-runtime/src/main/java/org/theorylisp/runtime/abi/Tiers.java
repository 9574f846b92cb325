package org.theorylisp.runtime.abi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * How general code, which assumes nothing about any name, finds the faster versions that a run-time compiler has made
 * of it. A <em>template</em> is a procedure or a loop, known by its number. An <em>entry</em> is a procedure that does
 * a template's work, given its captures and then its parameters.
 */
public abstract class Tiers {
    /** Bound to a version's number for as long as that version runs. */
    public static final String RUNNING = "tlc~running version";

    protected Tiers() {}

    /** An entry whose assumptions hold, if there is one or the template has become hot enough to be given one. */
    protected abstract @Nullable Procedure fastEntry(Context context, int template, long heat);

    /** An entry that assumes nothing. */
    protected abstract Procedure generalEntry(Context context, int template);

    /** Gives an entry, or void if the general code has to do the work. */
    public static Object enter(Context context, long template, long heat) {
        Tiers tiers = context.instance().code.tiers;
        Procedure entry = tiers == null ? null : tiers.fastEntry(context, (int) template, heat);
        return entry == null ? Atom.VOID : entry;
    }

    public static Object general(Context context, long template) {
        return Objects.requireNonNull(context.instance().code.tiers).generalEntry(context, (int) template);
    }

    /** The number of the innermost version that is running; 0 if none is. */
    public static long running(Context context) {
        return context.version.bits;
    }

    /** Whether the tapes have all the codes that have been fixed, as they do unless their run began before that. */
    public static boolean haveCodes(Context context, Object tapeArray) {
        Tape[] tapes = (Tape[]) tapeArray;
        return tapes.length == 0 || context.isCurrent(tapes[0].alphabet);
    }

    /** How many turns a loop over the value might take: a count, or a list's length, as far as {@code most}. */
    public static long extent(long most, @Nullable Object ref, long bits) {
        long count = Wide.unboxedRef(ref) == null ? Wide.unboxedBits(ref, bits) : 0;
        for (Object rest = ref; rest instanceof Pair pair && count < most; rest = pair.cdr()) {
            count++;
        }
        return Math.max(0, Math.min(count, most));
    }
}
