package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.tape.LetterList;
import org.theorylisp.runtime.tape.RepeatedList;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/** Cheaper ways into and out of a machine. Each does what the plain operation would, and fails as it would. */
public final class MachineCalls {
    /** A longer list is made at once, and so fails at once if the heap cannot hold it. */
    private static final long LONGEST_REPEAT = 1 << 24;

    private MachineCalls() {}

    /** The first item of what a call would give. It takes an {@link Automaton} and a list for each of its tapes. */
    public static long decide(Context context, Object machine, Object[] lists) {
        return ((Automaton) machine).decide(context, lists);
    }

    /** The same for a machine of one tape. */
    public static long decideOn(Context context, Object machine, Object list) {
        return ((Automaton) machine).decideOn(context, list);
    }

    /** What earlier compilers called in the place of {@link #decideOn}. */
    public static long decideByTable(Context context, Object machine, Object table, Object list) {
        return decideOn(context, machine, list);
    }

    public static boolean isMachine(long tapes, Object value) {
        return value instanceof Automaton machine && machine.prefixArity() == tapes;
    }

    /** As {@link Strings#toLetters}, for a list that is likely to be laid on a tape. */
    public static Object letters(Object string) {
        return LetterList.of(Strings.text(string, "string->list"), 0);
    }

    /** As {@link Lists#times}, for a list that is likely to be laid on a tape. */
    public static Object times(Object count, Object list) {
        if (list instanceof Pair unit && count instanceof Long times && times > 0 && times <= LONGEST_REPEAT) {
            int length = Pair.length(list, "times");
            if (times * length <= LONGEST_REPEAT) {
                return new RepeatedList(unit, length, times.intValue(), Atom.NULL);
            }
        }
        return Lists.times(count, list);
    }

    /** As {@link Core#splice}. */
    public static Object splice(Object list, Object rest) {
        return list instanceof RepeatedList repeated && repeated.tail == Atom.NULL && Pair.isList(rest)
                ? new RepeatedList(repeated.unit, repeated.unitLength, repeated.times, rest)
                : Core.splice(list, rest);
    }
}
