package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.importer.TuringMachine.Action;
import org.theorylisp.compiler.machine.importer.TuringMachine.Direction;
import org.theorylisp.compiler.machine.importer.TuringMachine.Read;
import org.theorylisp.compiler.machine.importer.TuringMachine.Row;
import org.theorylisp.compiler.machine.importer.TuringMachine.Rule;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.Span;

/** Reads the one-line format of busy-beaver hunters, such as {@code 1RB1LB_1LA1RZ}. */
final class BbchallengeReader {
    private static final int ENTRY = 3;
    private static final int MOST_SYMBOLS = 10;
    private static final int MOST_STATES = 25;
    private static final String UNDEFINED = "---";
    private static final String FORM = "each state has three characters for each symbol, as in 1RB1LB_1LA1RZ";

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

    static TuringMachine read(SourceFile file) {
        return new BbchallengeReader(file).machine();
    }

    private TuringMachine machine() {
        int offset = file.text().indexOf(file.text().strip());
        if (rows.length > MOST_STATES) {
            throw fault(offset, "a machine has at most " + MOST_STATES + " states, not " + rows.length);
        }
        while (letters.size() < rows.length) {
            letters.add((char) ('A' + letters.size()));
        }
        List<Row> states = new ArrayList<>();
        for (String row : rows) {
            states.add(row(String.valueOf(letters.get(states.size())), row, offset));
            offset += row.length() + 1;
        }
        for (char halting : letters.subList(rows.length, letters.size())) {
            states.add(new Row(String.valueOf(halting), List.of(), "halt"));
        }
        return new TuringMachine(1, states, new Convention(Convention.Origin.BBCHALLENGE, "0", ""));
    }

    private Row row(String name, String row, int offset) {
        if (row.isEmpty() || row.length() % ENTRY != 0 || row.length() > ENTRY * MOST_SYMBOLS) {
            throw fault(
                    offset,
                    "state " + name + " has " + row.length() + " characters, not " + ENTRY + " for each of 1 to "
                            + MOST_SYMBOLS + " symbols");
        }
        if (row.length() != rows[0].length()) {
            throw fault(
                    offset,
                    "state " + name + " has " + row.length() + " characters, and state A has " + rows[0].length());
        }
        List<Rule> rules = new ArrayList<>();
        for (int at = 0; at < row.length(); at += ENTRY) {
            if (!row.startsWith(UNDEFINED, at)) {
                rules.add(rule(at / ENTRY, row.substring(at, at + ENTRY), offset + at));
            }
        }
        return new Row(name, rules, rules.size() * ENTRY < row.length() ? "halt" : null);
    }

    private Rule rule(int read, String entry, int offset) {
        int symbols = rows[0].length() / ENTRY;
        int write = entry.charAt(0) - '0';
        char move = entry.charAt(1);
        char target = entry.charAt(2);
        if (write < 0 || write >= symbols) {
            throw fault(offset, "the symbol to write is 0 to " + (symbols - 1) + ", not `" + entry.charAt(0) + "`");
        }
        if (move != 'L' && move != 'R') {
            throw fault(offset + 1, "a move is L or R, not `" + move + "`");
        }
        if (target < 'A' || target > 'Z') {
            throw fault(offset + 2, "a state is a capital letter, not `" + target + "`");
        }
        if (!letters.contains(target)) {
            letters.add(target);
        }
        Action action = new Action(
                new Read(symbol(read), false), symbol(write), move == 'L' ? Direction.LEFT : Direction.RIGHT);
        return new Rule(List.of(action), letters.indexOf(target));
    }

    private static String symbol(int digit) {
        return digit == 0 ? TuringMachine.BLANK : String.valueOf(digit);
    }

    private CompileError fault(int offset, String message) {
        return new CompileError(new Span(file, offset, ""), message, FORM);
    }
}
