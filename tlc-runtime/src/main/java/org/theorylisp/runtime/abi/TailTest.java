package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;

/** A tail call whose value has to be a boolean. */
public final class TailTest {
    private TailTest() {}

    /** Takes the arguments as a list. If the call is left pending, whoever resumes it makes the test. */
    public static Object call(Context context, int depth, Object callee, Object arguments) {
        return tested(Core.apply(context, depth, callee, arguments), context);
    }

    /** The same for one {@link Wide} argument. */
    public static Object callWithOne(Context context, int depth, Object callee, @Nullable Object a, long w) {
        return depth < Context.TAIL_DEPTH
                ? tested(Procedure.of(callee).call1(context, depth + 1, a, w), context)
                : call(context, depth, callee, Core.cons(Wide.box(a, w), Core.NULL));
    }

    public static Object callWithTwo(
            Context context, int depth, Object callee, @Nullable Object a, long w, @Nullable Object b, long x) {
        return depth < Context.TAIL_DEPTH
                ? tested(Procedure.of(callee).call2(context, depth + 1, a, w, b, x), context)
                : call(context, depth, callee, Core.cons(Wide.box(a, w), Core.cons(Wide.box(b, x), Core.NULL)));
    }

    private static Object tested(@Nullable Object result, Context context) {
        if (result == Boolean.TRUE || result == Boolean.FALSE) {
            return result;
        }
        if (result == Context.BOUNCE) {
            context.pendingIsTest = true;
            return result;
        }
        return Wide.isTrue(Wide.boxResult(result, context));
    }
}
