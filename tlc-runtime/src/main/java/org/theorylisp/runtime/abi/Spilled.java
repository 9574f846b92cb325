package org.theorylisp.runtime.abi;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.runtime.report.Packed;

/**
 * Variables that are too many to be handed from method to method one by one. They live in arrays, each of which starts
 * with the array of the scope around it. {@code hops} counts those links.
 */
public final class Spilled {
    private Spilled() {}

    public static Object make(long length, Object outer) {
        Object[] variables = new Object[(int) length];
        variables[0] = outer;
        return variables;
    }

    public static Object outer(long hops, Object variables) {
        Object found = variables;
        for (long i = 0; i < hops; i++) {
            found = ((Object[]) found)[0];
        }
        return found;
    }

    public static Object get(long hops, long index, Object variables) {
        return ((Object[]) outer(hops, variables))[(int) index];
    }

    public static Object set(long hops, long index, Object variables, Object value) {
        ((Object[]) outer(hops, variables))[(int) index] = value;
        return value;
    }

    /** One array with the items of several, for operands that are too many to be evaluated in one method. */
    public static Object join(Object[] arrays) {
        int length = 0;
        for (Object array : arrays) {
            length += ((Object[]) array).length;
        }
        Object[] joined = new Object[length];
        int end = 0;
        for (Object array : arrays) {
            Object[] items = (Object[]) array;
            System.arraycopy(items, 0, joined, end, items.length);
            end += items.length;
        }
        return joined;
    }

    /** Each of the {@code Packed} names, followed by the item in its place. */
    public static Object[] named(String names, Object values) {
        List<Object> named = new ArrayList<>();
        for (Packed packed = new Packed(names); packed.hasMore(); ) {
            Object value = ((Object[]) values)[named.size() / 2];
            named.add(packed.string());
            named.add(value);
        }
        return named.toArray();
    }
}
