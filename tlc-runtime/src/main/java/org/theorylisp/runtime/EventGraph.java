package org.theorylisp.runtime;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Tallies;
import org.theorylisp.runtime.report.RuntimeErrors;

/** Where the runs of one machine can rest, and what events have been found to do there. All threads share it. */
final class EventGraph {
    /** Events that come from outside must not fill the heap. */
    private static final int MOST_STEPS = 1 << 16;

    private static final int LONGEST_EVENT = 100;

    final BoundMachine machine;
    final EventRules rules;

    /** Of several states with one name the last counts, as it does for a target. */
    private final Map<String, Integer> numbers = new HashMap<>();

    /** By state, where a run that enters it comes to rest. */
    private final Arrival[] arrivals;

    /** By state, the run that it has rejected, halted and accepted. */
    private final AtomicReferenceArray<@Nullable Node> endings;

    private int stepCount;

    /** The node, and the steps that lead on to it without a look at any event. */
    record Arrival(Node node, int steps) {}

    /**
     * What an event does at a node. As a function it runs the outputs, and needs nothing of the run to do so.
     *
     * @param symbol its one item is the event as the program's value
     * @param target null if it is refused, or is not known ahead
     * @param outputs the requests to make on the way; null if a test may change its mind, so that nothing is known ahead
     * @param additions all that those do, if they are only tallies
     */
    @SuppressWarnings("ArrayRecordComponent") // Steps are never compared.
    record Step(
            @Nullable Object event,
            Object[] symbol,
            @Nullable Node target,
            int steps,
            int @Nullable [] outputs,
            @Nullable Addition additions,
            BoundMachine machine)
            implements Function<Context, Step> {
        @Override
        public Step apply(Context context) {
            int[] requests = Objects.requireNonNull(outputs);
            machine.automaton.answer(context, requests[0], symbol);
            for (int i = 1; i < requests.length; i++) {
                machine.automaton.answer(context, requests[i], symbol);
            }
            return this;
        }
    }

    /** A tally, and those that follow it. */
    record Addition(Cell cell, int amount, @Nullable Addition next) {
        /** Makes them all, with none of the machine's code; or none, unless each cell holds a small integer. */
        boolean make() {
            if (!Tallies.canAdd(cell) || (next != null && !next.make())) {
                return false;
            }
            Tallies.add(1, cell, amount);
            return true;
        }
    }

    /** A state that waits for an event, or that has given a decision. */
    static final class Node {
        private static final @Nullable Step[] NONE = new Step[1];

        final int number;
        final String name;
        final Machine.@Nullable Decision decision;

        /** The constant that was last asked for. A race only repeats the search. */
        @Nullable
        Enum<?> constant;

        /** A hash table, at most half full. Readers take no lock: a step is immutable, and one that they miss is found again. */
        private @Nullable Step[] steps = NONE;

        private int size;

        Node(int number, String name, Machine.@Nullable Decision decision) {
            this.number = number;
            this.name = name;
            this.decision = decision;
        }

        @Nullable
        Step find(@Nullable Object event) {
            @Nullable Step[] table = steps;
            for (int slot = hash(event); ; slot++) {
                Step step = table[slot & (table.length - 1)];
                if (step == null || Objects.equals(step.event, event)) {
                    return step;
                }
            }
        }

        private void add(Step step) {
            if (2 * ++size > steps.length) {
                @Nullable Step[] larger = new Step[Math.max(16, 2 * steps.length)];
                for (Step known : steps) {
                    if (known != null) {
                        put(known, larger);
                    }
                }
                steps = larger;
            }
            put(step, steps);
        }

        private static void put(Step step, @Nullable Step[] table) {
            int slot = hash(step.event);
            while (table[slot & (table.length - 1)] != null) {
                slot++;
            }
            table[slot & (table.length - 1)] = step;
        }
    }

    EventGraph(BoundMachine machine, EventRules rules) {
        this.machine = machine;
        this.rules = rules;
        Node[] waiting = new Node[rules.states.size()];
        arrivals = new Arrival[waiting.length];
        endings = new AtomicReferenceArray<>(3 * waiting.length);
        for (int i = 0; i < waiting.length; i++) {
            waiting[i] = new Node(EventRules.FIRST + i, rules.states.get(i).name(), null);
            numbers.put(waiting[i].name, waiting[i].number);
        }
        for (int i = waiting.length - 1; i >= 0; i--) {
            arrivals[i] = settle(waiting[i], waiting);
        }
    }

    /** Follows the transitions that need no event and have no output. A state from which those go round for ever stays. */
    private Arrival settle(Node first, Node[] waiting) {
        Node node = first;
        int steps = 0;
        for (int turns = 0; turns < waiting.length; turns++) {
            EventRules.StateRule state = rules.state(node.number);
            EventRules.Edge edge = state.certain();
            if (edge == null
                    || edge.consumes()
                    || state.output() != EventRules.NO_OUTPUT
                    || edge.output() != EventRules.NO_OUTPUT) {
                return new Arrival(node, steps);
            }
            steps += edge.steps();
            if (edge.target() < EventRules.FIRST) {
                return new Arrival(ending(node.number, edge.target()), steps);
            }
            if (edge.target() > first.number) {
                Arrival later = arrival(edge.target());
                return new Arrival(later.node, steps + later.steps);
            }
            node = waiting[edge.target() - EventRules.FIRST];
        }
        return new Arrival(first, 0);
    }

    @SuppressWarnings("EnumOrdinal") // As a hash, it is the same on every run, and has no collisions.
    private static int hash(@Nullable Object event) {
        if (event instanceof Enum<?> constant) {
            return constant.ordinal();
        }
        int hash = event != null && isRemembered(event) ? event.hashCode() * 0x9e3779b9 : 0;
        return hash ^ (hash >>> 16);
    }

    /** Only what cannot change, and holds on to little. */
    private static boolean isRemembered(@Nullable Object event) {
        return event instanceof String text
                ? text.length() <= LONGEST_EVENT
                : event instanceof Character
                        || event instanceof Integer
                        || event instanceof Long
                        || event instanceof Byte
                        || event instanceof Short
                        || event instanceof Boolean
                        || event instanceof Enum<?>;
    }

    void remember(Node node, Step step) {
        if (isRemembered(step.event) && stepCount < MOST_STEPS) {
            synchronized (this) {
                if (node.find(step.event) == null) {
                    stepCount++;
                    node.add(step);
                }
            }
        }
    }

    Arrival arrival(int state) {
        return arrivals[state - EventRules.FIRST];
    }

    /** The decision is -1, 0 or 1. Threads that race make nodes that are alike. */
    Node ending(int state, int decision) {
        int index = 3 * (state - EventRules.FIRST) + decision + 1;
        Node node = endings.get(index);
        if (node == null) {
            node = new Node(state, rules.state(state).name(), Results.decision(decision));
            endings.set(index, node);
        }
        return node;
    }

    int numberOf(String name) {
        Integer number = numbers.get(name);
        if (number == null) {
            throw TheoryException.misuse(RuntimeErrors.NO_SUCH_STATE, name);
        }
        return number;
    }

    /** For a run of this machine, or of one like it. The number tells apart states of one name, if it still fits. */
    Node nodeLike(int number, String name, Machine.@Nullable Decision decision) {
        boolean fits = number >= EventRules.FIRST
                && number - EventRules.FIRST < arrivals.length
                && rules.state(number).name().equals(name);
        int state = fits ? number : numberOf(name);
        return decision == null
                ? arrival(state).node
                : ending(state, decision == Machine.Decision.ACCEPT ? 1 : decision == Machine.Decision.REJECT ? -1 : 0);
    }
}
