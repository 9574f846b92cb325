package org.theorylisp.compiler.ir;

import org.theorylisp.runtime.abi.TransitionTable;

/** A constant that stands for a {@link TransitionTable}. */
public record PackedTable(String data) {}
