package org.theorylisp.compiler.machine.marking;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * A row of the list of words. With neither a verdict nor an output, the key tells.
 *
 * @param eitherOne whether one cell, such as {@code 1}, gave both. Then the machine's kind tells which is meant.
 */
public record Expectation(
        String word, @Nullable Verdict verdict, @Nullable String output, boolean eitherOne) implements Serializable {
    boolean isOpen() {
        return verdict == null && output == null;
    }

    /**
     * Null if the response is as expected.
     *
     * @param computes whether the machine's output is what matters
     * @param hasOutput whether it has any
     */
    @Nullable
    Difference check(Response response, boolean computes, boolean hasOutput) {
        boolean byOutput = eitherOne ? computes : verdict == null || (verdict != Verdict.REJECT && hasOutput);
        if (output != null && byOutput) {
            boolean right = response.matches(new Response(Verdict.ACCEPT, output), true);
            return right ? null : new Difference(word, output, response.shown(hasOutput));
        }
        boolean right = switch (Objects.requireNonNull(verdict)) {
            case ACCEPT -> response.succeeds(false);
            case REJECT, STUCK -> response.ends() && !response.succeeds(false);
            case HALT -> response.ends();
            case LOOPS, LIMIT -> !response.ends();
        };
        return right ? null : new Difference(word, verdict.toString(), response.shown(false));
    }
}
