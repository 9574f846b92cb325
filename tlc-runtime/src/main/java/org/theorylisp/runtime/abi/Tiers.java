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

    /** Null for a version that is no longer kept. */
    protected @Nullable Running described(long version) {
        return null;
    }

    /** What other code may do, with no test, while a version runs. */
    public static final class Running {
        private final long version;
        private final @Nullable Procedure[] served;
        private final int firstAdopted;
        private final boolean[] isAdopted;

        /**
         * @param served by the numbers of their templates, the entries that general code can go over to
         * @param adopted the earlier versions whose procedure values can run their own code, oldest first
         */
        public Running(long version, @Nullable Procedure[] served, int[] adopted) {
            this.version = version;
            this.served = served;
            this.firstAdopted = adopted.length == 0 ? 0 : adopted[0];
            this.isAdopted = new boolean[adopted.length == 0 ? 0 : adopted[adopted.length - 1] - firstAdopted + 1];
            for (int earlier : adopted) {
                isAdopted[earlier - firstAdopted] = true;
            }
        }

        private boolean adopts(long earlier) {
            int index = (int) earlier - firstAdopted;
            return index >= 0 && index < isAdopted.length && isAdopted[index];
        }

        private @Nullable Procedure entry(int template) {
            return template < served.length ? served[template] : null;
        }
    }

    /** While a version is running. */
    private static Running innermost(Context context) {
        Running known = context.running;
        return known != null && known.version == context.version.bits ? known : lookUp(context);
    }

    private static Running lookUp(Context context) {
        Running found = Objects.requireNonNull(context.instance().code.tiers).described(running(context));
        Running known = found != null ? found : new Running(running(context), new Procedure[0], new int[0]);
        context.running = known;
        return known;
    }

    /** Gives an entry, or void if the general code has to do the work. */
    public static Object enter(Context context, long template, long heat) {
        Procedure served = running(context) == 0 ? null : innermost(context).entry((int) template);
        return served != null ? served : ownEntry(context, (int) template, heat);
    }

    private static Object ownEntry(Context context, int template, long heat) {
        Tiers tiers = context.instance().code.tiers;
        Procedure entry = tiers == null ? null : tiers.fastEntry(context, template, heat);
        return entry == null ? Atom.VOID : entry;
    }

    public static Object general(Context context, long template) {
        return Objects.requireNonNull(context.instance().code.tiers).generalEntry(context, (int) template);
    }

    /** The number of the innermost version that is running; 0 if none is. */
    public static long running(Context context) {
        return context.version.bits;
    }

    /** The same, but {@code version} if the one that is running has adopted that. */
    public static long runningAs(Context context, long version) {
        long running = context.version.bits;
        return running == version ? running : adopted(context, running, version);
    }

    private static long adopted(Context context, long running, long version) {
        return running != 0 && innermost(context).adopts(version) ? version : running;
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
