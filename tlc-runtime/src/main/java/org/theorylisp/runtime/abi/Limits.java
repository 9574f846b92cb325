package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;

/** The checks in code that was compiled with limits. */
public final class Limits {
    /** How many steps go by between looks at the clock and the thread. */
    private static final int STRIDE = 4096;

    private Limits() {}

    /** Counts one step: a call, a turn of a loop, or a state. */
    public static void step(Context context) {
        if (--context.stepsUntilCheck < 0) {
            check(context);
        }
    }

    /** Lets a call go on in another context with the steps and the time that it has left. */
    public static void handOver(Context from, Context to) {
        to.stepsUntilCheck = from.stepsUntilCheck;
        to.stepsGranted = from.stepsGranted;
        to.startTime = from.startTime;
    }

    private static void check(Context context) {
        Policy policy = context.host().policy();
        if (Thread.currentThread().isInterrupted()) {
            throw new Stop(RuntimeErrors.INTERRUPTED);
        }
        if (policy.nanoseconds() != Policy.ENDLESS && System.nanoTime() - context.startTime > policy.nanoseconds()) {
            throw new Stop(RuntimeErrors.TIME_LIMIT, policy.nanoseconds() / 1_000_000);
        }
        int granted = (int) Math.min(STRIDE, policy.steps() - context.stepsGranted);
        if (granted == 0) {
            throw new Stop(RuntimeErrors.STEP_LIMIT, policy.steps());
        }
        context.stepsGranted += granted;
        context.stepsUntilCheck = granted - 1;
    }
}
