package org.theorylisp.compiler.machine.model;

import java.util.List;
import org.theorylisp.compiler.source.Span;

/**
 * A machine of any kind, as its author described it: with any choices, shorthands and unreachable states that it has.
 *
 * @param name a name that Theory Lisp can define
 * @param states the start state first
 */
public record StateMachine(
        String name, Kind kind, int tapes, List<State> states, Convention convention, Span span, Drawing drawing) {
    /** What its transitions mean. */
    public enum Kind {
        /** Each reads a part of the word. The word is accepted if some path reads all of it and ends in an accepting state. */
        FINITE,
        /** The same with outputs on transitions. Every state accepts, and the first path that succeeds gives the output. */
        MEALY,
        /** The same with outputs in states. */
        MOORE,
        /** Each has an action for every tape. The first that fits is taken, but see {@link Convention.Dialect#JFLAP_TURING}. */
        TURING,
        /** Theory Lisp with base machines, or with code that is not constant. Its transitions have labels and no actions. */
        PROGRAM;

        public boolean isTransducer() {
            return this == MEALY || this == MOORE;
        }

        public boolean isFinite() {
            return this == FINITE || isTransducer();
        }
    }

    public StateMachine {
        states = List.copyOf(states);
    }

    public StateMachine(String name, Kind kind, int tapes, List<State> states, Convention convention, Span span) {
        this(name, kind, tapes, states, convention, span, Drawing.NONE);
    }
}
