package org.theorylisp.compiler.machine.table;

import java.util.Locale;

/** How a run is known never to end. */
public enum Proof {
    /** The whole configuration comes again. */
    CYCLER,
    /** All that the head can still reach comes again, further along the tape. */
    TRANSLATED_CYCLER,
    /** Nothing leads to an entry that ends the run. */
    NO_WAY_TO_HALT,
    /** A set of the head's surroundings holds the start, is closed under steps, and has no end in it. */
    CLOSED_SET,
    /** A chain step sets out across the endless blanks. */
    ENDLESS_CHAIN_STEP,
    /** A proved rule leads to where it applies again. */
    ENDLESS_RULE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
