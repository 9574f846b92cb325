package org.theorylisp.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.TransitionTable;
import org.theorylisp.runtime.report.Packed;
import org.theorylisp.runtime.report.RuntimeErrors;

/** What the states of a machine that only reads do with a symbol. States have the numbers that compiled code gives them. */
abstract class EventRules {
    static final int FIRST = TransitionTable.FIRST_STATE;

    /** In the place of a request. */
    static final int NO_OUTPUT = 0;

    /**
     * A transition.
     *
     * @param target a state, or below {@link #FIRST} a decision
     * @param consumes whether the head moves on to the next event
     * @param steps 0 for what only passes control on, else 1
     */
    record Edge(int target, boolean consumes, int steps, int output) {}

    /**
     * A state, apart from its tests.
     *
     * @param steady whether its choice depends on the symbol alone
     * @param certain the transition that it takes whatever the symbol, if there is one
     */
    record StateRule(
            String name,
            int output,
            boolean steady,
            @Nullable Edge certain) {}

    /** The adding of a constant to a global. */
    record Tally(String global, int amount) {}

    /** By request, for the outputs that do nothing else. */
    final Map<Integer, List<Tally>> tallies = new HashMap<>();

    /** By number, less {@link #FIRST}. */
    final List<StateRule> states = new ArrayList<>();

    /** The symbols that the machine names. */
    final List<Object> symbols = new ArrayList<>();

    static EventRules of(BoundMachine machine) {
        String rules = machine.automaton.eventRules();
        if (rules.startsWith(Automaton.RULES_FOLLOW)) {
            return new CompiledRules(new Packed(rules.substring(Automaton.RULES_FOLLOW.length())), machine);
        }
        EventRules tabled =
                rules.isEmpty() || rules.equals(Automaton.RULES_IN_TABLE) ? TableRules.ifAny(machine) : null;
        if (tabled != null) {
            return tabled;
        }
        throw TheoryException.misuse(
                switch (machine.automaton.prefixArity() == 1 ? rules : Automaton.NEEDS_TAPE) {
                    case Automaton.NEEDS_TAPE -> RuntimeErrors.CANNOT_FEED;
                    case Automaton.HIDES_BASE -> RuntimeErrors.FEED_HIDDEN_BASE;
                    case Automaton.ASSIGNS_CAPTURE -> RuntimeErrors.FEED_ASSIGNS_CAPTURE;
                    default -> RuntimeErrors.FEED_OLD_CLASS;
                });
    }

    /** The values that its tests may be looking for at present. */
    List<Object> candidates() {
        return symbols;
    }

    final StateRule state(int number) {
        return states.get(number - FIRST);
    }

    /** The first transition whose test holds for the array's one symbol, or null. */
    abstract @Nullable Edge choose(Context context, int state, Object[] symbol);
}
