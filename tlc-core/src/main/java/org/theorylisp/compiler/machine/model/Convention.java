package org.theorylisp.compiler.machine.model;

/**
 * How the tool that a machine came from lays out its tapes, counts its steps and shows its result.
 *
 * @param blank the character that stands for the blank in words and on tapes that are shown, if there is one
 * @param input the word to take when none is given
 * @param integerDigits whether Theory Lisp has the machine's numerals as integers, and not as strings
 * @param acceptance how a pushdown automaton accepts
 * @param bottom what its stack holds at the start
 */
public record Convention(
        Dialect dialect, String blank, String input, boolean integerDigits, Acceptance acceptance, String bottom) {
    /** How JFLAP shows a blank. */
    public static final String BOX = "\u25a1";

    /** What JFLAP starts a stack with. */
    public static final String BOTTOM = "Z";

    /** Whose rules hold. */
    public enum Dialect {
        THEORY_LISP("Theory Lisp"),
        JFLAP_AUTOMATON("JFLAP finite automaton"),
        JFLAP_TRANSDUCER("JFLAP transducer"),
        /** It accepts on entering a final state, and rejects if nothing fits. The order of transitions means nothing. */
        JFLAP_TURING("JFLAP Turing machine"),
        TURINGMACHINE_IO("turingmachine.io"),
        BBCHALLENGE("bbchallenge"),
        /** In a word, a space is a blank too, and {@code *} stands before the cell where the head starts. */
        MORPHETT("Morphett");

        /** Imported files hold it, so it never changes. */
        public final String label;

        Dialect(String label) {
            this.label = label;
        }

        public boolean hasTwoWayTapes() {
            return this == JFLAP_TURING || this == TURINGMACHINE_IO || this == BBCHALLENGE || this == MORPHETT;
        }
    }

    public Convention(Dialect dialect, String blank, String input) {
        this(dialect, blank, input, dialect == Dialect.BBCHALLENGE);
    }

    public Convention(Dialect dialect, String blank, String input, boolean integerDigits) {
        this(dialect, blank, input, integerDigits, Acceptance.FINAL_STATE, BOTTOM);
    }

    public static Convention pushdown(Acceptance acceptance, String bottom) {
        return new Convention(Dialect.JFLAP_AUTOMATON, "", "", false, acceptance, bottom);
    }

    /** What stands for a blank on a tape that is shown. */
    public String blankSign() {
        return blank.isEmpty() ? "_" : blank;
    }

    public boolean isImported() {
        return dialect != Dialect.THEORY_LISP;
    }
}
