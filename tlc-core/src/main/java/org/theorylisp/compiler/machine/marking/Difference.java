package org.theorylisp.compiler.machine.marking;

import java.io.Serializable;

/** A word, and the verdicts or outputs that two machines give for it. For an answer, the first is the right one. */
public record Difference(String word, String first, String second) implements Serializable {}
