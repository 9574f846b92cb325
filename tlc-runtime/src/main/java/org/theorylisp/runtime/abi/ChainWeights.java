package org.theorylisp.runtime.abi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.value.Numbers;

/** The weights of a Markov chain: its inputs, and those that are derived from them, which are numbered from -1 down. */
final class ChainWeights {
    private final @Nullable Object[] inputs;
    private final @Nullable Object[] derived;

    /** The data, if there is more, is a count. Each weight is then {@code c} and an input, or an operator and two earlier weights. */
    ChainWeights(Packed data, @Nullable Object[] inputs) {
        this.inputs = inputs;
        this.derived = new Object[data.hasMore() ? data.number() : 0];
        for (int i = 0; i < derived.length; i++) {
            char tag = data.tag();
            Object first = number(data.number());
            derived[i] = tag == 'c' ? first : calculate(tag, first, number(data.number()));
        }
    }

    /** Null where the machine's own code would fail. */
    private static @Nullable Object calculate(char operator, @Nullable Object a, @Nullable Object b) {
        if (a == null || b == null || (operator == '/' && Numbers.compare(b, 0L, "/") == 0)) {
            return null;
        }
        return switch (operator) {
            case '+' -> Numbers.add(a, b);
            case '-' -> Numbers.subtract(a, b);
            case '*' -> Numbers.multiply(a, b);
            default -> Numbers.divide(a, b);
        };
    }

    private @Nullable Object number(int weight) {
        Object value = weight < 0 ? derived[~weight] : inputs[weight];
        return value != null && Numbers.isNumber(value) ? value : null;
    }

    /** Whether all that are derived could be worked out. */
    boolean areKnown() {
        return !Arrays.asList(derived).contains(null);
    }

    /** A nan if it is no number. */
    double real(int weight) {
        Object number = number(weight);
        return number == null ? Double.NaN : Numbers.toReal(number, "<");
    }
}
