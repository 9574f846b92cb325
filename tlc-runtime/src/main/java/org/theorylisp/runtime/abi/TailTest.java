package org.theorylisp.runtime.abi;

/** A tail call whose value has to be a boolean. */
public final class TailTest {
    private TailTest() {}

    /** Takes the arguments as a list. If the call is left pending, whoever resumes it makes the test. */
    public static Object call(Context context, int depth, Object callee, Object arguments) {
        Object result = Core.apply(context, depth, callee, arguments);
        if (result == Context.BOUNCE) {
            context.pendingIsTest = true;
            return result;
        }
        return Wide.isTrue(Wide.boxResult(result, context));
    }
}
