package org.theorylisp.runtime.value;

/**
 * Is told of each new pair and procedure. Until the one subclass, {@link LiveSizeEstimator}, is loaded, the JIT compiles that to
 * nothing, and loading it discards such code. Reading a volatile flag instead would slow list work by a tenth.
 */
public class AllocationListener {
    static AllocationListener listener = new AllocationListener();

    AllocationListener() {}

    /** Takes the parts of the new value. */
    public static void announce(Object first, Object second) {
        listener.allocated(first, second);
    }

    void allocated(Object first, Object second) {}
}
