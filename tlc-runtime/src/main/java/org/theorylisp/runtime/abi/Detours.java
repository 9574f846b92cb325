package org.theorylisp.runtime.abi;

/**
 * Classes that compiled code names at the start of a path that it may never take, such as that for an overflow. The JIT
 * leaves out all that follows the mention of a class that is not yet loaded. By its profile alone it would keep such a
 * path wherever the code has run only a few times, as around an inner loop, and the loop's values would live on the stack.
 *
 * <p>The first run of such a path loads its class, and from then on the profile decides for all that name it. There are
 * several, so that a routine which does need large numbers spoils little for others.
 */
public final class Detours {
    private Detours() {}

    /** For routines without loops. */
    public interface Straight {}

    /** For some of the routines with loops. */
    public interface Loop1 {}

    /** For some of the routines with loops. */
    public interface Loop2 {}

    /** For some of the routines with loops. */
    public interface Loop3 {}

    /** For some of the routines with loops. */
    public interface Loop4 {}

    /** For some of the routines with loops. */
    public interface Loop5 {}
}
