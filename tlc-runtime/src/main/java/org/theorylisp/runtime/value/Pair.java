package org.theorylisp.runtime.value;

import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable pair. A list is a chain of pairs that ends in {@link Atom#NULL}. A subclass holds a whole list more
 * compactly, and makes its further pairs only for code that walks it.
 */
public class Pair {
    /** Of so few pairs only the first is marked. */
    private static final int FEW_PAIRS = 24;

    /**
     * Null in a {@link NumberTuple}. It never changes, but is not final, and nor are the items of a {@link Tuple}: after a constructor
     * that sets a final field the JIT gives each store of a subclass the collector's barriers.
     */
    private @Nullable Object car;

    /**
     * Null in a subclass until it is asked for. Threads that race may each make their own, which are equal. Otherwise it
     * changes only while a new list is being {@link #link}ed.
     */
    private @Nullable Object cdr;

    /** Set once the pair is found to start a list. It fits in padding, and a race can only lose the shortcut. */
    private boolean startsList;

    /** The mark of the last {@link LiveSizeEstimator} that counted it. This too fits in padding. */
    byte mark;

    public Pair(Object car, Object cdr) {
        this.car = car;
        this.cdr = cdr;
        AllocationListener.announce(car, cdr); // Last, or the JIT would clear the fields first and mark cards for them.
    }

    /** The start of a compact list, which overrides {@link #unpackRest}. */
    protected Pair(Object car) {
        this.car = car;
        this.startsList = true;
    }

    /** A compact pair or list, which overrides {@link #boxFirst} too. */
    Pair(boolean startsList) {
        this.car = null;
        this.startsList = startsList;
    }

    public final Object car() {
        Object first = car;
        return first != null ? first : boxFirst();
    }

    /**
     * Of a pair of this very class. Once a subclass is loaded, {@code instanceof} takes six instructions where a comparison of
     * classes takes two. So what compiled code calls compares first, and in the same method as its cast, which the JIT then drops.
     */
    @SuppressWarnings("NullAway")
    public final Object plainCar() {
        return car;
    }

    /** Likewise. */
    @SuppressWarnings("NullAway")
    public final Object plainCdr() {
        return cdr;
    }

    /** Asking so does not load that class, which would make each test for a pair slower. */
    public final boolean isNumberTuple() {
        return car == null;
    }

    Object boxFirst() {
        return Objects.requireNonNull(car);
    }

    public final Object cdr() {
        Object rest = cdr;
        return rest != null ? rest : unpack();
    }

    private Object unpack() {
        Object rest = unpackRest();
        VarHandle.releaseFence(); // Another thread that finds the new pairs finds their halves too.
        cdr = rest;
        return rest;
    }

    /** Adds an item to a list that no program can see yet, after its last pair, and gives the new last pair. */
    public final Pair link(Object item) {
        Pair next = new Pair(item, Atom.NULL);
        cdr = next;
        return next;
    }

    /** The list that has been {@link #link}ed after this pair. It needs no walk to be known for one. */
    public final Object linked() {
        Object list = plainCdr();
        if (list != Atom.NULL) {
            ((Pair) list).startsList = true;
        }
        return list;
    }

    /** Makes the list after the first item. */
    protected Object unpackRest() {
        return Objects.requireNonNull(cdr);
    }

    /** Takes constant time for a list that was checked before, with a few pairs added or taken at its front. */
    public static boolean isList(Object value) {
        Object rest = value;
        int walked = 0;
        for (; rest != Atom.NULL && rest instanceof Pair pair && !pair.startsList; walked++) {
            rest = pair.cdr();
        }
        boolean ends = rest == Atom.NULL || rest instanceof Pair;
        if (ends && walked > 0) {
            ((Pair) value).startsList = true;
        }
        for (Object checked = value; ends && walked > FEW_PAIRS && checked != rest; checked = ((Pair) checked).cdr()) {
            ((Pair) checked).startsList = true;
        }
        return ends;
    }

    /** The items from index {@code from} on, in front of {@code tail}. */
    public static Object chain(Object[] items, int from, Object tail) {
        Object list = tail;
        for (int i = items.length - 1; i >= from; i--) {
            list = new Pair(items[i], list);
        }
        return list;
    }

    /** A list's items in front of {@code tail}; null if it is no list. */
    public static @Nullable Object copyOnto(Object list, Object tail) {
        if (!(list instanceof Pair start)) {
            return list == Atom.NULL ? tail : null;
        }
        Pair first = new Pair(start.car(), tail);
        Pair last = first;
        Object rest = start.cdr();
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            Pair next = new Pair(pair.car(), tail);
            last.cdr = next;
            last = next;
        }
        return rest == Atom.NULL ? first : null;
    }

    public static Object list(Object[] items) {
        return chain(items, 0, Atom.NULL);
    }

    /** The length of a list; anything else is an error in the name of {@code operation}. */
    public static int length(Object list, String operation) {
        int length = 0;
        Object rest = list;
        while (rest != Atom.NULL && rest instanceof Pair pair) {
            length++;
            rest = pair.cdr();
        }
        if (rest != Atom.NULL) {
            throw Failure.expected(operation, "a list", list);
        }
        return length;
    }

    /** The items of a list; anything else is an error in the name of {@code operation}. */
    public static Object[] items(Object list, String operation) {
        Object[] items = new Object[length(list, operation)];
        int count = 0;
        for (Object rest = list; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            items[count++] = pair.car();
        }
        return items;
    }
}
