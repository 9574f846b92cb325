package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** The procedures on lists that come from R7RS. Those that take several lists stop at the end of the shortest. */
public final class ListLibrary {
    private ListLibrary() {}

    public static Object item(Object list, Object index) {
        if (skip(list, index, "list-ref") instanceof Pair pair) {
            return pair.car();
        }
        throw outOfRange(list, index, "list-ref");
    }

    /** As {@link #item}, with a {@link Wide} index first. */
    public static Object itemAt(@Nullable Object indexRef, long indexBits, Object list) {
        Object item = Lists.itemOrNull(indexRef, indexBits, list);
        return item != null ? item : item(list, Wide.box(indexRef, indexBits));
    }

    public static Object tail(Object list, Object count) {
        return skip(list, count, "list-tail");
    }

    private static Object skip(Object list, Object count, String operation) {
        long left = Numbers.toCount(Numbers.exactIfWhole(count), operation);
        Object rest = list;
        for (; left > 0 && rest instanceof Pair pair; left--) {
            rest = pair.cdr();
        }
        if (left != 0) {
            throw outOfRange(list, count, operation);
        }
        return rest;
    }

    private static Failure outOfRange(Object list, Object index, String operation) {
        return new Failure(
                RuntimeErrors.OUT_OF_RANGE, operation, "list of", Pair.length(list, operation), Printer.brief(index));
    }

    public static Object assoc(Object key, Object list) {
        Object rest = list;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            if (Equality.equal(key, entry(pair.car(), "assoc").car())) {
                return pair.car();
            }
        }
        return Lists.ended(rest, list, "assoc", false);
    }

    public static Object member(Object item, Object list) {
        Object rest = list;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            if (Equality.equal(item, pair.car())) {
                return pair;
            }
        }
        return Lists.ended(rest, list, "member", false);
    }

    static Pair entry(Object value, String operation) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw Failure.expected(operation, "pairs of a key and a value", value);
    }

    /** Only what can change has an identity. */
    public static boolean isSame(Object a, Object b) {
        return a == b || (!(a instanceof Container) && Equality.equal(a, b));
    }

    /** The arguments that {@code apply} passes: those of the list, with the items of the last in its place. */
    public static Object spread(Object arguments) {
        Object[] given = Pair.items(arguments, "apply");
        Object last = given[given.length - 1];
        return Pair.chain(Arrays.copyOf(given, given.length - 1), 0, requireList(last, "apply"));
    }

    /** The operation's name is a string of either kind. */
    public static Object requireList(Object value, Object operation) {
        if (!Pair.isList(value)) {
            throw Failure.expected(operation.toString(), "a list", value);
        }
        return value;
    }

    public static Object map(Context context, Object function, Object first, Object others) {
        if (others == Atom.NULL) {
            return HigherOrder.map(context, function, first);
        }
        Object[] lists = lists(first, others, "map");
        Object results = Atom.NULL;
        for (Object[] items = take(lists); items != null; items = take(lists)) {
            results = new Pair(Procedure.of(function).invoke(context, items), results);
        }
        return Lists.reverse(results);
    }

    public static void forEach(Context context, Object function, Object first, Object others) {
        Object[] lists = lists(first, others, "for-each");
        for (Object[] items = take(lists); items != null; items = take(lists)) {
            Procedure.of(function).invoke(context, items);
        }
    }

    private static Object[] lists(Object first, Object others, String operation) {
        Object[] lists = Pair.items(new Pair(first, others), operation);
        for (Object list : lists) {
            requireList(list, operation);
        }
        return lists;
    }

    /** Takes the first item off each list; null if one has ended. */
    private static Object @Nullable [] take(Object[] lists) {
        Object[] items = new Object[lists.length];
        for (int i = 0; i < lists.length; i++) {
            if (!(lists[i] instanceof Pair pair)) {
                return null;
            }
            items[i] = pair.car();
            lists[i] = pair.cdr();
        }
        return items;
    }
}
