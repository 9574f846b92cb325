package org.theorylisp.compiler.machine.macro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a run's rules, and tries for another where a shape comes again. It works no harder than the run itself. */
final class Prover {
    private static final int MOST_SHAPES = 1 << 14;
    private static final int MOST_RULES_OF_A_SHAPE = 4;
    private static final int HEAVIEST_RULE = 4000;

    /** When it is thrifty, the run works so many times as hard. */
    private static final int THRIFT = 16;

    /** The work of setting up a replay, or of looking for a rule in it. */
    private static final int OVERHEAD = 4;

    private final MacroMachine machine;
    private final Map<Long, Shape> shapes = new HashMap<>();
    private long visits;

    /** How much work replays may have cost by now. */
    private long allowance;

    /** What replays have cost. */
    long work;

    /** Whether the run has been proved endless by a rule that multiplies counts, and so cannot be applied. */
    boolean growsForEver;

    /** What is known of one. */
    private static final class Shape {
        /** The latest first, since that may hold the others. */
        final List<Rule> rules = new ArrayList<>(0);

        long lastVisit;
        long lastAttempt;

        /** Visits at which no rule applied, and at which of them to try next. */
        long misses;

        long nextAttempt = 2;

        Rule.@Nullable Use use(Configuration configuration) {
            for (Rule rule : rules) {
                Rule.Use use = rule.use(configuration);
                if (use != null) {
                    return use;
                }
            }
            return null;
        }
    }

    Prover(MacroMachine machine) {
        this.machine = machine;
    }

    /**
     * Is called before each step of the run. Gives a rule that applies, if one is known or can be proved.
     *
     * @param thrifty whether the rules so far are doing so well that others are worth little
     */
    Rule.@Nullable Use visit(Configuration configuration, boolean thrifty) {
        visits++;
        allowance += thrifty && visits % THRIFT != 0 ? 0 : 1;
        Long key = configuration.shape();
        Shape shape = shapes.get(key);
        if (shape == null) {
            if (shapes.size() == MOST_SHAPES) {
                shapes.clear();
            }
            shape = new Shape();
            shape.lastAttempt = visits;
            shapes.put(key, shape);
        }
        Rule.Use use = shape.use(configuration);
        long period = visits - shape.lastVisit;
        shape.lastVisit = visits;
        // Half of the credit is kept, so that a long failure does not hold up the short proof that is needed next.
        long credit = (allowance - work) / 2;
        if (use != null || ++shape.misses < shape.nextAttempt || credit < period) {
            return use;
        }
        Rule rule = prove(configuration, Math.min(credit, 2 * (visits - shape.lastAttempt)));
        shape.lastAttempt = visits;
        shape.nextAttempt = rule == null ? 2 * shape.misses : 2;
        if (rule == null) {
            return null;
        }
        shape.misses = 0;
        shape.rules.add(0, rule);
        if (shape.rules.size() > MOST_RULES_OF_A_SHAPE) {
            shape.rules.remove(MOST_RULES_OF_A_SHAPE);
        }
        return rule.use(configuration);
    }

    private @Nullable Rule prove(Configuration configuration, long mostSteps) {
        Replay replay = new Replay(configuration);
        work += OVERHEAD;
        try {
            for (long end = work + mostSteps; work < end && step(replay); work++) {
                int[] depths = replay.recurrence();
                if (depths != null) {
                    work += OVERHEAD;
                    Rule rule = replay.rule(depths);
                    if (rule != null) {
                        return rule.weight <= HEAVIEST_RULE ? rule : null;
                    }
                    growsForEver |= replay.onlyGrows(depths);
                }
            }
            return null;
        } catch (ArithmeticException coefficientTooLarge) {
            return null;
        }
    }

    private boolean step(Replay replay) {
        Configuration now = replay.now();
        Shape shape = shapes.get(now.shape());
        Rule.Use use = shape == null ? null : shape.use(now);
        return use != null ? replay.take(use) : replay.take(machine.transition(now.head, now.front().block));
    }
}
