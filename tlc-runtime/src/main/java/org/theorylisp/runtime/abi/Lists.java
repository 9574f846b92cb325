package org.theorylisp.runtime.abi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
import org.theorylisp.runtime.value.Tuple;
import org.theorylisp.runtime.value.ValueSet;

/** The library's lists, dictionaries and sets. None of it recurses. */
public final class Lists {
    /** Searching a set this many times is quicker than hashing it. */
    private static final int FEW_ITEMS = 16;

    private Lists() {}

    public static long length(Object list) {
        return Pair.length(list, "length");
    }

    public static Object last(Object list) {
        Object item = null;
        Object rest = list;
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            item = pair.car();
        }
        if (item == null || rest != Atom.NULL) {
            throw Failure.expected("last", list == Atom.NULL ? "a list with an item in it" : "a list", list);
        }
        return item;
    }

    /** Gives the value, if it is a list. */
    public static Object require(Object value, Object operation) {
        if (!Pair.isList(value)) {
            throw Failure.expected(operation.toString(), "a list", value);
        }
        return value;
    }

    /** A pair after which compiled code {@link #link}s a new list, from its first item to its last. */
    public static Object front() {
        return new Pair(Atom.NULL, Atom.NULL);
    }

    public static Object link(Object last, Object item) {
        return ((Pair) last).link(item);
    }

    public static Object linked(Object front) {
        return ((Pair) front).linked();
    }

    public static Object reverse(Object list) {
        Object reversed = Atom.NULL;
        Object rest = list;
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            reversed = new Pair(pair.car(), reversed);
        }
        return ended(rest, list, "reverse", reversed);
    }

    /** Joins a list of lists, sharing the last. */
    public static Object append(Object lists) {
        Object[] parts = Pair.items(lists, "append");
        Object joined = parts.length == 0 ? Atom.NULL : join(Atom.NULL, parts[parts.length - 1]);
        for (int i = parts.length - 2; i >= 0; i--) {
            joined = join(parts[i], joined);
        }
        return joined;
    }

    /** As {@link #append}, of two lists. */
    public static Object join(Object first, Object second) {
        if (second != Atom.NULL && !(second instanceof Pair)) {
            throw Failure.expected("append", "a list", second);
        }
        Object joined = Pair.copyOnto(first, second);
        if (joined == null) {
            throw Failure.expected("append", "a list", first);
        }
        return joined;
    }

    public static Object times(Object count, Object list) {
        Object[] items = Pair.items(list, "times");
        Object repeated = Atom.NULL;
        for (long left = Numbers.toCount(Numbers.exactIfWhole(count), "times"); left > 0 && items.length > 0; left--) {
            repeated = Pair.chain(items, 0, repeated);
        }
        return repeated;
    }

    public static Object range(Object from, Object to) {
        BigInteger first = Numbers.toInteger(Numbers.exactIfWhole(from), "range");
        BigInteger end = Numbers.toInteger(Numbers.exactIfWhole(to), "range");
        Object list = Atom.NULL;
        if (Numbers.integer(first) instanceof Long start && Numbers.integer(end) instanceof Long stop) {
            for (long next = stop; next > start; next--) {
                list = new Pair(next - 1, list);
            }
            return list;
        }
        while (end.compareTo(first) > 0) {
            end = end.subtract(BigInteger.ONE);
            list = new Pair(Numbers.integer(end), list);
        }
        return list;
    }

    /** The integer that one of {@link #range}'s operands stands for. Both are {@link Wide}. */
    public static @Nullable Object rangeEnd(Context context, @Nullable Object ref, long bits) {
        Object end = ref == null
                ? null
                : Numbers.integer(Numbers.toInteger(Numbers.exactIfWhole(Wide.box(ref, bits)), "range"));
        return Wide.result(Wide.unboxedRef(end), Wide.unboxedBits(end, bits), context);
    }

    public static Object at(Object index, Object list) {
        long left = Numbers.toCount(Numbers.exactIfWhole(index), "at");
        Object rest = list;
        for (; left >= 0 && rest instanceof Pair pair; rest = pair.cdr()) {
            if (left-- == 0) {
                return pair.car();
            }
        }
        throw new Failure(RuntimeErrors.OUT_OF_RANGE, "at", "list of", Pair.length(list, "at"), Printer.brief(index));
    }

    /** As {@link #at}, with a {@link Wide} index. */
    public static Object item(@Nullable Object indexRef, long indexBits, Object list) {
        Object item = itemOrNull(indexRef, indexBits, list);
        return item != null ? item : at(Wide.box(indexRef, indexBits), list);
    }

    /** Null unless the index is a small integer at which the list has an item. */
    static @Nullable Object itemOrNull(@Nullable Object indexRef, long indexBits, Object list) {
        long index = Wide.unboxedRef(indexRef) == null ? Wide.unboxedBits(indexRef, indexBits) : -1;
        Object item = list.getClass() != Pair.class && list instanceof Tuple tuple && index == (int) index
                ? tuple.item((int) index)
                : null;
        if (item != null) {
            return item;
        }
        Object rest = list;
        for (long left = index; left > 0 && rest instanceof Pair pair; left--) {
            rest = pair.cdr();
        }
        return index >= 0 && rest instanceof Pair pair ? pair.car() : null;
    }

    public static long indexOf(Object item, Object list) {
        long index = find(item, list, "indexof");
        if (index < 0) {
            throw new Failure(RuntimeErrors.NOT_IN_LIST, Printer.brief(item));
        }
        return index;
    }

    public static boolean contains(Object list, Object item) {
        return find(item, list, "list-contains") >= 0;
    }

    private static long find(Object item, Object list, String operation) {
        long index = 0;
        Object rest = list;
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr(), index++) {
            if (Equality.equal(pair.car(), item)) {
                return index;
            }
        }
        return ended(rest, list, operation, -1L);
    }

    public static Object min(Object list) {
        return extreme(list, -1, "min");
    }

    public static Object max(Object list) {
        return extreme(list, 1, "max");
    }

    /** A step of {@link #min}: whether the least so far is above the next item. */
    public static boolean isAbove(@Nullable Object a, long x, @Nullable Object b, long y) {
        return Numbers.compare(Wide.box(a, x), Wide.box(b, y), "min") > 0;
    }

    /** A step of {@link #max}. */
    public static boolean isBelow(@Nullable Object a, long x, @Nullable Object b, long y) {
        return Numbers.compare(Wide.box(a, x), Wide.box(b, y), "max") < 0;
    }

    /** How often {@code rep} repeats. */
    public static long repetitions(Object count) {
        return Numbers.toCount(Numbers.exactIfWhole(count), "rep");
    }

    private static Object extreme(Object list, int sign, String operation) {
        Pair.length(list, operation);
        if (!(list instanceof Pair first)) {
            throw Failure.expected(operation, "a list with an item in it", list);
        }
        Object best = first.car();
        for (Object rest = list; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            best = sign * Numbers.compare(pair.car(), best, operation) > 0 ? pair.car() : best;
        }
        return best;
    }

    public static Object dictGet(Object dictionary, Object key) {
        Object rest = dictionary;
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            Pair entry = entry(pair.car(), "dict-get");
            if (Equality.equal(entry.car(), key)) {
                return entry.cdr();
            }
        }
        return ended(rest, dictionary, "dict-get", Atom.VOID);
    }

    public static Object dictPut(Object dictionary, Object key, Object value) {
        List<Object> before = new ArrayList<>();
        Object rest = dictionary;
        for (; rest != Atom.NULL && rest instanceof Pair pair; rest = pair.cdr()) {
            if (Equality.equal(entry(pair.car(), "dict-put").car(), key)) {
                return Pair.chain(before.toArray(), 0, new Pair(new Pair(key, value), pair.cdr()));
            }
            before.add(pair.car());
        }
        before.add(new Pair(key, value));
        return Pair.list(ended(rest, dictionary, "dict-put", before).toArray());
    }

    private static Pair entry(Object value, String operation) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw Failure.expected(operation, "pairs of a key and a value", value);
    }

    public static Object setPut(Object set, Object item) {
        return find(item, set, "set-put") >= 0 ? set : new Pair(item, set);
    }

    /** The first of the values is the set. */
    public static Object setPutAll(Object values) {
        Object[] items = Pair.items(Variadic.atLeastOne(values, "set-putall"), "set-putall");
        Object set = items[0];
        if (items.length <= FEW_ITEMS || !Pair.isList(set)) {
            for (int i = items.length - 1; i > 0; i--) {
                set = setPut(set, items[i]);
            }
            return set;
        }
        Object[] members = Pair.items(set, "set-putall");
        ValueSet present = new ValueSet(members, items);
        for (Object member : members) {
            present.include(member);
        }
        for (int i = items.length - 1; i > 0; i--) {
            set = present.add(items[i]) ? new Pair(items[i], set) : set;
        }
        return set;
    }

    static Object[] nonEmpty(Object list, String operation) {
        if (list == Atom.NULL) {
            throw Failure.expected(operation, "a list with an item in it", list);
        }
        return Pair.items(list, operation);
    }

    /** Gives the result if a walk along the list has ended as lists do. */
    static <T> T ended(Object end, Object list, String operation, T result) {
        if (end != Atom.NULL) {
            throw Failure.expected(operation, "a list", list);
        }
        return result;
    }
}
