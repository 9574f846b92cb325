package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.report.Trace;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/** Pairs, types, logic and errors. */
public final class Core {
    /** The empty list. */
    public static final Object NULL = Atom.NULL;

    /** Void. */
    public static final Object VOID = Atom.VOID;

    private Core() {}

    public static Object cons(Object car, Object cdr) {
        return new Pair(car, cdr);
    }

    public static Object car(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCar()
                : pair(value, "car").car();
    }

    public static Object cdr(Object value) {
        return value.getClass() == Pair.class
                ? ((Pair) value).plainCdr()
                : pair(value, "cdr").cdr();
    }

    private static Pair pair(Object value, String operation) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw Failure.expected(operation, "a pair", value);
    }

    /** The items in front of a list. */
    public static Object prepend(Object[] items) {
        Object list = items[items.length - 1];
        for (int i = items.length - 2; i >= 0; i--) {
            list = new Pair(items[i], list);
        }
        return list;
    }

    public static Object array(Object[] items) {
        return items;
    }

    public static Object item(Object array, @Nullable Object indexRef, long index) {
        return ((Object[]) array)[(int) Wide.unboxedBits(indexRef, index)];
    }

    /** One list's items in front of another. */
    public static Object splice(Object list, Object rest) {
        return Pair.chain(Pair.items(list, "%"), 0, rest);
    }

    public static Object requireList(Object value) {
        if (!isList(value)) {
            throw Failure.expected("%", "a list", value);
        }
        return value;
    }

    public static boolean isList(Object value) {
        return Pair.isList(value);
    }

    public static boolean isPair(Object value) {
        return value instanceof Pair;
    }

    public static boolean isBoolean(Object value) {
        return value instanceof Boolean;
    }

    public static boolean isString(Object value) {
        return value instanceof Text;
    }

    public static boolean isProcedure(@Nullable Object ref, long bits) {
        return ref instanceof Procedure;
    }

    public static boolean isInteger(@Nullable Object ref, long bits) {
        return ref == null || Numbers.isInteger(ref);
    }

    public static boolean isReal(@Nullable Object ref, long bits) {
        return ref == Wide.REAL || ref instanceof Double;
    }

    public static boolean isRational(Object value) {
        return value instanceof Rational;
    }

    public static boolean isNumber(@Nullable Object ref, long bits) {
        return ref == null || ref == Wide.REAL || ref == Wide.WHOLE || Numbers.isNumber(ref);
    }

    public static boolean requireBoolean(Object value, Object operation) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        throw Failure.expected(operation.toString(), "a boolean", value);
    }

    public static Object error(Context context, Object message) {
        if (!(message instanceof Text)) {
            throw Failure.expected("error", "a string", message);
        }
        throw context.handlers > 0 ? Failure.untraced(message.toString()) : new Failure(message.toString());
    }

    /** For a fault that the compiler has found, and put off until the program reaches it. */
    public static Object fail(Object code, Object message) {
        throw Failure.relayed(code.toString(), message.toString(), null);
    }

    /** The hint is a string, or void. */
    public static Object unbound(Object name, Object hint) {
        throw Failure.unbound(name.toString(), hint instanceof Text ? hint.toString() : null);
    }

    static Object exit(Context context, Object status) {
        // Walking the stack is slow to start, and the command line has no use for the place.
        Trace trace = context.host().policy() == Policy.OPEN ? Trace.NONE : Trace.here();
        throw new Exit((int) (Numbers.toCount(status, "exit") & 0xff), trace);
    }

    /** Calls with the items of a list, as a tail call. */
    public static @Nullable Object apply(Context context, int depth, Object callee, Object arguments) {
        Procedure procedure = Procedure.of(callee);
        if (depth < Context.TAIL_DEPTH && arguments instanceof Pair a) {
            if (!(a.cdr() instanceof Pair b)) {
                if (a.cdr() == NULL) {
                    return procedure.call1(context, depth + 1, a.car(), 0);
                }
            } else if (b.cdr() == NULL) {
                return procedure.call2(context, depth + 1, a.car(), 0, b.car(), 0);
            } else if (b.cdr() instanceof Pair c && c.cdr() == NULL) {
                return procedure.call3(context, depth + 1, a.car(), 0, b.car(), 0, c.car(), 0);
            }
        }
        return tailCall(context, depth, procedure, Pair.items(arguments, "%"));
    }

    static @Nullable Object tailCall(Context context, int depth, Procedure callee, Object[] arguments) {
        return depth < Context.TAIL_DEPTH
                ? callee.apply(context, depth + 1, arguments)
                : context.bounce(callee, arguments);
    }
}
