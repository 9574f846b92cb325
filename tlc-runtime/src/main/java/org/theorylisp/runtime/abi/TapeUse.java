package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.report.Packed;

/** What the steps in a machine's {@link Rule}s do with each tape. */
final class TapeUse {
    final int count;

    // Each has a bit for each tape.
    private final int read;
    private final int written;
    private final int left;
    private final int right;

    /** The data is the fields, in their order. */
    TapeUse(Packed data) {
        count = data.number();
        read = data.number();
        written = data.number();
        left = data.number();
        right = data.number();
    }

    boolean reads(int tape) {
        return (read & (1 << tape)) != 0;
    }

    boolean writes(int tape) {
        return (written & (1 << tape)) != 0;
    }

    boolean movesLeft(int tape) {
        return (left & (1 << tape)) != 0;
    }

    boolean turns(int tape) {
        return (left & right & (1 << tape)) != 0;
    }
}
