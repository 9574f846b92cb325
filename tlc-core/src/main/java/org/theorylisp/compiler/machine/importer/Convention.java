package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.machine.model.Nfa;

/**
 * The rules of the tool that a machine came from. They travel as comment lines above its definition, so that the
 * imported text runs as the original does.
 *
 * <p>Under any convention a step is an arrival in one of the original's states. The others are helpers, whose names
 * start with {@link #HELPER}.
 *
 * @param blank the character that stands for the blank in words and on tapes that are shown
 * @param input the word to take when none is given
 * @param names what the author called those states that have another name in Theory Lisp
 */
public record Convention(Origin origin, String blank, String input, Map<String, String> names) {
    /** What the names of helper states start with. */
    public static final String HELPER = State.HELPER;

    /** How JFLAP shows a blank. */
    public static final String BOX = "\u25a1";

    private static final String ORIGIN = "rules: ";
    private static final String BLANK = "blank: ";
    private static final String INPUT = "input: ";
    private static final String STATE = "state: ";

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

    public Convention(Origin origin, String blank, String input) {
        this(origin, blank, input, Map.of());
    }

    public static Convention of(Nfa nfa) {
        return new Convention(nfa.transducer() ? Origin.JFLAP_TRANSDUCER : Origin.JFLAP_AUTOMATON, "", "");
    }

    /** Reads the comment lines above a definition; null if they name no rules. */
    public static @Nullable Convention in(List<String> comment) {
        for (Origin origin : Origin.values()) {
            if (origin.label.equals(field(comment, ORIGIN))) {
                return new Convention(origin, text(comment, BLANK), text(comment, INPUT), names(comment));
            }
        }
        return null;
    }

    /** What the author called the state. */
    public String nameOf(String state) {
        return names.getOrDefault(state, state);
    }

    Convention withNames(Map<String, String> originals) {
        return new Convention(origin, blank, input, originals);
    }

    private static Map<String, String> names(List<String> comment) {
        Map<String, String> names = new HashMap<>();
        for (String line : comment) {
            String entry = line.strip();
            int gap = entry.indexOf(" \"", STATE.length());
            if (entry.startsWith(STATE) && gap > 0) {
                names.put(entry.substring(STATE.length(), gap).strip(), Spelling.unquoted(entry.substring(gap + 1)));
            }
        }
        return names;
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
        for (Map.Entry<String, String> name : names.entrySet()) {
            lines.add(STATE + name.getKey() + " " + Spelling.quoted(name.getValue()));
        }
        return lines;
    }
}
