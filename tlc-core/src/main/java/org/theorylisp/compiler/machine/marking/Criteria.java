package org.theorylisp.compiler.machine.marking;

import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Acceptance;

/**
 * What it takes for two machines to count as the same.
 *
 * @param alphabet the symbols of the words, unless the machines are to tell
 * @param upTo the length of the longest word to try, unless the alphabet is to tell
 * @param outputs whether outputs count even where the machines do not call for it
 */
public record Criteria(
        @Nullable String alphabet,
        @Nullable Integer upTo,
        BigInteger maxSteps,
        boolean outputs,
        @Nullable Acceptance acceptance)
        implements Serializable {
    /** Without any option. */
    public static final Criteria USUAL = new Criteria(null, null, BigInteger.valueOf(1_000_000), false, null);
}
