package org.theorylisp.compiler.analysis;

/** A constant that stands for a {@link TransitionTable}. */
public record PackedTable(String data) {}
