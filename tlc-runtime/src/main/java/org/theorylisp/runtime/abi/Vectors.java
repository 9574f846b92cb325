package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** The procedures on vectors. An operand that may be left out is then void. */
public final class Vectors {
    private static final int LONGEST = Integer.MAX_VALUE - 16;

    private Vectors() {}

    public static boolean isVector(Object value) {
        return value instanceof Vector;
    }

    public static Object make(Object count, @Nullable Object fill, long bits) {
        return new Vector(lengthOf(count), fill, bits);
    }

    /** As {@link #make}. */
    public static Object makeForReals(Object count, @Nullable Object fill, long bits) {
        return Vector.forReals(lengthOf(count), Wide.unboxedRef(fill), Wide.unboxedBits(fill, bits));
    }

    private static int lengthOf(Object count) {
        long length = Numbers.toCount(Numbers.exactIfWhole(count), "make-vector");
        if (length < 0 || length > LONGEST) {
            throw Failure.expected("make-vector", "a length from 0 to " + LONGEST, count);
        }
        return (int) length;
    }

    public static Object ofList(Object items) {
        return new Vector(Pair.items(items, "list->vector"));
    }

    public static Object toList(Object vector) {
        Vector items = of(vector, "vector->list");
        Object list = Atom.NULL;
        for (int i = items.length() - 1; i >= 0; i--) {
            list = new Pair(items.item(i), list);
        }
        return list;
    }

    /** As {@link #length}, in the name of another operation. */
    public static long count(Object vector, Object operation) {
        return vector instanceof Vector items
                ? items.length()
                : of(vector, operation.toString()).length();
    }

    public static long length(Object vector) {
        return of(vector, "vector-length").length();
    }

    public static @Nullable Object get(Context context, Object vector, @Nullable Object indexRef, long index) {
        Vector items = of(vector, "vector-ref");
        return items.get(index(items, indexRef, index, "vector-ref"), context);
    }

    /** For compiled code to index. It is empty unless the value is a vector that holds its items so. */
    public static long[] integers(Object value) {
        return value instanceof Vector vector ? vector.integers : Vector.NO_INTEGERS;
    }

    /** As {@link #integers}, but a nan in it stands for something else, and none may be stored. */
    public static double[] reals(Object value) {
        return value instanceof Vector vector ? vector.reals : Vector.NO_REALS;
    }

    /** Whether a nan among {@link #reals} stands for an integer. */
    public static boolean standsForInteger(double nan) {
        return Vector.isInteger(Double.doubleToRawLongBits(nan));
    }

    /** The integer for which it stands. */
    public static long integerIn(double nan) {
        return Vector.payload(Double.doubleToRawLongBits(nan));
    }

    /** The nan that stands for an integer of 32 bits. */
    public static double nanFor(long integer) {
        return Vector.nanFor(integer);
    }

    /** As {@link #integers}. */
    public static boolean[] truths(Object value) {
        return value instanceof Vector vector ? vector.truths : Vector.NO_TRUTHS;
    }

    /** As {@link #integers}. */
    public static Object[] objects(Object value) {
        return value instanceof Vector vector ? vector.objects : Vector.NO_OBJECTS;
    }

    /** As {@link #get}, for Java. */
    public static Object item(Object vector, long index) {
        Vector items = of(vector, "vector-ref");
        return items.item(index(items, null, index, "vector-ref"));
    }

    public static void set(Object vector, @Nullable Object indexRef, long index, @Nullable Object ref, long bits) {
        Vector items = of(vector, "vector-set!");
        items.set(index(items, indexRef, index, "vector-set!"), ref, bits);
    }

    public static void fill(Object vector, @Nullable Object ref, long bits) {
        Vector items = of(vector, "vector-fill!");
        for (int i = 0; i < items.length(); i++) {
            items.set(i, ref, bits);
        }
    }

    public static Object copy(Context context, Object vector, Object from, Object to) {
        Vector items = of(vector, "vector-copy");
        long start = from == Atom.VOID ? 0 : Numbers.toCount(Numbers.exactIfWhole(from), "vector-copy");
        long end = to == Atom.VOID ? items.length() : Numbers.toCount(Numbers.exactIfWhole(to), "vector-copy");
        if (start < 0 || start > end || end > items.length()) {
            throw new Failure(RuntimeErrors.NO_SUCH_ITEMS, items.length(), start, end);
        }
        Vector copy = new Vector((int) (end - start), start == end ? Atom.VOID : items.item((int) start), 0);
        for (int i = 1; i < copy.length(); i++) {
            copy.set(i, items.get((int) start + i, context), context.bits);
        }
        return copy;
    }

    public static Object map(Context context, Object function, Object vector) {
        Vector items = of(vector, "vector-map");
        Vector results = null;
        for (int i = 0; i < items.length(); i++) {
            Object result = call(context, function, items, i);
            if (results == null) {
                results = new Vector(items.length(), result, context.bits);
            } else {
                results.set(i, result, context.bits);
            }
        }
        return results == null ? new Vector(0, Atom.VOID, 0) : results;
    }

    public static void forEach(Context context, Object function, Object vector) {
        Vector items = of(vector, "vector-for-each");
        for (int i = 0; i < items.length(); i++) {
            call(context, function, items, i);
        }
    }

    private static @Nullable Object call(Context context, Object function, Vector items, int index) {
        Object item = items.get(index, context);
        return Context.finish(Procedure.of(function).call1(context, 0, item, context.bits), context);
    }

    private static Vector of(Object value, String operation) {
        if (value instanceof Vector vector) {
            return vector;
        }
        throw Failure.expected(operation, "a vector", value);
    }

    private static int index(Vector items, @Nullable Object ref, long bits, String operation) {
        return ref == null && bits >= 0 && bits < items.length()
                ? (int) bits
                : otherIndex(items, Wide.box(ref, bits), operation);
    }

    private static int otherIndex(Vector items, Object number, String operation) {
        long index = Numbers.toCount(Numbers.exactIfWhole(number), operation);
        if (index < 0 || index >= items.length()) {
            throw new Failure(
                    RuntimeErrors.OUT_OF_RANGE, operation, "vector of length", items.length(), Printer.brief(number));
        }
        return (int) index;
    }
}
