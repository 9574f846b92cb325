package org.theorylisp.compiler.machine.model;

/** What an author wrote, where the states of a {@link StateMachine} have been constructed from that. */
public sealed interface Origin permits Regex, Grammar, Blocks {}
