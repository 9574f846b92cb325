package org.theorylisp.compiler.lang.theory.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.Numbers;

/**
 * Finds the transitions of a state that earlier ones leave nothing to. Conditions only compare symbols with constants,
 * as far as they are understood, so it is enough to try those constants, the numbers between them, and one other value.
 */
final class Coverage {
    /** In place of a transition's index: no single one covers it, but several do. */
    static final int SEVERAL = -1;

    private static final long MOST_TRIALS = 2_000_000;
    private static final Object OTHER_SYMBOL = new Object();

    private final List<Condition> conditions;
    private final List<Object> samples = new ArrayList<>(List.of(OTHER_SYMBOL));
    private final @Nullable Object[] symbols;
    private final Map<Integer, Integer> covered = new TreeMap<>();
    private final BitSet mayBeTaken = new BitSet();

    private Coverage(List<Condition> conditions, int tapes) {
        this.conditions = conditions;
        this.symbols = new Object[tapes];
    }

    /** The index of each such transition, with that of the one that covers it. */
    static Map<Integer, Integer> of(List<Condition> conditions, int tapes) {
        Coverage coverage = new Coverage(conditions, tapes);
        coverage.collectSamples();
        if (Math.pow(coverage.samples.size(), tapes) * conditions.size() <= MOST_TRIALS && tapes < Integer.SIZE) {
            coverage.tryAll(0);
            coverage.covered.keySet().removeIf(coverage.mayBeTaken::get);
            // A last resort that the others happen to make needless is still good style.
            coverage.covered.keySet().removeIf(index -> isAlwaysTrue(conditions.get(index)));
        }
        coverage.addPlainCases();
        return coverage.covered;
    }

    static boolean isAlwaysTrue(Condition condition) {
        return condition.equals(new Condition.Known(true));
    }

    private void collectSamples() {
        List<Object> constants = conditions.stream()
                .flatMap(condition -> condition.parts().stream())
                .flatMap(part -> part instanceof Condition.Known known ? Stream.of(known.constant()) : Stream.empty())
                .distinct()
                .toList();
        samples.addAll(constants);
        List<Object> numbers = constants.stream()
                .filter(value -> Numbers.isNumber(value) && Double.isFinite(Numbers.toReal(value, "")))
                .sorted((a, b) -> (int) Math.signum(Numbers.compare(a, b, "")))
                .toList();
        for (int i = 1; i < numbers.size(); i++) {
            samples.add(Numbers.divide(Numbers.add(numbers.get(i - 1), numbers.get(i)), 2L));
        }
        if (!numbers.isEmpty()) {
            Collections.addAll(samples, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
    }

    private void tryAll(int tape) {
        if (tape < symbols.length) {
            for (Object sample : samples) {
                symbols[tape] = sample;
                tryAll(tape + 1);
            }
            return;
        }
        Integer taken = null;
        for (int i = 0; i < conditions.size(); i++) {
            Object value = conditions.get(i).value(symbols);
            if (Objects.equals(value, false)) {
                continue;
            }
            if (taken != null) {
                covered.merge(i, taken, (earlier, now) -> earlier.equals(now) ? now : SEVERAL);
            } else {
                mayBeTaken.set(i);
                taken = Objects.equals(value, true) ? i : null;
            }
        }
    }

    /** Whatever follows a condition that always holds, and a condition that comes again. */
    private void addPlainCases() {
        Map<Condition, Integer> first = new HashMap<>();
        for (int i = 0; i < conditions.size(); i++) {
            Integer earlier = first.getOrDefault(conditions.get(i), first.get(new Condition.Known(true)));
            if (earlier != null) {
                covered.put(i, earlier);
            }
            first.putIfAbsent(conditions.get(i), i);
        }
    }
}
