package org.theorylisp.runtime;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Automaton;
import org.theorylisp.runtime.abi.CountedRun;
import org.theorylisp.runtime.value.Pair;

/**
 * Runs a machine on tapes for its {@link Machine.Result}.
 *
 * <p>Applications construct and deconstruct that record, so it cannot gain components. The final state and the steps
 * travel in its list of tapes.
 */
final class Results {
    private Results() {}

    /** A result's tapes. Kryo makes an empty one and adds the tapes, so each tape also has what the list has. */
    static final class FinalTapes extends AbstractList<Tape> implements RandomAccess, Serializable {
        private static final long serialVersionUID = 1;

        private Tape @Nullable [] tapes;
        private boolean complete;

        /** Null if it is not known. */
        @Nullable
        String state;

        long steps;

        @SuppressWarnings("unused") // For Kryo.
        private FinalTapes() {}

        private FinalTapes(List<Tape> left, @Nullable String state, long steps) {
            this.tapes = new Tape[left.size()];
            for (int i = 0; i < left.size(); i++) {
                tapes[i] = left.get(i).leftBy(state, steps);
            }
            this.state = state;
            this.steps = steps;
            this.complete = true;
        }

        @Override
        public Tape get(int index) {
            Objects.checkIndex(index, size());
            return Objects.requireNonNull(tapes)[index];
        }

        @Override
        public int size() {
            return tapes == null ? 0 : tapes.length;
        }

        @Override
        public boolean add(Tape tape) {
            if (complete) {
                throw new UnsupportedOperationException();
            }
            tapes = tapes == null ? new Tape[1] : Arrays.copyOf(tapes, tapes.length + 1);
            tapes[tapes.length - 1] = tape;
            state = tape.finalState;
            steps = tape.steps;
            return true;
        }
    }

    static Machine.Decision decision(long number) {
        return number > 0 ? Machine.Decision.ACCEPT : number < 0 ? Machine.Decision.REJECT : Machine.Decision.HALT;
    }

    static Machine.Result of(Machine machine, Tape[] tapes) {
        Bridge bridge = machine.live().bridge;
        Automaton automaton = machine.live().automaton;
        Object[] given = new Object[tapes.length];
        for (int i = 0; i < given.length; i++) {
            given[i] = tapes[i].toValue(bridge);
        }
        CountedRun counted = given.length == automaton.prefixArity()
                        && !automaton.eventRules().isEmpty()
                ? new CountedRun()
                : null;
        Pair result = (Pair) bridge.enter(context ->
                counted == null ? automaton.invoke(context, given) : counted.call(context, automaton, given));
        List<Tape> left = new ArrayList<>();
        for (Object tape : Pair.items(result.cdr(), "run")) {
            left.add(Tape.fromValue((Pair) tape, bridge));
        }
        return new Machine.Result(
                decision((Long) result.car()),
                counted == null
                        ? retraced(machine, tapes, left)
                        : new FinalTapes(left, counted.finalState(), counted.stepsTaken()));
    }

    /** A class of an earlier release cannot count. If it has a table, the run has changed nothing, and can be followed again. */
    private static FinalTapes retraced(Machine machine, Tape[] given, List<Tape> left) {
        if (!machine.live().hasTableRules() || (given[0].head() == 0 && !given[0].isTwoWay())) {
            return new FinalTapes(left, null, 0);
        }
        Machine.Run run = machine.start();
        List<@Nullable Object> cells = left.get(0).cells();
        for (int i = given[0].head(); i < cells.size(); i++) {
            run.feed(cells.get(i));
        }
        return new FinalTapes(left, run.state(), run.steps());
    }
}
