package org.theorylisp.compiler.machine.macro;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.macro.MacroMachine.Transition;

/**
 * The proof of one rule. It runs on from a configuration with a variable added to each count, and goes the way that the
 * real run goes, where all variables are 0. Whatever that way depends on becomes a guard.
 */
final class Replay {
    /** How many runs on each side a rule may touch. */
    private static final int DEPTH = 32;

    private final Configuration start;
    private final Configuration now;

    /** Forms that must not be negative. Of those with the same variables, the least. */
    private final Map<Object, Linear> guards = new LinkedHashMap<>();

    private final List<Rule.Use> inner = new ArrayList<>();
    private Linear ownSteps = Linear.ZERO;

    Replay(Configuration real) {
        start = real.copy();
        int[] depths = {
            Math.min(DEPTH, real.sides[Configuration.LEFT].depth),
            Math.min(DEPTH, real.sides[Configuration.RIGHT].depth)
        };
        Linear[] counts = start.counts(depths);
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Linear.variablePlus(i, counts[i].constant);
        }
        start.setCounts(depths, counts);
        now = start.copy();
    }

    Configuration now() {
        return now;
    }

    /** False if no rule can hold this step. */
    boolean take(@Nullable Transition transition) {
        Run front = now.front();
        if (transition == null || !transition.printed().isEmpty() || (transition.chains() && front.isEndless())) {
            return false;
        }
        Linear blocks = transition.chains() ? front.count : Linear.ONE;
        Linear rest = front.count.minus(blocks);
        if (rest.constant.signum() == 0) {
            requireZero(guards, rest);
        } else {
            require(guards, rest.minus(Linear.ONE));
        }
        ownSteps = ownSteps.plus(blocks.times(transition.steps()));
        now.take(transition, blocks);
        return true;
    }

    /** The same for an inner rule. */
    boolean take(Rule.Use use) {
        Linear times = use.times();
        if (times == null) {
            return false;
        }
        for (Linear condition : use.rule().conditions(use.counts(), times)) {
            require(guards, condition);
        }
        inner.add(use);
        use.rule().apply(now, use.counts(), times);
        return true;
    }

    private static void require(Map<Object, Linear> guards, Linear guard) {
        if (!guard.isConstant()) {
            Linear known = guards.get(guard.variablePart());
            if (known == null || guard.constant.compareTo(known.constant) < 0) {
                guards.put(guard.variablePart(), guard);
            }
        }
    }

    private static void requireZero(Map<Object, Linear> guards, Linear form) {
        require(guards, form);
        require(guards, Linear.ZERO.minus(form));
    }

    /** If the head and the blocks are those of the start, how many runs have been touched on each side. */
    int @Nullable [] recurrence() {
        if (now.head != start.head) {
            return null;
        }
        int[] depths = new int[2];
        for (int side = 0; side < depths.length; side++) {
            Run before = start.sides[side];
            Run after = now.sides[side];
            while (before != after) {
                if (before.depth != after.depth || before.block != after.block || ++depths[side] > DEPTH) {
                    return null;
                }
                if (before.isEndless()) {
                    break;
                }
                before = before.next();
                after = after.next();
            }
        }
        return depths;
    }

    /** After a recurrence: the rule, if it applies at least twice from the start. */
    @Nullable
    Rule rule(int[] depths) {
        Linear[] before = start.counts(depths);
        Linear[] after = now.counts(depths);
        Linear[] changes = new Linear[before.length];
        Linear[] variables = new Linear[before.length];
        Map<Object, Linear> all = new LinkedHashMap<>(guards);
        for (int i = 0; i < changes.length; i++) {
            Linear change = after[i].minus(before[i]);
            changes[i] = Linear.of(change.constant);
            requireZero(all, change.minus(changes[i]));
            // A rule's variables are the counts themselves.
            variables[i] = before[i].withConstant(before[i].constant.negate());
        }
        List<Linear> ruleGuards = new ArrayList<>();
        for (Linear guard : all.values()) {
            if (guard.at(changes).constant.signum() < 0) {
                return null;
            }
            ruleGuards.add(guard.at(variables));
        }
        List<Rule.Use> uses = new ArrayList<>();
        for (Rule.Use use : inner) {
            uses.add(use.at(variables));
        }
        return new Rule(start, depths, changes, ruleGuards, ownSteps.at(variables), uses);
    }

    /**
     * After a recurrence: whether the same steps follow for ever, though counts may be multiplied. That is so if no count
     * has shrunk, and no guard and no count is the smaller for a count that can grow.
     */
    boolean onlyGrows(int[] depths) {
        Linear[] before = start.counts(depths);
        Linear[] after = now.counts(depths);
        BitSet growing = new BitSet();
        for (int i = 0; i < before.length; i++) {
            BigInteger change = after[i].constant.subtract(before[i].constant);
            if (change.signum() < 0) {
                return false;
            }
            growing.set(i, change.signum() > 0);
        }
        List<Linear> forms = new ArrayList<>(guards.values());
        forms.addAll(List.of(after));
        BitSet checked = new BitSet();
        for (int variable = growing.nextSetBit(0); variable >= 0; variable = growing.nextSetBit(0)) {
            for (Linear form : forms) {
                if (form.coefficient(variable) < 0) {
                    return false;
                }
            }
            for (int i = 0; i < after.length; i++) {
                growing.set(i, growing.get(i) || after[i].coefficient(variable) > 0);
            }
            checked.set(variable);
            growing.andNot(checked);
        }
        return true;
    }
}
