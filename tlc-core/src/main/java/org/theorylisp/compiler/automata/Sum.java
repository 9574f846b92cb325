package org.theorylisp.compiler.automata;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Counters;

/**
 * A constant plus multiples of counters, as those were when the step began.
 *
 * @param factors by the {@link NamedCell} or {@link Variable}. None is zero
 */
record Sum(Map<Object, Long> factors, long constant) {
    static final Sum ZERO = new Sum(Map.of(), 0);

    static @Nullable Sum of(long constant) {
        return isWithin(constant, Counters.LARGEST_CONSTANT) ? new Sum(Map.of(), constant) : null;
    }

    boolean isConstant() {
        return factors.isEmpty();
    }

    /** With a multiple of the other added; null if that is beyond what {@link Counters} take. */
    @Nullable
    Sum plus(long times, Sum other) {
        Map<Object, Long> added = new LinkedHashMap<>(factors);
        if (times != 0 && !isWithin(other.constant, Counters.LARGEST_CONSTANT / Math.abs(times))) {
            return null;
        }
        for (Map.Entry<Object, Long> term : other.factors.entrySet()) {
            long factor = added.getOrDefault(term.getKey(), 0L) + times * term.getValue();
            if (!isWithin(times, Counters.LARGEST_FACTOR) || !isWithin(factor, Counters.LARGEST_FACTOR)) {
                return null;
            }
            added.put(term.getKey(), factor);
            added.remove(term.getKey(), 0L);
        }
        long total = constant + times * other.constant;
        return isWithin(total, Counters.LARGEST_CONSTANT) ? new Sum(added, total) : null;
    }

    /** Whether it is the other, or with a sign of -1 the other's negative. */
    boolean is(int sign, Sum other) {
        Sum difference = plus(-sign, other);
        return difference != null && difference.isConstant() && difference.constant == 0;
    }

    private static boolean isWithin(long value, long bound) {
        return value <= bound && value >= -bound;
    }
}
