package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.macro.MacroMachine.Head;

/**
 * A proved rule: from this head and these blocks, with counts that make no guard negative, the machine comes to the
 * same head and blocks with each count changed by a constant. Its variables are the counts.
 */
final class Rule {
    private final Head head;
    private final int[] depths;

    /** On each side, from the head outwards. Null stands for the endless run. */
    private final List<List<@Nullable String>> blocks = new ArrayList<>();

    private final Linear[] changes;
    private final List<Linear> guards;

    /** By how much each guard changes in one application. */
    private final List<BigInteger> slopes = new ArrayList<>();

    /** An application takes these steps, and those of the inner rules. */
    private final Linear ownSteps;

    private final List<Use> inner;

    /** Of the polynomial in the counts that gives the steps of one application. */
    private final int degree;

    /** How many linear forms it takes to count its steps. */
    final long weight;

    /**
     * A rule that is applied, from these counts on.
     *
     * @param times null if there is no end to it
     */
    @SuppressWarnings("ArrayRecordComponent") // Uses are never compared.
    record Use(Rule rule, Linear[] counts, @Nullable Linear times) {
        /** With these in the place of the variables of a proof. */
        Use at(Linear[] values) {
            Linear[] given = new Linear[counts.length];
            for (int i = 0; i < given.length; i++) {
                given[i] = counts[i].at(values);
            }
            return new Use(rule, given, times == null ? null : times.at(values));
        }
    }

    Rule(Configuration start, int[] depths, Linear[] changes, List<Linear> guards, Linear ownSteps, List<Use> inner) {
        this.head = start.head;
        this.depths = depths;
        this.changes = changes;
        this.guards = guards;
        this.ownSteps = ownSteps;
        this.inner = inner;
        for (Run side : start.sides) {
            List<@Nullable String> pattern = new ArrayList<>();
            for (Run run = side; pattern.size() < depths[blocks.size()]; run = run.isEndless() ? run : run.next()) {
                pattern.add(run.isEndless() ? null : run.block);
            }
            blocks.add(pattern);
        }
        for (Linear guard : guards) {
            slopes.add(guard.growth(changes));
        }
        int highest = 0;
        long forms = 1;
        for (Use use : inner) {
            highest = Math.max(highest, use.rule.degree);
            forms += use.rule.weight;
        }
        degree = highest + 1;
        weight = forms * (degree + 1);
    }

    /** As many times as the guards allow; null if that is not once. */
    @Nullable
    Use use(Configuration configuration) {
        if (!fits(configuration)) {
            return null;
        }
        Linear[] counts = configuration.counts(depths);
        Linear times = null;
        for (int i = 0; i < guards.size(); i++) {
            Linear room = guards.get(i).at(counts);
            if (room.constant.signum() < 0) {
                return null;
            }
            if (slopes.get(i).signum() < 0) {
                Linear most = room.dividedBy(slopes.get(i).negate()).plus(Linear.ONE);
                times = times == null || most.constant.compareTo(times.constant) < 0 ? most : times;
            }
        }
        return new Use(this, counts, times);
    }

    private boolean fits(Configuration configuration) {
        for (int side = 0; side < depths.length; side++) {
            Run run = configuration.sides[side];
            for (String block : blocks.get(side)) {
                if (block != (run.isEndless() ? null : run.block)) {
                    return false;
                }
                run = run.isEndless() ? run : run.next();
            }
        }
        return configuration.head == head;
    }

    /** What must not be negative for it to apply so many times. Guards are linear, so the first and last times tell. */
    List<Linear> conditions(Linear[] counts, Linear times) {
        Linear[] last = after(counts, times.minus(Linear.ONE));
        List<Linear> conditions = new ArrayList<>();
        for (Linear guard : guards) {
            conditions.add(guard.at(counts));
            conditions.add(guard.at(last));
        }
        return conditions;
    }

    void apply(Configuration configuration, Linear[] counts, Linear times) {
        configuration.setCounts(depths, after(counts, times));
    }

    private Linear[] after(Linear[] counts, Linear times) {
        Linear[] after = new Linear[counts.length];
        for (int i = 0; i < after.length; i++) {
            after[i] = counts[i].plus(times.times(changes[i].constant));
        }
        return after;
    }

    /** The steps of applications from these constant counts on. */
    Series steps(Linear[] counts) {
        BigInteger[] terms = new BigInteger[degree + 1];
        for (int i = 0; i < terms.length; i++) {
            Linear[] values = i == 0 ? counts : after(counts, Linear.of(BigInteger.valueOf(i)));
            terms[i] = ownSteps.at(values).constant;
            for (Use use : inner) {
                Use given = use.at(values);
                terms[i] = terms[i].add(use.rule.steps(given.counts).sum(Objects.requireNonNull(given.times).constant));
            }
        }
        return new Series(terms);
    }
}
