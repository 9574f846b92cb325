package org.theorylisp.runtime.abi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.tape.Alphabet;

/**
 * Works out a machine's steps, as they are asked for, from the {@link Rule}s of its states, what its {@link MachineTables}
 * have learned, and one set of signs of its {@link Counters}.
 */
final class StateRules extends StepTable {
    private static final int CODES = 256;
    private static final int UNKNOWN = -1;

    /** The bits of the conditions that the last {@link #step} tested. */
    int tested;

    /** How many random numbers it drew. */
    int draws;

    /** What is left of the number that was drawn. The caller puts the number here beforehand. */
    double drawn;

    /** Has a letter added for each comparison of that number. */
    final StringBuilder comparisons = new StringBuilder();

    private final Rule[] rules;
    private final byte[] learned;
    private final @Nullable Object[] inputs;
    private final ChainWeights weights;
    private final Alphabet alphabet;
    private final int signs;

    /** For one tape, by row and code: the entry, or 0 until it is asked for, under the tested conditions; then the counts. */
    private final long[] @Nullable [] known;

    /** The rules are by row. */
    StateRules(
            Rule[] rules,
            byte[] learned,
            @Nullable Object[] inputs,
            ChainWeights weights,
            Alphabet alphabet,
            int signs) {
        this.weights = weights;
        this.rules = rules;
        this.learned = learned;
        this.inputs = inputs;
        this.alphabet = alphabet;
        this.signs = signs;
        this.known = new long[rules.length][];
    }

    int rows() {
        return rules.length;
    }

    @Override
    void forget() {
        Arrays.fill(known, null);
    }

    @Override
    int entry(int row, int code) {
        long[] steps = known[row];
        if (steps == null) {
            steps = new long[2 * CODES];
            known[row] = steps;
        }
        if (steps[2 * code] == 0) {
            Rule step = step(row, code);
            int action = step == null ? Alphabet.UNCODED : action(step.parts[0]);
            steps[2 * code] = TransitionTable.NO_STEP;
            if (step != null && action != Alphabet.UNCODED) {
                steps[2 * code] =
                        ((long) tested << Integer.SIZE) | (action | (step.targetRow() << TransitionTable.ROW_SHIFT));
                steps[2 * code + 1] = step.counts();
            }
        }
        return (int) steps[2 * code];
    }

    @Override
    long counts(int row, int code) {
        return known[row][2 * code + 1];
    }

    @Override
    int tested(int row, int code) {
        return (int) (known[row][2 * code] >>> Integer.SIZE);
    }

    /** Takes the codes under the heads, the first lowest. Null if the machine's own code has to take the step. */
    @Nullable
    Rule step(int row, int codes) {
        tested = 0;
        draws = 0;
        for (int rest = codes; rest != 0; rest >>>= Byte.SIZE) {
            if (codeOf(0, rest) == Alphabet.UNCODED) {
                return null;
            }
        }
        Rule rule = rules[row];
        while (rule.tag != '!' && rule.tag != '~') {
            int truth = rule.tag == '?' ? truth(rule.parts[0], codes) : 0;
            if (truth == UNKNOWN || rule.tag == 'x' || (rule.tag == '-' && Double.isNaN(weight(rule)))) {
                return null;
            }
            draws += rule.tag == 'd' ? 1 : 0;
            drawn -= rule.tag == '-' ? weight(rule) : 0;
            rule = rule.parts[rule.tag == '?' ? 2 - truth : 0];
        }
        return rule;
    }

    /** Gives 1, 0 or {@link #UNKNOWN}. */
    private int truth(Rule guard, int codes) {
        return switch (guard.tag) {
            case '?' -> {
                int test = truth(guard.parts[0], codes);
                yield test == UNKNOWN ? UNKNOWN : truth(guard.parts[2 - test], codes);
            }
            case '@' -> truth(guard.parts[0], codeOf(guard.number(0), codes));
            case 'k' -> of(codeOf(0, codes) == guard.number(0));
            case 'v' -> of(codeOf(0, codes) == alphabet.match(input(guard)));
            case 's' -> of(codeOf(guard.number(0), codes) == codeOf(guard.number(1), codes));
            case 'r', 'R' -> {
                int choice = learned[guard.number(0) + (guard.tag == 'r' ? codeOf(0, codes) : slot(guard, codes))];
                yield choice == 0 ? UNKNOWN : of(choice == guard.number(1));
            }
            case 'p', 'z' -> {
                int sign = Counters.signOf(guard.number(0), signs);
                tested |= 1 << guard.number(0);
                yield sign == 0 ? UNKNOWN : of(sign == (guard.tag == 'p' ? Counters.POSITIVE : Counters.ZERO));
            }
            case 'i' -> signs == Counters.NOT_INTEGERS ? UNKNOWN : 1;
            case '<', '>' -> {
                boolean holds = guard.tag == '<' ? drawn < weight(guard) : drawn > weight(guard);
                comparisons.append(holds ? 't' : 'f');
                yield Double.isNaN(weight(guard)) ? UNKNOWN : of(holds);
            }
            default -> of(guard.tag == 't');
        };
    }

    private static int of(boolean truth) {
        return truth ? 1 : 0;
    }

    private static int codeOf(int tape, int codes) {
        return (codes >>> (Byte.SIZE * tape)) & 0xff;
    }

    private static int slot(Rule row, int codes) {
        int first = codeOf(row.number(2), codes);
        if (row.number(3) < 0) {
            return first;
        }
        int second = codeOf(row.number(3), codes);
        return row.number(4) < 0
                ? MachineTables.slotOfTwo(first, second)
                : MachineTables.slotOfThree(first, second, codeOf(row.number(4), codes));
    }

    /** As in a {@link TransitionTable}'s entry; {@link Alphabet#UNCODED} if it needs the machine's code. */
    int action(Rule action) {
        return switch (action.tag) {
            case '<' -> TransitionTable.KEEP | TransitionTable.LEFT;
            case '>' -> TransitionTable.KEEP | TransitionTable.RIGHT;
            case 'k' -> action.number(0);
            case 'v' -> alphabet.code(input(action));
            case 'w' -> MachineTables.written(learned, action.number(0));
            default -> TransitionTable.KEEP;
        };
    }

    private double weight(Rule rule) {
        return weights.real(rule.number(0));
    }

    private Object input(Rule rule) {
        return Objects.requireNonNull(inputs[rule.number(0)]);
    }
}
