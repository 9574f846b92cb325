package org.theorylisp.runtime;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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

    private final EventGraph graph;
    private final Object[] symbol = {Atom.NULL};
    private Mode mode = Mode.PLAN;
    private int first;

    /** Whether the symbol is the blank after the last event, which comes again and again. */
    private boolean toEnd;

    private boolean needsCode;
    private EventGraph.@Nullable Node target;

    /** How many the last walk took. */
    long steps;

    EventWalk(EventGraph graph) {
        this.graph = graph;
    }

    /** What can be known ahead about an event. A null symbol is the end of the events. */
    EventGraph.Step plan(EventGraph.Node from, @Nullable Object event, @Nullable Object value) {
        EventGraph.Node reached = walk(Mode.PLAN, from, value);
        return new EventGraph.Step(
                event, value == null ? Atom.NULL : value, needsCode ? null : reached, (int) steps, needsCode);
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
        try {
            graph.machine.bridge.enter(this);
            return target;
        } finally {
            symbol[0] = Atom.NULL;
        }
    }

    @Override
    public Boolean apply(Context context) {
        steps = 0;
        needsCode = false;
        target = follow(context);
        return target != null;
    }

    private EventGraph.@Nullable Node follow(Context context) {
        EventRules rules = graph.rules;
        boolean acts = false;
        int state = first;
        // With nothing to change its course, a walk that is longer than the machine never ends.
        for (int turns = 0; turns <= rules.states.size(); turns++) {
            EventRules.StateRule rule = rules.state(state);
            if (!rule.steady() && mode == Mode.PLAN) {
                needsCode = true;
                return null;
            }
            turns = !rule.steady() && mode == Mode.ACT ? 0 : turns;
            acts |= perform(context, rule.output());
            EventRules.Edge edge = rules.choose(context, state, symbol);
            if (edge == null) {
                return null;
            }
            acts |= perform(context, edge.output());
            steps += edge.steps();
            if (edge.target() < EventRules.FIRST) {
                needsCode = acts;
                return graph.ending(state, edge.target());
            }
            state = edge.target();
            if (edge.consumes() && !toEnd) {
                needsCode = acts;
                steps += graph.arrival(state).steps();
                return graph.arrival(state).node();
            }
        }
        return null;
    }

    /** Gives whether there is an output. */
    private boolean perform(Context context, int output) {
        if (output != EventRules.NO_OUTPUT && mode == Mode.ACT) {
            graph.machine.automaton.answer(context, output, symbol);
        }
        return output != EventRules.NO_OUTPUT;
    }
}
