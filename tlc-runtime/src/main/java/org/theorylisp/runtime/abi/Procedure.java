package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.AllocationListener;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Described;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/**
 * A procedure as a value. Arguments and results are {@link Wide}; a result may also be {@link Context#BOUNCE}. {@code
 * depth} counts the tail calls that led here. A subclass overrides the entries for the argument counts that it takes.
 */
public abstract class Procedure implements Described {
    /** The most arguments that can be passed without an array. */
    public static final int DIRECT_ARGUMENTS = 4;

    protected Procedure() {
        AllocationListener.announce(Atom.NULL, Atom.NULL);
    }

    /** Any other value gives a procedure that fails, so that the arguments are evaluated before the error. */
    public static Procedure of(Object callee) {
        return callee instanceof Procedure procedure ? procedure : NotCallable.of(callee);
    }

    /** How many values it takes inside a PN expression. */
    public abstract int prefixArity();

    /** The start of a sentence such as "`f` takes 2 arguments". */
    protected abstract String expectation();

    /** False if a call with so many arguments is sure to be refused. */
    public boolean takes(int count) {
        String sentence = expectation();
        int end = sentence.lastIndexOf(' ');
        int start = sentence.lastIndexOf(' ', end - 1) + 1;
        if (end < 0 || !Character.isDigit(sentence.charAt(start))) {
            return true;
        }
        int required = Integer.parseInt(sentence, start, end, 10);
        int to = start - " to ".length();
        if (sentence.startsWith(" to ", to)) {
            return count <= required
                    && count >= Integer.parseInt(sentence, sentence.lastIndexOf(' ', to - 1) + 1, to, 10);
        }
        return count == required || (count > required && sentence.startsWith("least ", start - "least ".length()));
    }

    /** Whether messages call it by this name. */
    public final boolean isNamed(String name) {
        return expectation().startsWith("`" + name + "` ");
    }

    @Override
    public Object[] captures() {
        return new Object[0];
    }

    public @Nullable Object call0(Context context, int depth) {
        return callMany(context, depth, new Object[0]);
    }

    public @Nullable Object call1(Context context, int depth, @Nullable Object a, long w) {
        return callMany(context, depth, new Object[] {Wide.box(a, w)});
    }

    public @Nullable Object call2(Context context, int depth, @Nullable Object a, long w, @Nullable Object b, long x) {
        return callMany(context, depth, new Object[] {Wide.box(a, w), Wide.box(b, x)});
    }

    public @Nullable Object call3(
            Context context,
            int depth,
            @Nullable Object a,
            long w,
            @Nullable Object b,
            long x,
            @Nullable Object c,
            long y) {
        return callMany(context, depth, new Object[] {Wide.box(a, w), Wide.box(b, x), Wide.box(c, y)});
    }

    public @Nullable Object call4(
            Context context,
            int depth,
            @Nullable Object a,
            long w,
            @Nullable Object b,
            long x,
            @Nullable Object c,
            long y,
            @Nullable Object d,
            long z) {
        return callMany(context, depth, new Object[] {Wide.box(a, w), Wide.box(b, x), Wide.box(c, y), Wide.box(d, z)});
    }

    /** The entry for every argument count that has no entry of its own. */
    protected @Nullable Object callMany(Context context, int depth, Object[] arguments) {
        throw new Failure(RuntimeErrors.ARGUMENT_COUNT, expectation(), arguments.length);
    }

    public final @Nullable Object apply(Context context, int depth, Object[] all) {
        return switch (all.length) {
            case 0 -> call0(context, depth);
            case 1 -> call1(context, depth, all[0], 0);
            case 2 -> call2(context, depth, all[0], 0, all[1], 0);
            case 3 -> call3(context, depth, all[0], 0, all[1], 0, all[2], 0);
            case 4 -> call4(context, depth, all[0], 0, all[1], 0, all[2], 0, all[3], 0);
            default -> callMany(context, depth, all);
        };
    }

    /** Calls from Java, and gives a plain value. */
    public final Object invoke(Context context, Object[] arguments) {
        return value(apply(context, 0, arguments), context);
    }

    static Object value(@Nullable Object result, Context context) {
        return Wide.boxResult(Context.finish(result, context), context);
    }

    protected static Object optional(Object[] arguments, int index) {
        return index < arguments.length ? arguments[index] : Atom.VOID;
    }

    protected static Object rest(Object[] arguments, int from) {
        return Pair.chain(arguments, from, Atom.NULL);
    }
}
