package org.theorylisp.compiler.machine.model;

/**
 * How the tool that a machine came from lays out its tapes, counts its steps and shows its result.
 *
 * @param blank the character that stands for the blank in words and on tapes that are shown, if there is one
 * @param input the word to take when none is given
 * @param integerDigits whether Theory Lisp has the machine's numerals as integers, and not as strings
 */
public record Convention(Dialect dialect, String blank, String input, boolean integerDigits) {
    /** How JFLAP shows a blank. */
    public static final String BOX = "\u25a1";

    /** Whose rules hold. */
    public enum Dialect {
        THEORY_LISP("Theory Lisp"),
        JFLAP_AUTOMATON("JFLAP finite automaton"),
        JFLAP_TRANSDUCER("JFLAP transducer"),
        /** It accepts on entering a final state, and rejects if nothing fits. The order of transitions means nothing. */
        JFLAP_TURING("JFLAP Turing machine"),
        TURINGMACHINE_IO("turingmachine.io"),
        BBCHALLENGE("bbchallenge");

        /** Imported files hold it, so it never changes. */
        public final String label;

        Dialect(String label) {
            this.label = label;
        }

        public boolean hasTwoWayTapes() {
            return this == JFLAP_TURING || this == TURINGMACHINE_IO || this == BBCHALLENGE;
        }
    }

    public Convention(Dialect dialect, String blank, String input) {
        this(dialect, blank, input, dialect == Dialect.BBCHALLENGE);
    }

    /** What stands for a blank on a tape that is shown. */
    public String blankSign() {
        return blank.isEmpty() ? "_" : blank;
    }

    public boolean isImported() {
        return dialect != Dialect.THEORY_LISP;
    }
}
