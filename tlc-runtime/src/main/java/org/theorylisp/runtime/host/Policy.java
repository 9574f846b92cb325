package org.theorylisp.runtime.host;

import org.theorylisp.runtime.value.Failure;

/**
 * What a host lets a program do.
 *
 * @param steps how many one call may take
 * @param nanoseconds how long one call may take
 */
public record Policy(boolean system, boolean files, boolean input, long steps, long nanoseconds, Actions actions) {
    /** No limit. */
    public static final long ENDLESS = Long.MAX_VALUE;

    /** As on the command line. */
    public static final Policy OPEN = new Policy(true, true, true, ENDLESS, ENDLESS, new Actions());

    /** What {@code >>} calls. As it stands it has none. */
    public static class Actions {
        public Actions() {}

        public Object perform(String name, Object[] arguments) {
            throw new Failure("the host has no action `" + name + "`");
        }
    }
}
