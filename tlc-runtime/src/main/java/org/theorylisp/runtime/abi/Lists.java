package org.theorylisp.runtime.abi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;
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
        Object[] items = nonEmpty(list, "last");
        return items[items.length - 1];
    }

    public static Object reverse(Object list) {
        Object reversed = Atom.NULL;
        Object rest = list;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            reversed = new Pair(pair.car, reversed);
        }
        return ended(rest, list, "reverse", reversed);
    }

    /** Joins a list of lists, sharing the last. */
    public static Object append(Object lists) {
        Object[] parts = Pair.items(lists, "append");
        Object joined = parts.length == 0 ? Atom.NULL : parts[parts.length - 1];
        if (joined != Atom.NULL && !(joined instanceof Pair)) {
            throw Failure.expected("append", "a list", joined);
        }
        for (int i = parts.length - 2; i >= 0; i--) {
            joined = Pair.chain(Pair.items(parts[i], "append"), 0, joined);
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

    public static Object at(Object index, Object list) {
        long left = Numbers.toCount(Numbers.exactIfWhole(index), "at");
        Object rest = list;
        for (; left >= 0 && rest instanceof Pair pair; rest = pair.cdr()) {
            if (left-- == 0) {
                return pair.car;
            }
        }
        throw new Failure(RuntimeErrors.OUT_OF_RANGE, "at", "list of", Pair.length(list, "at"), Printer.brief(index));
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
        for (; rest instanceof Pair pair; rest = pair.cdr(), index++) {
            if (Equality.equal(pair.car, item)) {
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

    private static Object extreme(Object list, int sign, String operation) {
        Object[] items = nonEmpty(list, operation);
        Object best = items[0];
        for (Object item : items) {
            best = sign * Numbers.compare(item, best, operation) > 0 ? item : best;
        }
        return best;
    }

    public static Object dictGet(Object dictionary, Object key) {
        Object rest = dictionary;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            Pair entry = entry(pair.car, "dict-get");
            if (Equality.equal(entry.car, key)) {
                return entry.cdr();
            }
        }
        return ended(rest, dictionary, "dict-get", Atom.VOID);
    }

    public static Object dictPut(Object dictionary, Object key, Object value) {
        List<Object> before = new ArrayList<>();
        Object rest = dictionary;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            if (Equality.equal(entry(pair.car, "dict-put").car, key)) {
                return Pair.chain(before.toArray(), 0, new Pair(new Pair(key, value), pair.cdr()));
            }
            before.add(pair.car);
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
