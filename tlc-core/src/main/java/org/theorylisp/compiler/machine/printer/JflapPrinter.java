package org.theorylisp.compiler.machine.printer;

import java.util.List;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.SourceText;

/** Writes a finite machine or a regular expression as JFLAP 7 does. */
public final class JflapPrinter {
    /** How each such file starts. */
    public static final String HEADER =
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?><!--Written by tlc convert.-->";

    /** So many symbols in a row with the same target are written as a range. */
    private static final int SHORTEST_RANGE = 10;

    private static final int MARGIN = 80;
    private static final int COLUMN_WIDTH = 150;
    private static final int ROW_HEIGHT = 120;

    private final StringBuilder xml = new StringBuilder(HEADER).append("<structure>\n");

    private JflapPrinter(String type) {
        element(1, "type", type);
    }

    public static String expression(String text) {
        JflapPrinter printer = new JflapPrinter("re");
        printer.element(1, "expression", text);
        return printer.xml + "</structure>\n";
    }

    /** Its transitions must each read one symbol, and each state must come after one that leads to it. */
    public static String machine(StateMachine machine) {
        Kind kind = machine.kind();
        JflapPrinter printer = new JflapPrinter(kind == Kind.FINITE ? "fa" : kind == Kind.MEALY ? "mealy" : "moore");
        printer.xml.append("\t<automaton>\n");
        printer.states(machine);
        for (int from = 0; from < machine.states().size(); from++) {
            printer.transitions(machine, from);
        }
        return printer.xml + "\t</automaton>\n</structure>\n";
    }

    /** A state's column is its distance from the start. Every second column is lower, so that arrows miss the states. */
    private void states(StateMachine machine) {
        int[] columns = new int[machine.states().size()];
        int[] heights = new int[columns.length];
        for (int id = 0; id < columns.length; id++) {
            State state = machine.states().get(id);
            for (Transition transition : state.transitions()) {
                if (transition.target() > id && columns[transition.target()] == 0) {
                    columns[transition.target()] = columns[id] + 1;
                }
            }
            xml.append("\t\t<state id=\"" + id + "\" name=\"" + escaped(state.name()) + "\">\n");
            element(3, "x", MARGIN + COLUMN_WIDTH * columns[id] + ".0");
            element(3, "y", MARGIN + ROW_HEIGHT * heights[columns[id]]++ + ROW_HEIGHT / 2 * (columns[id] % 2) + ".0");
            if (!state.label().isEmpty()) {
                element(3, "label", state.label());
            }
            xml.append(id == 0 ? "\t\t\t<initial/>\n" : "");
            xml.append(machine.kind() == Kind.FINITE && state.accepts() ? "\t\t\t<final/>\n" : "");
            if (machine.kind() == Kind.MOORE) {
                element(3, "output", state.output());
            }
            xml.append("\t\t</state>\n");
        }
    }

    private void transitions(StateMachine machine, int from) {
        List<Transition> all = machine.states().get(from).transitions();
        for (int first = 0, count; first < all.size(); first += count) {
            Transition transition = all.get(first);
            count = machine.kind() == Kind.FINITE ? rangeLength(all.subList(first, all.size())) : 1;
            String read = Character.toString(symbol(transition));
            xml.append("\t\t<transition>\n");
            element(3, "from", String.valueOf(from));
            element(3, "to", String.valueOf(transition.target()));
            // In a finite automaton, JFLAP takes any bracket as the start of a range.
            boolean isRange = count > 1 || (machine.kind() == Kind.FINITE && read.equals("["));
            element(
                    3,
                    "read",
                    isRange ? "[" + read + "-" + Character.toString(symbol(transition) + count - 1) + "]" : read);
            if (machine.kind().isTransducer()) {
                element(
                        3,
                        "transout",
                        transition.output()
                                + machine.states().get(transition.target()).output());
            }
            xml.append("\t\t</transition>\n");
        }
    }

    /** How many of the first transitions are written as one. JFLAP's ranges are of 16-bit characters. */
    private static int rangeLength(List<Transition> rest) {
        int count = 1;
        while (count < rest.size()
                && rest.get(count).target() == rest.get(0).target()
                && symbol(rest.get(count)) == symbol(rest.get(0)) + count
                && Character.isBmpCodePoint(symbol(rest.get(count)))) {
            count++;
        }
        return count < SHORTEST_RANGE ? 1 : count;
    }

    private static int symbol(Transition transition) {
        return ((Read.Exactly) transition.read()).text().codePointAt(0);
    }

    private void element(int depth, String name, String text) {
        xml.append("\t".repeat(depth) + "<" + name + ">" + escaped(text) + "</" + name + ">\n");
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int point : text.codePoints().toArray()) {
            boolean space = point == '\t' || point == '\n' || point == '\r';
            if ((point < ' ' && !space) || point == 0xfffe || point == 0xffff) {
                throw new Refusal(
                        CourseworkProblems.UNWRITABLE_SYMBOL.report("XML", Spelling.shown(Character.toString(point))));
            }
            // tlc reads a no-break space as a plain one unless it is a reference.
            boolean plain = point == ' ' || !(SourceText.isSpace(point) || "<>&\"".indexOf(point) >= 0);
            escaped.append(plain ? Character.toString(point) : "&#" + point + ";");
        }
        return escaped.toString();
    }
}
