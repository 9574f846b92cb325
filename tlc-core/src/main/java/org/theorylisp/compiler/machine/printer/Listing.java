package org.theorylisp.compiler.machine.printer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.source.SourceFile;

/** An automaton in Theory Lisp, built a state at a time and then laid out as a person would. */
public final class Listing {
    /** The condition that always holds. */
    static final String OTHERWISE = "{#t}";

    private static final String INDENT = "    ";
    private static final int LONGEST_HANGING_HEAD = 14;

    private final StateMachine machine;
    private final List<String> notes = new ArrayList<>();
    private final StringBuilder states = new StringBuilder();
    private final Map<String, String> originalNames = new LinkedHashMap<>();
    private final StringBuilder prelude = new StringBuilder();
    private String captures = "";

    Listing(StateMachine machine) {
        this.machine = machine;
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

    /** Adds definitions that are laid out already. */
    void include(String code) {
        prelude.append(code).append('\n');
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

    public Legend legend() {
        return new Legend(machine.convention(), originalNames);
    }

    public String text() {
        String kind = switch (machine.kind()) {
            case FINITE -> "finite automaton";
            case PUSHDOWN -> machine.isDrawnPushdown() ? "pushdown automaton" : "context-free grammar";
            case NONDETERMINISTIC_TURING -> "nondeterministic Turing machine";
            case UNRESTRICTED_GRAMMAR -> "phrase-structure grammar";
            case MEALY -> "Mealy machine";
            case MOORE -> "Moore machine";
            case TURING, PROGRAM -> "Turing machine";
        };
        SourceFile file = machine.span().file();
        Path path = file.path();
        List<String> comment = new ArrayList<>(notes);
        comment.add(
                0,
                "A " + kind + ", imported from "
                        + Spelling.brief(path == null ? file.text() : String.valueOf(path.getFileName())) + ".");
        Dialect dialect = machine.convention().dialect();
        // The automaton of a search only takes the word in, so the original's tapes and steps are not its own.
        boolean searches = machine.kind().isSearched();
        int tapes = searches ? 1 : machine.tapes();
        String tape = dialect.hasTwoWayTapes() && !searches ? " (make-two-way-tape" : " (make-tape-noblank";
        String symbols = dialect == Dialect.BBCHALLENGE ? ")" : " %(string->list word))";
        comment.add("Call it as (" + machine.name() + tape + symbols + (tape + ")").repeat(tapes - 1) + ").");
        return "; " + String.join("\n; ", comment) + "\n\n" + prelude + (searches ? "" : legend().comment())
                + "(define " + machine.name() + "\n  (automaton\\" + tapes + captures + states + "))\n";
    }
}
