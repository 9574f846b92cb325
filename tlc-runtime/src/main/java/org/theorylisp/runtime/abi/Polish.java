package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Pair;

/** PN expressions whose items turn out to be procedures only at run time. */
public final class Polish {
    private Polish() {}

    /** Binds {@code nargs}, {@code $1} and the rest in the current frame, as far as any code mentions them. */
    public static void bindArguments(Context context, Object arguments) {
        int count = 0;
        for (Object rest = arguments; rest instanceof Pair pair; rest = pair.cdr()) {
            bind(context, context.instance().argumentSlot(++count), pair.car());
        }
        bind(context, context.instance().argumentSlot(0), (long) count);
    }

    private static void bind(Context context, int slot, Object value) {
        if (slot >= 0) {
            context.bind(slot).set(value, 0);
        }
    }

    /** The arguments that {@link #bindArguments} was given, as {@code set!} has left them. */
    public static Object current(Context context, Object arguments) {
        Object[] values = Pair.items(arguments, "PN expression");
        for (int i = 0; i < values.length; i++) {
            int slot = context.instance().argumentSlot(i + 1);
            Object bound = slot < 0 ? null : context.binding(slot).value();
            values[i] = bound == null ? values[i] : bound;
        }
        return Pair.list(values);
    }

    /** The first {@code count} of the leading arguments, then the rest. */
    public static Object arguments(Object count, Object leading, Object rest) {
        Object[] items = Pair.items(leading, "arguments");
        return Pair.chain(Arrays.copyOf(items, (int) Math.min(items.length, (Long) count)), 0, rest);
    }

    /** Reduces the items from the right, taking missing operands from the arguments. */
    public static @Nullable Object reduce(Context context, int depth, Object itemList, Object arguments) {
        return reduce(context, depth, itemList, arguments, false);
    }

    /** As {@link #reduce}, where the arguments are bound and an item may assign them. */
    public static @Nullable Object reduceBound(Context context, int depth, Object itemList, Object arguments) {
        return reduce(context, depth, itemList, arguments, true);
    }

    private static @Nullable Object reduce(
            Context context, int depth, Object itemList, Object arguments, boolean bound) {
        Object[] items = Pair.items(itemList, "PN expression");
        int top = items.length; // The stack grows down over the items that have been used.
        for (int i = items.length - 1; i >= 0; i--) {
            Object value = items[i];
            if (value instanceof Procedure procedure) {
                boolean inserts = procedure.prefixArity() > items.length - top;
                Object[] operands =
                        operands(procedure, items, top, bound && inserts ? current(context, arguments) : arguments);
                top = Math.min(items.length, top + operands.length);
                if (i == 0 && top == items.length) {
                    return Core.tailCall(context, depth, procedure, operands);
                }
                value = procedure.invoke(context, operands);
            }
            items[--top] = value;
        }
        return top == items.length - 1 ? items[top] : multipleValues();
    }

    /** The list of a procedure's operands, once those that are missing have been taken from the arguments. */
    public static Object insert(Object procedure, Object given, Object arguments) {
        return Pair.list(operands((Procedure) procedure, Pair.items(given, "PN expression"), 0, arguments));
    }

    private static Object[] operands(Procedure procedure, Object[] stack, int top, Object arguments) {
        int missing = Math.max(0, procedure.prefixArity() - (stack.length - top));
        if (missing > Pair.length(arguments, "PN expression")) {
            tooFewArguments();
        }
        Object[] operands = new Object[procedure.prefixArity()];
        Object rest = arguments;
        for (int i = 0; i < missing; i++) {
            operands[i] = ((Pair) rest).car();
            rest = ((Pair) rest).cdr();
        }
        System.arraycopy(stack, top, operands, missing, operands.length - missing);
        return operands;
    }

    public static Object tooFewArguments() {
        throw new Failure(RuntimeErrors.PN_ARGUMENTS);
    }

    public static Object multipleValues() {
        throw new Failure(RuntimeErrors.PN_VALUES);
    }
}
