package org.theorylisp.runtime;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Cell;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.value.Atom;

/** Follows one event from state to state, in the machine's own code. A run keeps one, so that no event has to make it. */
final class EventWalk implements Function<Context, Boolean> {
    /** How far a walk goes, and what it runs. */
    private enum Mode {
        /** Only tests, and only those that depend on the symbol alone. */
        PLAN,
        /** All tests. */
        ASK,
        /** Tests and outputs. */
        ACT
    }

    private static final int[] NONE = {};

    private final EventGraph graph;
    private final Object[] symbol = {Atom.NULL};
    private Mode mode = Mode.PLAN;
    private int first;

    /** Whether the symbol is the blank after the last event, which comes again and again. */
    private boolean toEnd;

    // Of a plan, as in a step.
    private int @Nullable [] outputs;
    private EventGraph.@Nullable Addition additions;
    private boolean onlyTallies;

    private EventGraph.@Nullable Node target;

    /** How many the last walk took. */
    long steps;

    EventWalk(EventGraph graph) {
        this.graph = graph;
    }

    /** What can be known ahead about an event. A null symbol is the end of the events. */
    EventGraph.Step plan(EventGraph.Node from, @Nullable Object event, @Nullable Object value) {
        outputs = NONE;
        additions = null;
        onlyTallies = true;
        EventGraph.Node reached = walk(Mode.PLAN, from, value);
        int[] needed = reached == null && outputs != null ? NONE : outputs;
        EventGraph.Addition made = reached != null && onlyTallies ? additions : null;
        return new EventGraph.Step(event, symbol.clone(), reached, (int) steps, needed, made, graph.machine);
    }

    boolean wouldTake(EventGraph.Node from, Object value) {
        return walk(Mode.ASK, from, value) != null;
    }

    /** Null if the symbol is refused. */
    EventGraph.@Nullable Node take(EventGraph.Node from, @Nullable Object value) {
        return walk(Mode.ACT, from, value);
    }

    private EventGraph.@Nullable Node walk(Mode how, EventGraph.Node from, @Nullable Object value) {
        mode = how;
        first = from.number;
        toEnd = value == null;
        symbol[0] = value == null ? Atom.NULL : value;
        graph.machine.bridge.enter(this);
        return target;
    }

    @Override
    public Boolean apply(Context context) {
        steps = 0;
        target = follow(context);
        return target != null;
    }

    private EventGraph.@Nullable Node follow(Context context) {
        EventRules rules = graph.rules;
        int state = first;
        // With nothing to change its course, a walk that is longer than the machine never ends.
        for (int turns = 0; turns <= rules.states.size(); turns++) {
            EventRules.StateRule rule = rules.state(state);
            if (!rule.steady() && mode == Mode.PLAN) {
                outputs = null;
                return null;
            }
            turns = !rule.steady() && mode == Mode.ACT ? 0 : turns;
            perform(context, rule.output());
            EventRules.Edge edge = rules.choose(context, state, symbol);
            if (edge == null) {
                return null;
            }
            perform(context, edge.output());
            steps += edge.steps();
            if (edge.target() < EventRules.FIRST) {
                return graph.ending(state, edge.target());
            }
            state = edge.target();
            if (edge.consumes() && !toEnd) {
                steps += graph.arrival(state).steps();
                return graph.arrival(state).node();
            }
        }
        return null;
    }

    private void perform(Context context, int output) {
        if (output != EventRules.NO_OUTPUT && mode == Mode.ACT) {
            graph.machine.automaton.answer(context, output, symbol);
        } else if (output != EventRules.NO_OUTPUT && mode == Mode.PLAN) {
            int[] earlier = Objects.requireNonNull(outputs);
            outputs = Arrays.copyOf(earlier, earlier.length + 1);
            outputs[earlier.length] = output;
            onlyTallies &= graph.rules.tallies.containsKey(output);
            for (EventRules.Tally tally : graph.rules.tallies.getOrDefault(output, List.of())) {
                Cell cell = context.global(context.instance().slot(tally.global()));
                additions = new EventGraph.Addition(cell, tally.amount(), additions);
            }
        }
    }
}
