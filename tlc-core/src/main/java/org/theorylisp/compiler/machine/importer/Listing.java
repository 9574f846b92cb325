package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An automaton in Theory Lisp, built a state at a time and then laid out as a person would. */
final class Listing {
    /** The condition that always holds. */
    static final String OTHERWISE = "{#t}";

    private static final String INDENT = "    ";
    private static final int LONGEST_HANGING_HEAD = 14;

    private final String kind;
    private final int tapes;
    private final Convention convention;
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder states = new StringBuilder();
    private final Map<String, String> originalNames = new LinkedHashMap<>();
    private final StringBuilder prelude = new StringBuilder();
    private String captures = "";

    /** The kind starts a sentence, as "A Turing machine" does. */
    Listing(String kind, int tapes, Convention convention) {
        this.kind = kind;
        this.tapes = tapes;
        this.convention = convention;
    }

    static String transition(String condition, String operations, String target) {
        return "(" + condition + " " + operations + " " + target + ")";
    }

    /** What follows a state's name or a transition so that it prints the text. */
    static String printing(String text) {
        return text.isEmpty() ? "" : " {display " + Spelling.string(text) + "}";
    }

    /** Adds a line to the comment at the top. */
    void note(String line) {
        notes.add(line);
    }

    /** Adds a definition before the machine's. */
    void define(String comment, String name, String value) {
        prelude.append("; ").append(comment).append("\n(define ").append(name);
        prelude.append(value.contains("\n") ? "\n  " : " ").append(value).append(")\n\n");
    }

    /** Gives the machine a variable, which each run starts afresh from its definition. */
    void capture(String name) {
        captures = " [" + name + "]";
    }

    /** Records what the author called a state. */
    void standsFor(String state, String original) {
        if (!state.equals(original)) {
            originalNames.put(state, original);
        }
    }

    void state(String head, List<String> transitions) {
        boolean hangs = head.length() <= LONGEST_HANGING_HEAD || transitions.size() == 1;
        String separator = "\n" + INDENT + " ".repeat(hangs ? head.length() + 2 : 2);
        states.append('\n').append(INDENT).append('(').append(head).append(hangs ? " " : separator);
        states.append(String.join(separator, transitions)).append(')');
    }

    String text(String name, String origin) {
        List<String> comment = new ArrayList<>();
        comment.add(kind + ", imported from " + Spelling.brief(origin) + ".");
        comment.addAll(notes);
        String maker = convention.origin().hasTwoWayTapes() ? "make-two-way-tape" : "make-tape-noblank";
        String symbols = convention.origin() == Convention.Origin.BBCHALLENGE ? "" : " %(string->list word)";
        comment.add(
                "Call it as (" + name + " (" + maker + symbols + ")" + (" (" + maker + ")").repeat(tapes - 1) + ").");
        return "; " + String.join("\n; ", comment) + "\n\n" + prelude + "; "
                + String.join("\n; ", convention.withNames(originalNames).comment()) + "\n(define " + name
                + "\n  (automaton\\" + tapes + captures + states + "))\n";
    }
}
