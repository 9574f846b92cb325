package org.theorylisp.compiler.machine.macro;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A block that is repeated, and the runs beyond it on its side of the head. The last is the endless one of blanks. Runs
 * do not change, so one that is still the same object has not been touched.
 */
final class Run {
    final String block;

    /** At least 1, but 0 for the endless run. */
    final Linear count;

    /** How many runs lie beyond. */
    final int depth;

    private final @Nullable Run next;

    Run(String block, Linear count, @Nullable Run next) {
        this.block = block;
        this.count = count;
        this.next = next;
        depth = next == null ? 0 : next.depth + 1;
    }

    static Run endless(String blank) {
        return new Run(blank, Linear.ZERO, null);
    }

    boolean isEndless() {
        return next == null;
    }

    Run next() {
        return Objects.requireNonNull(next);
    }

    /** With so many blocks put in front. */
    Run with(String added, Linear blocks) {
        if (added != block) {
            return new Run(added, blocks, this);
        }
        return next == null ? endless(block) : new Run(block, count.plus(blocks), next);
    }

    /** With so many blocks taken off. */
    Run without(Linear blocks) {
        if (next == null) {
            return endless(block);
        }
        Linear rest = count.minus(blocks);
        return rest.constant.signum() == 0 ? next : new Run(block, rest, next);
    }

    /** With other counts for so many runs from here, which are every second of the given ones from {@code first} on. */
    Run recounted(int runs, Linear[] counts, int first) {
        if (runs == 0) {
            return this;
        }
        return next == null
                ? endless(block)
                : new Run(block, counts[first], next.recounted(runs - 1, counts, first + 2));
    }
}
