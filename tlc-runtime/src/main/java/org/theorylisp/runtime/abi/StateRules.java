package org.theorylisp.runtime.abi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Works out a machine's steps, as they are asked for, from the rules of its states and what its {@link MachineTables} have
 * learned.
 *
 * <p>A state's rules are {@link Packed}. Each is a guard, an action, the target and the {@linkplain #counts counts}.
 * Where no rule applies, the machine's own code decides.
 *
 * <ul>
 *   <li>A guard is {@code t} or {@code f}; a symbol; {@code r}, the offset of a learned row and the choice that it must
 *       hold; or {@code ?} and the three guards of a conditional.
 *   <li>An action is {@code <}, {@code >} or {@code .}; a symbol to write; {@code w} and the slot of a learned write; or
 *       {@code x} if it needs code.
 *   <li>A symbol is {@code k} and a code, or {@code v} and the index of an input.
 * </ul>
 */
final class StateRules extends StepTable {
    private static final int CODES = 256;
    private static final int UNKNOWN = -1;

    private final String[] rules;
    private final byte[] learned;
    private final @Nullable Object[] inputs;
    private final Alphabet alphabet;

    /** By row and code; 0 until it is asked for. */
    private final int[] entries;

    private final long[] counts;

    /** The data is the number of rows, then each row's rules. */
    StateRules(Packed data, byte[] learned, @Nullable Object[] inputs, Alphabet alphabet) {
        this.rules = new String[data.number()];
        for (int row = 0; row < rules.length; row++) {
            rules[row] = data.string();
        }
        this.learned = learned;
        this.inputs = inputs;
        this.alphabet = alphabet;
        this.entries = new int[rules.length * CODES];
        this.counts = new long[entries.length];
    }

    /** For when more has been learned. */
    void clear() {
        Arrays.fill(entries, 0);
    }

    @Override
    int entry(int row, int code) {
        int index = row * CODES + code;
        if (entries[index] == 0) {
            entries[index] = code == Alphabet.UNCODED ? TransitionTable.NO_STEP : apply(row, code);
        }
        return entries[index];
    }

    @Override
    long counts(int row, int code) {
        return counts[row * CODES + code];
    }

    private int apply(int row, int code) {
        for (Packed rule = new Packed(rules[row]); rule.hasMore(); ) {
            int truth = truth(rule, code);
            int action = action(rule);
            int target = TransitionTable.rowOf(rule.number());
            counts[row * CODES + code] = rule.wideNumber();
            if (truth != 0) {
                return truth == UNKNOWN || action == Alphabet.UNCODED
                        ? TransitionTable.NO_STEP
                        : action | (target << TransitionTable.ROW_SHIFT);
            }
        }
        return TransitionTable.NO_STEP;
    }

    /** Reads a guard, and gives 1, 0 or {@link #UNKNOWN}. */
    private int truth(Packed rule, int code) {
        char tag = rule.tag();
        if (tag == '?') {
            int test = truth(rule, code);
            int then = truth(rule, code);
            int otherwise = truth(rule, code);
            return test == 1 ? then : otherwise;
        }
        if (tag == 'r') {
            int choice = learned[rule.number() + code];
            return rule.number() == choice ? 1 : choice == 0 ? UNKNOWN : 0;
        }
        return tag == 't' || (tag != 'f' && code == (tag == 'k' ? rule.number() : alphabet.match(input(rule)))) ? 1 : 0;
    }

    /** Reads an action, and gives {@link Alphabet#UNCODED} if it needs the machine's code. */
    private int action(Packed rule) {
        return switch (rule.tag()) {
            case '<' -> TransitionTable.KEEP | TransitionTable.LEFT;
            case '>' -> TransitionTable.KEEP | TransitionTable.RIGHT;
            case '.' -> TransitionTable.KEEP;
            case 'k' -> rule.number();
            case 'v' -> alphabet.code(input(rule));
            case 'w' -> MachineTables.written(learned, rule.number());
            default -> Alphabet.UNCODED;
        };
    }

    private Object input(Packed rule) {
        return Objects.requireNonNull(inputs[rule.number()]);
    }
}
