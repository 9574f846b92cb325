package org.theorylisp.runtime;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.value.Atom;

/** The one kind of {@link Machine.Run}. Its name, and the fields that are not transient, are in every serialized run. */
final class MachineRun implements Machine.Run {
    private static final long serialVersionUID = 1;

    private final Machine machine;
    private String state;
    private int number;
    private Machine.@Nullable Decision decision;
    private long steps;

    /** Null after it has been read. */
    private transient EventGraph.@Nullable Node node;

    /** Whether the machine's code is running for it. */
    private transient boolean busy;

    /** What its outputs last ran in. Finding that again would take as long as they do. */
    private transient ContextPool.@Nullable Lease lease;

    private transient @Nullable EventWalk walk;
    private transient Machine.@Nullable Listener listener;

    @SuppressWarnings({"unused", "NullAway"}) // For Kryo, which then sets the fields.
    private MachineRun() {
        machine = null;
    }

    MachineRun(Machine machine, EventGraph.Node first, long steps) {
        this.machine = machine;
        this.steps = steps;
        this.node = first;
        this.state = first.name;
        this.number = first.number;
        this.decision = first.decision;
    }

    MachineRun continuedBy(Machine other) {
        return new MachineRun(other, other.events().nodeLike(number, state, decision), steps);
    }

    static String stateName(Enum<?> constant) {
        return constant instanceof Machine.State named ? named.stateName() : constant.name();
    }

    private EventGraph.Node node() {
        EventGraph.Node known = node;
        if (known == null) {
            known = machine.events().nodeLike(number, state, decision);
            node = known;
        }
        return known;
    }

    @Override
    public boolean feed(@Nullable Object event) {
        EventGraph.Node from = node;
        EventGraph.Step step = from == null || busy ? null : from.find(event);
        return (step != null && step.outputs() != null) ? follow(step, event) : take(event, step, false);
    }

    @Override
    public Machine.@Nullable Decision end() {
        take(Tape.BLANK, null, true);
        return decision;
    }

    /** Takes a step whose way is known. */
    private boolean follow(EventGraph.Step step, @Nullable Object event) {
        EventGraph.Addition additions = step.additions();
        if (additions != null ? !additions.make() : Objects.requireNonNull(step.outputs()).length > 0) {
            runOutputs(step);
        }
        return arrive(step.target(), step.steps(), event);
    }

    private void runOutputs(EventGraph.Step step) {
        Bridge bridge = step.machine().bridge;
        ContextPool.Lease own = lease;
        if (own == null || !own.renew()) {
            own = bridge.lease();
            lease = own;
        }
        busy = true;
        try {
            bridge.enter(step, own);
        } finally {
            busy = false;
        }
    }

    private boolean take(@Nullable Object event, EventGraph.@Nullable Step found, boolean isEnd) {
        EventGraph.Node from = node();
        if (from.decision != null) {
            return false;
        }
        EventWalk own = begin();
        EventGraph.Step step;
        EventGraph.Node target;
        try {
            step = isEnd ? own.plan(from, event, null) : found != null ? found : step(from, event, own);
            target = step.outputs() != null ? null : own.take(from, isEnd ? null : step.symbol()[0]);
        } finally {
            busy = false;
        }
        return step.outputs() != null ? follow(step, event) : arrive(target, own.steps, event);
    }

    private EventGraph.Step step(EventGraph.Node from, @Nullable Object event, EventWalk own) {
        EventGraph.Step step = from.find(event);
        if (step == null) {
            step = own.plan(from, event, machine.live().bridge.fromJava(event));
            machine.events().remember(from, step);
        }
        return step;
    }

    private EventWalk begin() {
        if (busy) {
            throw TheoryException.misuse(RuntimeErrors.FEED_WITHIN_FEED);
        }
        if (walk == null) {
            walk = new EventWalk(machine.events());
        }
        busy = true;
        return walk;
    }

    private boolean arrive(EventGraph.@Nullable Node target, long taken, @Nullable Object event) {
        if (target == null) {
            return false;
        }
        String from = state;
        node = target;
        state = target.name;
        number = target.number;
        steps += taken;
        if (target.decision != null) {
            decision = target.decision;
        }
        if (listener != null) {
            listener.transition(from, event, target.name);
        }
        return true;
    }

    @Override
    public boolean canFeed(@Nullable Object event) {
        EventGraph.Node from = node();
        if (from.decision != null) {
            return false;
        }
        EventWalk own = begin();
        try {
            EventGraph.Step step = step(from, event, own);
            return step.outputs() == null ? own.wouldTake(from, step.symbol()[0]) : step.target() != null;
        } finally {
            busy = false;
        }
    }

    @Override
    public <E extends Enum<E>> Set<E> possibleEvents(Class<E> type) {
        Set<E> events = EnumSet.allOf(type);
        events.removeIf(event -> !canFeed(event));
        return events;
    }

    @Override
    public Set<Object> possibleEvents() {
        Set<Object> events = new LinkedHashSet<>();
        for (Object symbol : machine.events().rules.candidates()) {
            Object event = symbol instanceof Atom ? null : machine.live().bridge.toJava(symbol);
            if (event != null && takesWithoutError(event)) {
                events.add(event);
            }
        }
        return events;
    }

    /** A symbol that one state names may be of a type that another's tests cannot take. */
    private boolean takesWithoutError(Object event) {
        try {
            return canFeed(event);
        } catch (TheoryException failed) {
            if (!failed.code().equals(RuntimeErrors.WRONG_TYPE.code())
                    && !(failed.getCause() instanceof ClassCastException)) {
                throw failed;
            }
            return false;
        }
    }

    @Override
    public Machine.Run onTransition(Machine.Listener added) {
        Objects.requireNonNull(added);
        Machine.Listener earlier = listener;
        listener = earlier == null
                ? added
                : (from, event, to) -> {
                    earlier.transition(from, event, to);
                    added.transition(from, event, to);
                };
        return this;
    }

    @Override
    public String state() {
        return state;
    }

    @Override
    public <E extends Enum<E>> E state(Class<E> type) {
        EventGraph.Node at = node();
        Enum<?> known = at.constant;
        if (!type.isInstance(known)) {
            known = constantOf(type);
            at.constant = known;
        }
        return type.cast(known);
    }

    /** Failing one for the state itself, that of the nearest state whose base machine it is in. */
    private <E extends Enum<E>> E constantOf(Class<E> type) {
        for (int end = state.length(); end > 0; end = state.lastIndexOf('/', end - 1)) {
            for (E constant : type.getEnumConstants()) {
                if (stateName(constant).equals(state.substring(0, end))) {
                    return constant;
                }
            }
        }
        throw TheoryException.misuse(RuntimeErrors.NO_SUCH_CONSTANT, type.getName(), state);
    }

    @Override
    public Machine.@Nullable Decision decision() {
        return decision;
    }

    @Override
    public long steps() {
        return steps;
    }

    @Override
    public String toString() {
        return decision == null ? state : state + " (" + decision + ")";
    }
}
