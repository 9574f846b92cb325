package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Reads the one-line format of busy-beaver hunters, such as {@code 1RB1LB_1LA1RZ}. */
final class BbchallengeReader {
    private static final int ENTRY = 3;
    private static final int MOST_SYMBOLS = 10;
    private static final int MOST_STATES = 25;
    private static final String UNDEFINED = "---";

    private final SourceFile file;
    private final String[] rows;

    /** The states, and after them the letters that halt. */
    private final List<Character> letters = new ArrayList<>();

    private BbchallengeReader(SourceFile file) {
        this.file = file;
        this.rows = file.text().strip().split("_", -1);
    }

    /** Whether the text is more likely such a machine, perhaps mistyped, than anything else. */
    static boolean resembles(String text) {
        String line = text.strip();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '_' || c == '-')) {
                return false;
            }
        }
        return line.startsWith(UNDEFINED)
                || (line.length() >= ENTRY
                        && Character.isDigit(line.charAt(0))
                        && ("LR".indexOf(line.charAt(1)) >= 0 || line.contains("_")));
    }

    static StateMachine read(String name, SourceFile file) {
        return new BbchallengeReader(file).machine(name);
    }

    private StateMachine machine(String name) {
        int offset = file.text().indexOf(file.text().strip());
        Span whole = span(offset);
        if (file.text().isBlank()) {
            throw MachineProblems.EMPTY_MACHINE.at(whole);
        }
        if (rows.length > MOST_STATES) {
            throw MachineProblems.TOO_MANY_ROWS.at(whole, MOST_STATES, rows.length);
        }
        while (letters.size() < rows.length) {
            letters.add((char) ('A' + letters.size()));
        }
        List<State> states = new ArrayList<>();
        for (String row : rows) {
            states.add(row(String.valueOf(letters.get(states.size())), row, offset));
            offset += row.length() + 1;
        }
        for (char halting : letters.subList(rows.length, letters.size())) {
            states.add(new State(String.valueOf(halting), Verdict.HALT, List.of(), whole, null));
        }
        return new StateMachine(name, Kind.TURING, 1, states, new Convention(Dialect.BBCHALLENGE, "0", ""), whole);
    }

    private State row(String name, String row, int offset) {
        if (row.isEmpty() || row.length() % ENTRY != 0 || row.length() > ENTRY * MOST_SYMBOLS) {
            throw MachineProblems.BAD_ROW.at(span(offset), name, row.length(), MOST_SYMBOLS);
        }
        if (row.length() != rows[0].length()) {
            throw MachineProblems.UNEQUAL_ROWS.at(span(offset), name, row.length(), rows[0].length());
        }
        List<Transition> rules = new ArrayList<>();
        for (int at = 0; at < row.length(); at += ENTRY) {
            if (!row.startsWith(UNDEFINED, at)) {
                rules.add(rule(at / ENTRY, row.substring(at, at + ENTRY), offset + at));
            }
        }
        return new State(name, rules.size() * ENTRY < row.length() ? Verdict.HALT : null, rules, span(offset), null);
    }

    private Transition rule(int read, String entry, int offset) {
        int symbols = rows[0].length() / ENTRY;
        int write = entry.charAt(0) - '0';
        char move = entry.charAt(1);
        char target = entry.charAt(2);
        if (write < 0 || write >= symbols) {
            throw MachineProblems.BAD_DIGIT.at(span(offset), symbols - 1, entry.charAt(0));
        }
        if (move != 'L' && move != 'R') {
            throw MachineProblems.NOT_L_OR_R.at(span(offset + 1), move);
        }
        if (target < 'A' || target > 'Z') {
            throw MachineProblems.BAD_LETTER.at(span(offset + 2), target);
        }
        if (!letters.contains(target)) {
            letters.add(target);
        }
        Action action = new Action(new Read.Exactly(symbol(read)), symbol(write), move == 'L' ? Move.LEFT : Move.RIGHT);
        return new Transition(List.of(action), letters.indexOf(target), span(offset));
    }

    private static String symbol(int digit) {
        return digit == 0 ? Read.BLANK : String.valueOf(digit);
    }

    private Span span(int offset) {
        return new Span(file, offset, "");
    }
}
