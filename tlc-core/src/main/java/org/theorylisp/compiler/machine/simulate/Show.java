package org.theorylisp.compiler.machine.simulate;

/** What goes in the output field of a word's line. */
public enum Show {
    NOTHING,
    /** What the machine's outputs have printed. */
    PRINTED,
    /** Each tape, from its first symbol that is not blank to its last. */
    TAPE,
    /** Each tape, from the head up to the first blank. */
    HEAD,
    /** How many cells are not blank. */
    COUNT
}
