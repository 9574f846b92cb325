package org.theorylisp.compiler.machine.simulate;

import java.math.BigInteger;
import java.util.List;
import org.theorylisp.runtime.abi.Tape;

/** Looks at a run after the steps of its choice, and always before the first and after the last. */
public interface Watcher {
    /**
     * Gives the next step that it wants to see.
     *
     * @param state the one that the machine is in; after a step that ends the run, the verdict
     */
    long see(long step, String state, List<Tape> tapes);

    /** Plain steps are waiting, while faster methods have come so far. */
    default void skipped(BigInteger steps) {}

    /** The run is over, perhaps by an error. */
    default void end() {}
}
