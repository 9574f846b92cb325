package org.theorylisp.compiler.machine.simulate;

import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.model.Snapshot.Part;
import org.theorylisp.compiler.machine.model.Snapshot.Row;
import org.theorylisp.runtime.abi.Tape;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Printer;

/**
 * Writes tapes as text.
 *
 * @param blank the program's own, which counts as blank beside {@code null}
 * @param blankSign what stands for a blank
 */
record TapeText(Object blank, String blankSign) {
    /** What follows a count of cells. */
    static final String NON_BLANK = " non-blank";

    /** In a trace, for a blank whose sign is a space. */
    static final String BLANK = "_";

    private static final String LEFT_END = ">";

    boolean isBlank(Object symbol) {
        return symbol == Atom.NULL || (blank != Atom.NULL && Equality.equal(symbol, blank));
    }

    static boolean isLeftEnd(Tape tape, int cell) {
        return cell == 0 && !tape.isTwoWay();
    }

    List<Row> rows(List<Tape> tapes) {
        List<Row> rows = new ArrayList<>();
        for (Tape tape : tapes) {
            List<String> cells = new ArrayList<>();
            int start = tape.start();
            int end = tape.end();
            for (int cell = start; cell < end; cell++) {
                Object symbol = tape.read(cell);
                cells.add(
                        isLeftEnd(tape, cell) ? LEFT_END : isBlank(symbol) ? visibleBlank() : Printer.display(symbol));
            }
            rows.add(new Row(Part.TAPE, cells, tape.head - start));
        }
        return rows;
    }

    String visibleBlank() {
        return blankSign.isBlank() ? BLANK : blankSign;
    }

    /** The symbols with spaces between them, and brackets round the one under the head. */
    String withHead(Row tape) {
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < tape.cells().size(); cell++) {
            String shown = tape.cells().get(cell);
            text.append(cell == 0 ? "" : " ").append(cell == tape.head() ? "[" + shown + "]" : shown);
        }
        return text.toString();
    }

    String trimmed(Tape tape) {
        int start = firstCell(tape);
        int end = tape.length;
        while (start < end && isBlank(tape.read(start))) {
            start++;
        }
        while (start < end && isBlank(tape.read(end - 1))) {
            end--;
        }
        return joined(tape, start, end);
    }

    String fromHead(Tape tape) {
        int start = Math.max(tape.head, firstCell(tape));
        int end = start;
        while (end < tape.length && !isBlank(tape.read(end))) {
            end++;
        }
        return joined(tape, start, end);
    }

    String count(Tape tape) {
        int count = 0;
        for (int cell = firstCell(tape); cell < tape.length; cell++) {
            count += isBlank(tape.read(cell)) ? 0 : 1;
        }
        return count + NON_BLANK;
    }

    private static int firstCell(Tape tape) {
        return tape.isTwoWay() ? 0 : 1;
    }

    /** Symbols are set apart only if some are longer than a character. */
    private String joined(Tape tape, int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int cell = start; cell < end; cell++) {
            text.append(shown(tape.read(cell)));
        }
        if (text.codePointCount(0, text.length()) > end - start) {
            text.setLength(0);
            for (int cell = start; cell < end; cell++) {
                text.append(cell == start ? "" : " ").append(shown(tape.read(cell)));
            }
        }
        return text.toString();
    }

    private String shown(Object symbol) {
        return isBlank(symbol) ? blankSign : Printer.display(symbol);
    }
}
