package org.theorylisp.compiler.emit;

import org.objectweb.asm.Label;
import org.theorylisp.compiler.analysis.Representation;
import org.theorylisp.compiler.ir.Site;

/** Where an expression's value goes. */
sealed interface Destination {
    Destination EFFECT = new Effect();

    /** Nowhere. */
    record Effect() implements Destination {}

    /** Onto the stack. */
    record Push(Representation representation) implements Destination {}

    /** Onto the stack as a {@code double}, for an operation that takes any number. */
    record Coerce(String operation, Site site) implements Destination {}

    /** Into a local. */
    record Into(Slot slot) implements Destination {}

    /**
     * To the caller.
     *
     * @param mark the local that holds the start of the frame to end first; negative if there is none
     */
    record Return(int mark) implements Destination {}

    /** It must be a boolean, and decides where control goes. */
    record Branch(Label whenTrue, Label whenFalse, Site site) implements Destination {}
}
