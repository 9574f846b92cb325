package org.theorylisp.runtime.abi.actinide;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Procedure;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.actinide.MutableVector;
import org.theorylisp.runtime.actinide.Notation;
import org.theorylisp.runtime.actinide.Several;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Text;

/** Lists and vectors. */
public final class Sequences {
    private Sequences() {}

    public static Object head(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCar()
                : pair(value, "head").car();
    }

    public static Object tail(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCdr()
                : pair(value, "tail").cdr();
    }

    public static Object uncons(Object value) {
        Pair pair = pair(value, "uncons");
        return Several.ofList(new Pair(pair.car(), new Pair(pair.cdr(), Atom.NULL)));
    }

    public static Object append(Object lists) {
        Object[] parts = items(lists, "append");
        Object joined = parts.length == 0 ? Atom.NULL : parts[parts.length - 1];
        for (int i = parts.length - 2; i >= 0; i--) {
            joined = join(parts[i], joined);
        }
        return joined;
    }

    /** As {@link #append}, of two. */
    public static Object join(Object first, Object second) {
        Object joined = Pair.copyOnto(first, second);
        if (joined == null) {
            throw Notation.expected("append", "a list", first);
        }
        return joined;
    }

    public static Object requireProcedure(Object value, Object operation) {
        return value instanceof Procedure ? value : procedure(value, operation.toString());
    }

    public static Object requireList(Object value, Object operation) {
        if (!Pair.isList(value)) {
            throw Notation.expected(operation.toString(), "a list", value);
        }
        return value;
    }

    public static Object requireItems(Object value, Object operation) {
        if (value == Atom.NULL) {
            throw Notation.expected(operation.toString(), "a list with an item in it", value);
        }
        return requireList(value, operation);
    }

    /** Takes a list. */
    public static Object firstToReduce(Object list) {
        return ((Pair) (list instanceof Pair ? list : requireItems(list, "reduce"))).car();
    }

    /** As {@link #vectorAdd} of one item. */
    public static Object vectorPush(Object vector, @Nullable Object ref, long bits) {
        MutableVector items = contents(vector, "vector-add");
        store(items, items.extend(), ref, bits);
        return vector;
    }

    public static long length(Object value) {
        if (value instanceof Text text) {
            return text.length();
        }
        int length = 0;
        Object rest = value;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            length++;
        }
        if (rest != Atom.NULL) {
            throw Notation.expected("length", "a list or a string", value);
        }
        return length;
    }

    public static Object map(Context context, Object function, Object list) {
        Procedure procedure = procedure(function, "map");
        Object[] items = items(list, "map");
        for (int i = 0; i < items.length; i++) {
            items[i] = single(procedure.call1(context, 0, items[i], 0), context, "`map`");
        }
        return Pair.list(items);
    }

    public static Object filter(Context context, Object function, Object list) {
        Procedure procedure = procedure(function, "filter");
        Object[] items = items(list, "filter");
        int kept = 0;
        for (Object item : items) {
            if (Kinds.isTrue(single(procedure.call1(context, 0, item, 0), context, "`filter`"), 0)) {
                items[kept++] = item;
            }
        }
        return Pair.list(Arrays.copyOf(items, kept));
    }

    public static Object reduce(Context context, Object function, Object list) {
        Procedure procedure = procedure(function, "reduce");
        Object[] items = items(list, "reduce");
        if (items.length == 0) {
            throw Notation.expected("reduce", "a list with an item in it", list);
        }
        Object result = items[0];
        for (int i = 1; i < items.length; i++) {
            result = single(procedure.call2(context, 0, result, 0, items[i], 0), context, "`reduce`");
        }
        return result;
    }

    public static Object listToVector(Object list) {
        return new MutableVector(items(list, "list-to-vector"));
    }

    public static Object vectorOf(Object[] items) {
        return new MutableVector(items);
    }

    public static Object vectorToList(Object vector) {
        MutableVector items = contents(vector, "vector-to-list");
        Object list = Atom.NULL;
        for (int i = items.size() - 1; i >= 0; i--) {
            list = new Pair(items.get(i), list);
        }
        return list;
    }

    public static long vectorLength(Object vector) {
        return contents(vector, "vector-length").size();
    }

    public static Object vectorGet(Object vector, @Nullable Object indexRef, long indexBits) {
        MutableVector items = contents(vector, "vector-get");
        return items.get(index(items, indexRef, indexBits, "vector-get"));
    }

    /** As {@link #vectorGet}, with a wide result. */
    public static @Nullable Object vectorLoad(
            Context context, Object vector, @Nullable Object indexRef, long indexBits) {
        MutableVector items = contents(vector, "vector-get");
        int index = index(items, indexRef, indexBits, "vector-get");
        return items.holdsIntegers() ? Wide.result(null, items.integer(index), context) : items.get(index);
    }

    /** For compiled code to index below {@link #itemCount}. It is empty unless the value is a vector that holds its items so. */
    public static int[] integers(Object value) {
        return value instanceof MutableVector vector ? vector.integers() : MutableVector.NO_INTEGERS;
    }

    /** As {@link #integers}. */
    public static Object[] objects(Object value) {
        return value instanceof MutableVector vector ? vector.objects() : MutableVector.NO_OBJECTS;
    }

    /** Of a vector, whose arrays have room for more. */
    public static int itemCount(Object vector) {
        return ((MutableVector) vector).size();
    }

    public static Object vectorSet(Object vector, @Nullable Object indexRef, long indexBits, Object value) {
        return vectorStore(vector, indexRef, indexBits, value, 0);
    }

    /** As {@link #vectorSet}, with a wide value. */
    public static Object vectorStore(
            Object vector, @Nullable Object indexRef, long indexBits, @Nullable Object ref, long bits) {
        MutableVector items = contents(vector, "vector-set");
        store(items, index(items, indexRef, indexBits, "vector-set"), ref, bits);
        return vector;
    }

    private static void store(MutableVector items, int index, @Nullable Object ref, long bits) {
        if (ref == null) {
            items.setInteger(index, bits);
        } else {
            items.set(index, ref);
        }
    }

    /** The first of the values is the vector. */
    public static Object vectorAdd(Object values) {
        Pair first = (Pair) values;
        MutableVector items = contents(first.car(), "vector-add");
        for (Object rest = first.cdr(); rest instanceof Pair pair; rest = pair.cdr()) {
            items.set(items.extend(), pair.car());
        }
        return first.car();
    }

    private static int index(MutableVector items, @Nullable Object ref, long bits, String operation) {
        long index = ref == null ? bits : ref instanceof Long boxed ? boxed : -1;
        if (index >= 0 && index < items.size()) {
            return (int) index;
        }
        throw badIndex(items, Wide.box(ref, bits), operation);
    }

    private static Failure badIndex(MutableVector items, Object given, String operation) {
        return Numbers.isInteger(given)
                ? new Failure(RuntimeErrors.OUT_OF_RANGE, operation, "vector of size", items.size(), given)
                : Notation.expected(operation, "an integer", given);
    }

    private static Object single(@Nullable Object result, Context context, String user) {
        return Several.single(Wide.boxResult(Context.finish(result, context), context), user);
    }

    private static Pair pair(Object value, String operation) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw Notation.expected(operation, "a pair", value);
    }

    private static Procedure procedure(Object value, String operation) {
        if (value instanceof Procedure procedure) {
            return procedure;
        }
        throw Notation.expected(operation, "a procedure", value);
    }

    private static Object[] items(Object list, String operation) {
        if (!Pair.isList(list)) {
            throw Notation.expected(operation, "a list", list);
        }
        return Pair.items(list, operation);
    }

    private static MutableVector contents(Object value, String operation) {
        if (value instanceof MutableVector vector) {
            return vector;
        }
        throw Notation.expected(operation, "a vector", value);
    }
}
