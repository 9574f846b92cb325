package org.theorylisp.compiler.machine.simulate;

import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Verdict;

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
    COUNT;

    /** What the machine's own tool would show. */
    static Show usual(Dialect dialect, Verdict verdict, boolean hasPrinted) {
        if (verdict == Verdict.LIMIT && dialect != Dialect.BBCHALLENGE) {
            return NOTHING;
        }
        return switch (dialect) {
            case THEORY_LISP -> hasPrinted ? PRINTED : TAPE;
            case JFLAP_AUTOMATON -> NOTHING;
            case JFLAP_TRANSDUCER -> verdict == Verdict.ACCEPT ? PRINTED : NOTHING;
            case JFLAP_TURING -> verdict == Verdict.ACCEPT ? HEAD : NOTHING;
            case TURINGMACHINE_IO, MORPHETT -> TAPE;
            case BBCHALLENGE -> COUNT;
        };
    }
}
