package org.theorylisp.compiler.machine.decide;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * When a run that does not end is to stop.
 *
 * @param limit the most steps, if there is a most
 * @param decides whether a proof that it never ends is wanted in spite of a limit
 */
public record StopCondition(@Nullable BigInteger limit, boolean decides) {
    /** Only on a proof. */
    public static final StopCondition NO_LIMIT = new StopCondition(null, false);

    /** Whether the verdict may be {@code loops}. */
    boolean wantsProof() {
        return decides || limit == null;
    }

    /** For plain steps, which never get further than a {@code long} counts. */
    public long plainLimit() {
        return limit == null || limit.bitLength() >= Long.SIZE ? Long.MAX_VALUE : limit.longValue();
    }
}
