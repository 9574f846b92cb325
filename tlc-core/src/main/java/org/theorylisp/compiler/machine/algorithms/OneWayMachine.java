package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Span;

/** Sees a finite machine in a Theory Lisp machine of one tape whose head never goes back. That is how a DFA is written there. */
public final class OneWayMachine {
    /** Stands for the state in which a run has succeeded, and the rest of the word is not looked at. */
    private static final int DONE = -1;

    private static final int FAILED = -2;

    /** The run goes back, or on for ever. */
    private static final int NOT_FINITE = -3;

    private static final int STEP_WORK = 8;

    private final StateMachine machine;
    private final boolean outputs;
    private final LongConsumer work;
    private final Numbering numbering = new Numbering();

    /** What happens from the arrival at a cell until the head leaves it. The target's own output is left out. */
    private record Visit(int target, String output) {}

    private record Situation(int state, String cell) {}

    private OneWayMachine(StateMachine machine, boolean outputs, LongConsumer work) {
        this.machine = machine;
        this.outputs = outputs;
        this.work = work;
    }

    /**
     * Null if it is not such a machine for words of this alphabet, or does not end on all of them.
     *
     * @param outputs whether it is taken as a transducer, for which to halt is to succeed too
     */
    public static @Nullable StateMachine asFinite(
            StateMachine machine, BitSet alphabet, boolean outputs, LongConsumer work) {
        boolean suits = machine.kind() == Kind.TURING
                && machine.tapes() == 1
                && !machine.convention().isImported();
        return suits
                ? new OneWayMachine(machine, outputs, work)
                        .finite(alphabet.stream().toArray())
                : null;
    }

    private @Nullable StateMachine finite(int[] symbols) {
        List<State> states = new ArrayList<>();
        Span span = machine.span();
        for (int number = 0; number < numbering.size(); number++) {
            int original = numbering.original(number);
            List<Transition> transitions = new ArrayList<>();
            for (int symbol : symbols) {
                Visit visit = visit(original, Character.toString(symbol));
                if (visit.target() == NOT_FINITE) {
                    return null;
                }
                if (visit.target() != FAILED) {
                    transitions.add(
                            Determinization.reading(symbol, visit.output(), numbering.of(visit.target()), span));
                }
            }
            Visit end = visit(original, Read.BLANK);
            if (end.target() == NOT_FINITE) {
                return null;
            }
            // A last output is printed on the way to a state of its own, which reads nothing more.
            boolean printsAtEnd = end.target() == DONE && !end.output().isEmpty();
            if (printsAtEnd) {
                transitions.add(Determinization.reading("", end.output(), numbering.of(FAILED), span));
            }
            boolean accepts = original < 0 || (end.target() == DONE && !printsAtEnd);
            String name = original < 0 ? "end" : machine.states().get(original).name();
            states.add(new State(
                    name, accepts ? Verdict.ACCEPT : null, entering(original), transitions, "", "", span, null));
        }
        boolean moore = states.stream().anyMatch(state -> !state.output().isEmpty());
        return Determinization.machine(machine, !outputs ? Kind.FINITE : moore ? Kind.MOORE : Kind.MEALY, states);
    }

    /** On the blank after the word, it follows the run to its end. */
    private Visit visit(int start, String symbol) {
        if (start < 0) {
            return new Visit(start, "");
        }
        StringBuilder printed = new StringBuilder();
        Set<Situation> seen = new HashSet<>();
        int state = start;
        String cell = symbol;
        for (int steps = 0; steps < 2 || seen.add(new Situation(state, cell)); steps++) {
            State here = machine.states().get(state);
            work.accept((long) STEP_WORK + here.transitions().size());
            Transition taken = firstFitting(here, cell);
            if (taken == null) {
                boolean succeeds = here.accepts() || (outputs && here.verdict() == Verdict.HALT);
                return new Visit(succeeds ? DONE : FAILED, withoutLastNewline(printed.toString()));
            }
            Action action = taken.actions().get(0);
            state = taken.target();
            boolean goesOn = !machine.states().get(state).transitions().isEmpty();
            printed.append(outputs ? taken.output() : "");
            if (goesOn && action.move() == Move.LEFT) {
                break;
            }
            if (goesOn && action.move() == Move.RIGHT && !symbol.equals(Read.BLANK)) {
                return new Visit(state, printed.toString());
            }
            printed.append(entering(state));
            cell = action.move() == Move.RIGHT ? Read.BLANK : Objects.requireNonNullElse(action.write(), cell);
        }
        return new Visit(NOT_FINITE, "");
    }

    private String entering(int state) {
        return outputs && state >= 0 ? machine.states().get(state).output() : "";
    }

    private static String withoutLastNewline(String printed) {
        return printed.endsWith("\n") ? printed.substring(0, printed.length() - 1) : printed;
    }

    private static @Nullable Transition firstFitting(State state, String cell) {
        for (Transition transition : state.transitions()) {
            Read read = transition.read();
            if (read instanceof Read.Any
                    || (read instanceof Read.Exactly exact && exact.text().equals(cell))
                    || (read instanceof Read.Except other && !other.symbol().equals(cell))
                    || (read instanceof Read.OneOf choice && choice.symbols().contains(cell))) {
                return transition;
            }
        }
        return null;
    }
}
