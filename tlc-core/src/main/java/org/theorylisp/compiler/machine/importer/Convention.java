package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.State;

/**
 * The rules of the tool that a machine came from. They travel as comment lines above its definition, so that the
 * imported text runs as the original does.
 *
 * <p>Under any convention a step is an arrival in one of the original's states. The others are helpers, whose names
 * start with {@link #HELPER}.
 *
 * @param blank the character that stands for the blank in words and on tapes that are shown
 * @param input the word to take when none is given
 */
public record Convention(Origin origin, String blank, String input) {
    /** What the names of helper states start with. */
    public static final String HELPER = State.HELPER;

    /** How JFLAP shows a blank. */
    public static final String BOX = "\u25a1";

    private static final String ORIGIN = "rules: ";
    private static final String BLANK = "blank: ";
    private static final String INPUT = "input: ";

    /** The kinds of imported machine. */
    public enum Origin {
        JFLAP_AUTOMATON("JFLAP finite automaton"),
        JFLAP_TRANSDUCER("JFLAP transducer"),
        JFLAP_TURING("JFLAP Turing machine"),
        TURINGMACHINE_IO("turingmachine.io"),
        BBCHALLENGE("bbchallenge");

        private final String label;

        Origin(String label) {
            this.label = label;
        }

        public boolean hasTwoWayTapes() {
            return this != JFLAP_AUTOMATON && this != JFLAP_TRANSDUCER;
        }
    }

    /** Reads the comment lines above a definition; null if they name no rules. */
    public static @Nullable Convention in(List<String> comment) {
        for (Origin origin : Origin.values()) {
            if (origin.label.equals(field(comment, ORIGIN))) {
                return new Convention(origin, text(comment, BLANK), text(comment, INPUT));
            }
        }
        return null;
    }

    private static @Nullable String field(List<String> comment, String key) {
        for (String line : comment) {
            if (line.strip().startsWith(key)) {
                return line.strip().substring(key.length()).strip();
            }
        }
        return null;
    }

    private static String text(List<String> comment, String key) {
        String quoted = field(comment, key);
        return quoted == null ? "" : Spelling.unquoted(quoted);
    }

    List<String> comment() {
        List<String> lines = new ArrayList<>(List.of(ORIGIN + origin.label));
        if (!blank.isEmpty()) {
            lines.add(BLANK + Spelling.quoted(blank));
        }
        if (!input.isEmpty()) {
            lines.add(INPUT + Spelling.quoted(input));
        }
        return lines;
    }
}
