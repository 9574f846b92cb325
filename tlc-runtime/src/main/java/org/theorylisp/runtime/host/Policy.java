package org.theorylisp.runtime.host;

import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Failure;

/**
 * What a host lets a program do.
 *
 * @param files whether it may read them
 * @param steps how many one call may take
 * @param nanoseconds how long one call may take
 */
public record Policy(
        boolean system, boolean files, boolean input, long steps, long nanoseconds, Actions actions, Access access) {
    /** No limit. */
    public static final long ENDLESS = Long.MAX_VALUE;

    /** As on the command line. */
    public static final Policy OPEN =
            new Policy(true, true, true, ENDLESS, ENDLESS, new Actions(), new Access(true, true, true));

    /** Whether a program may write files, read environment variables, and write to standard error. */
    public record Access(boolean writing, boolean variables, boolean errors) {}

    /** With no leave to write files or to read environment variables. */
    public Policy(boolean system, boolean files, boolean input, long steps, long nanoseconds, Actions actions) {
        this(system, files, input, steps, nanoseconds, actions, new Access(false, false, true));
    }

    public Policy withActions(Actions others) {
        return new Policy(system, files, input, steps, nanoseconds, others, access);
    }

    /** What {@code >>} calls. As it stands it has none. */
    public static class Actions {
        private static final String[] ARITHMETIC = {"+", "-", "*", "/", "div", "mod", "<", ">", "<=", ">=", "==", "!="};

        private static final int UNKNOWN = 0;
        private static final int NATIVE = 1;
        private static final int REPLACED = 2;

        /** A race only repeats the work. */
        private int arithmetic = UNKNOWN;

        public Actions() {}

        /** Whether {@link #perform} answers to the name, in place of any native action of Muon's. It never changes. */
        public boolean has(String name) {
            return false;
        }

        /** Whether Muon's arithmetic has to come here, instead of being done in line. */
        public final boolean replacesArithmetic() {
            if (arithmetic == UNKNOWN) {
                boolean any = false;
                for (String name : ARITHMETIC) {
                    any |= has(name);
                }
                arithmetic = any ? REPLACED : NATIVE;
            }
            return arithmetic == REPLACED;
        }

        public Object perform(String name, Object[] arguments) {
            throw new Failure(RuntimeErrors.NO_SUCH_ACTION, name);
        }

        /** Is called in place of a shell command that the policy does not allow, and gives its status. */
        public int insteadOfSystem() {
            throw new Failure(RuntimeErrors.SYSTEM_FORBIDDEN);
        }
    }
}
