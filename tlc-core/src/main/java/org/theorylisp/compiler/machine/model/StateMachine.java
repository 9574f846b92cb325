package org.theorylisp.compiler.machine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.Span;

/**
 * A machine of any kind, as its author described it: with any choices, shorthands and unreachable states that it has.
 *
 * @param name a name that Theory Lisp can define
 * @param states the start state first
 * @param origin what it was constructed from, unless its author drew these very states
 */
public record StateMachine(
        String name,
        Kind kind,
        int tapes,
        List<State> states,
        Convention convention,
        Span span,
        Drawing drawing,
        @Nullable Origin origin) {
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
        /** The same with choices: it accepts if some path enters an accepting state. A narrower read hides a wider one. */
        NONDETERMINISTIC_TURING,
        /** Each reads a part of the word, and as its second action replaces the top of a stack. A text's first character is uppermost. */
        PUSHDOWN,
        /** One state, whose transitions are the productions of its {@link Grammar}. */
        UNRESTRICTED_GRAMMAR,
        /** Theory Lisp with base machines, or with code that is not constant. Its transitions have labels and no actions. */
        PROGRAM;

        public boolean isTransducer() {
            return this == MEALY || this == MOORE;
        }

        public boolean isFinite() {
            return this == FINITE || isTransducer();
        }

        /** Whether a word is decided by a search among paths, since no deterministic machine can be made of it. */
        public boolean isSearched() {
            return this == NONDETERMINISTIC_TURING || this == PUSHDOWN || this == UNRESTRICTED_GRAMMAR;
        }
    }

    public StateMachine {
        states = List.copyOf(states);
    }

    public StateMachine(String name, Kind kind, int tapes, List<State> states, Convention convention, Span span) {
        this(name, kind, tapes, states, convention, span, Drawing.NONE, null);
    }

    public StateMachine(
            String name, Kind kind, int tapes, List<State> states, Convention convention, Span span, Drawing drawing) {
        this(name, kind, tapes, states, convention, span, drawing, null);
    }

    public StateMachine withKind(Kind other) {
        return new StateMachine(name, other, tapes, states, convention, span, drawing, origin);
    }

    public StateMachine withStates(List<State> others) {
        return new StateMachine(name, kind, tapes, others, convention, span, drawing, origin);
    }

    public StateMachine withOrigin(@Nullable Origin other) {
        return new StateMachine(name, kind, tapes, states, convention, span, drawing, other);
    }

    /** Whether it is a pushdown automaton whose author drew it, and so left open how it accepts. */
    public boolean isDrawnPushdown() {
        return kind == Kind.PUSHDOWN && origin == null;
    }

    /** With null, and for any machine but a {@linkplain #isDrawnPushdown drawn pushdown automaton}, nothing changes. */
    public StateMachine acceptingBy(@Nullable Acceptance acceptance) {
        return acceptance == null || !isDrawnPushdown()
                ? this
                : new StateMachine(
                        name, kind, tapes, states, Convention.pushdown(acceptance, convention.bottom()), span, drawing);
    }
}
