package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Printer;

/** The library procedures that call a procedure of the program. */
public final class HigherOrder {
    private HigherOrder() {}

    /** For a transition's test that is no procedure. */
    public static Object refuseTest(Object value) {
        throw new Failure(RuntimeErrors.NOT_A_TEST, Printer.brief(value));
    }

    public static Object map(Context context, Object function, Object list) {
        Object[] items = Pair.items(list, "map");
        for (int i = 0; i < items.length; i++) {
            items[i] = Procedure.value(Procedure.of(function).call1(context, 0, items[i], 0), context);
        }
        return Pair.list(items);
    }

    public static Object filter(Context context, Object test, Object list) {
        Object[] items = Pair.items(list, "filter");
        int kept = 0;
        for (Object item : items) {
            if (Wide.isTrue(Procedure.value(Procedure.of(test).call1(context, 0, item, 0), context))) {
                items[kept++] = item;
            }
        }
        return Pair.list(Arrays.copyOf(items, kept));
    }

    public static Object reduce(Context context, Object function, Object list) {
        Object[] items = Lists.nonEmpty(list, "reduce");
        Object result = items[items.length - 1];
        for (int i = items.length - 2; i >= 0; i--) {
            result = Context.finish(
                    Procedure.of(function).call2(context, 0, items[i], 0, result, context.bits), context);
        }
        return Wide.boxResult(result, context);
    }

    public static Object fold(Context context, Object function, Object seed, Object list) {
        Object result = seed;
        Object rest = list;
        for (; rest instanceof Pair pair; rest = pair.cdr()) {
            result = Context.finish(
                    Procedure.of(function).call2(context, 0, result, context.bits, pair.car(), 0), context);
        }
        return Lists.ended(rest, list, "fold", Wide.boxResult(result, context));
    }

    public static Object repeat(Context context, Object count, Object function, Object seed) {
        Object result = seed;
        for (long left = Numbers.toCount(Numbers.exactIfWhole(count), "rep"); left > 0; left--) {
            result = Context.finish(Procedure.of(function).call1(context, 0, result, context.bits), context);
        }
        return Wide.boxResult(result, context);
    }

    /** A merge sort of our own: the JDK's rejects an inconsistent order, and would have to ask twice a pair. */
    public static Object sort(Context context, Object less, Object list) {
        Object[] from = Pair.items(list, "sort");
        Object[] to = new Object[from.length];
        for (int run = 1; run < from.length; run *= 2) {
            for (int start = 0; start < from.length; start += 2 * run) {
                merge(context, Procedure.of(less), from, to, start, run);
            }
            Object[] merged = to;
            to = from;
            from = merged;
        }
        return Pair.list(from);
    }

    private static void merge(Context context, Procedure less, Object[] from, Object[] to, int start, int run) {
        int middle = Math.min(start + run, from.length);
        int end = Math.min(middle + run, from.length);
        int left = start;
        int right = middle;
        int next = start;
        while (left < middle && right < end) {
            boolean overtakes =
                    Wide.isTrue(Procedure.value(less.call2(context, 0, from[right], 0, from[left], 0), context));
            to[next++] = overtakes ? from[right++] : from[left++];
        }
        System.arraycopy(from, left, to, next, middle - left);
        System.arraycopy(from, right, to, next + middle - left, end - right);
    }
}
