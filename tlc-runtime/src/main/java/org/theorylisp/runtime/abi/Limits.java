package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;

/** The checks in code that was compiled with limits. */
public final class Limits {
    /** How many steps go by between looks at the clock and the thread. */
    private static final int STRIDE = 4096;

    /** The same for steps that are taken many at once: some milliseconds of a table's or a window cache's. */
    static final long BULK = 1 << 22;

    private Limits() {}

    /** Counts one step: a call, a turn of a loop, or a state. */
    public static void step(Context context) {
        if (--context.stepsUntilCheck < 0) {
            check(context);
        }
    }

    /** Makes the scans, tables and window cache of a machine that runs on the tapes count against the limits. */
    public static void meter(Context context, Object tapes) {
        Meter meter = meterOf(context);
        for (Tape tape : (Tape[]) tapes) {
            tape.meter = meter;
        }
    }

    public static Meter meterOf(Context context) {
        if (context.allowance == null) {
            context.allowance = new Allowance(context);
        }
        return context.allowance;
    }

    /** Lets a call go on in another context with the steps and the time that it has left. */
    public static void handOver(Context from, Context to) {
        takeBack(from);
        takeBack(to);
        to.stepsGranted = from.stepsGranted;
        to.startTime = from.startTime;
    }

    /** Counts steps that have been taken outside any grant, and gives how many the call has left: at least those needed. */
    static long charge(Context context, long steps, int needed) {
        context.stepsGranted += steps;
        long left = stepsLeft(context);
        if (left < needed) {
            throw new Stop(RuntimeErrors.STEP_LIMIT, context.host().policy().steps());
        }
        return left;
    }

    private static void check(Context context) {
        long left = charge(context, 0, 1);
        int granted = (int) Math.min(STRIDE, left);
        context.stepsGranted += granted;
        context.stepsUntilCheck = granted - 1;
        if (context.allowance instanceof Allowance allowance) {
            allowance.fuel = allowance.grant(left - granted, 0);
        }
    }

    /** Looks at the thread and the clock, and ends the grants. */
    private static long stepsLeft(Context context) {
        Policy policy = context.host().policy();
        if (Thread.currentThread().isInterrupted()) {
            throw new Stop(RuntimeErrors.INTERRUPTED);
        }
        if (policy.nanoseconds() != Policy.ENDLESS && System.nanoTime() - context.startTime > policy.nanoseconds()) {
            throw new Stop(RuntimeErrors.TIME_LIMIT, policy.nanoseconds() / 1_000_000);
        }
        takeBack(context);
        return policy.steps() - context.stepsGranted;
    }

    private static void takeBack(Context context) {
        context.stepsGranted -= Math.max(0, context.stepsUntilCheck);
        context.stepsUntilCheck = 0;
        if (context.allowance != null) {
            context.stepsGranted -= context.allowance.fuel;
            context.allowance.fuel = 0;
        }
    }

    /** A second grant beside the context's own, for steps that are taken many at once. Both come out of one limit. */
    private static final class Allowance extends Meter {
        private final Context context;

        /** Whether the last grant took all that was left, so that asking for more is in vain. */
        private boolean isLast;

        Allowance(Context context) {
            this.context = context;
        }

        long grant(long left, long wanted) {
            long granted = Math.min(left, wanted + BULK);
            isLast = granted == left;
            context.stepsGranted += granted;
            return granted;
        }

        @Override
        protected long pause(String state) {
            return grant(charge(context, 0, 1), 0);
        }

        @Override
        void topUp(long wanted) {
            if (!isLast) {
                fuel = grant(stepsLeft(context), wanted);
            }
        }
    }
}
