package org.theorylisp.compiler.machine.printer;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.Transition;

/**
 * Writes a finite machine whose DFA is too large: as a table of its own states, and an automaton that keeps the open
 * paths in a variable. In the templates {@code @} stands for the machine's name.
 */
final class NfaPrinter {
    private static final String FOLLOW = """
            (lambda (path symbol)
                (map (lambda (arc) (cons (at 1 arc) (if (= (at 2 arc) "") (cdr path) (cons (at 2 arc) (cdr path)))))
                     (filter (lambda (arc) (= (car arc) symbol)) (at 2 (at (car path) @/states)))))""";

    private static final String CLOSE = """
            (lambda (pending closed)
                (if (null? pending)
                    (reverse closed)
                    (if (null? (filter (lambda (path) (= (car path) (car (car pending)))) closed))
                        (@/close (append (@/follow (car pending) "") (cdr pending)) (cons (car pending) closed))
                        (@/close (cdr pending) closed))))""";

    private static final String READ = """
            (lambda (paths symbol)
                (if (null? paths) null (append (@/follow (car paths) symbol) (@/read (cdr paths) symbol))))""";

    private static final String HAVING =
            "(lambda (column paths) (filter (lambda (path) (at column (at (car path) @/states))) paths))";

    /** With {@code strcat} it is plain that digits may come as either type, though the table holds both. */
    private static final String STEP =
            " {(if (= $1 blank) (void) (set! @/open (@/close (@/read @/open (strcat $1)) null)))}";

    private static final List<String> TRANSITIONS = List.of(
            "({& = $1 blank (not (null? (@/having 0 @/open)))} . accept)"
                    + " {(display \"\" %(reverse (cdr (car (@/having 0 @/open)))))}",
            "({| = $1 blank (null? @/open)} . reject)");

    private NfaPrinter() {}

    static Listing print(TransitionIndex nfa) {
        String name = nfa.machine().name();
        Listing listing = new Listing(nfa.machine());
        listing.note("Its DFA would be too large, so it keeps the paths that are still open in a list.");
        listing.define(
                "For each state: whether it accepts, whether it is outside any label, and its arcs: (symbol target output).",
                name + "/states",
                table(nfa));
        listing.define(
                "Where a path leads by one arc. A path is a state's number, then its outputs, the latest first.",
                name + "/follow",
                FOLLOW.replace("@", name));
        listing.define(
                "Adds the moves that read nothing, and keeps the first path to each state.",
                name + "/close",
                CLOSE.replace("@", name));
        listing.define("Where all the paths lead.", name + "/read", READ.replace("@", name));
        listing.define("The paths whose states have #t in the column.", name + "/having", HAVING.replace("@", name));
        String first = Spelling.string(nfa.state(0).output());
        listing.define("The open paths.", name + "/open", "(" + name + "/close (list (list 0 " + first + ")) null)");
        listing.capture(name + "/open");
        boolean hasLongLabels = nfa.isInsideLabel(nfa.size() - 1);
        List<String> transitions = new ArrayList<>(TRANSITIONS);
        if (hasLongLabels) {
            transitions.add("({(null? (@/having 1 @/open))} -> ~inside-label)");
        }
        transitions.add(Listing.transition(Listing.OTHERWISE, "->", "reading"));
        transitions.replaceAll(transition -> transition.replace("@", name));
        for (String state : hasLongLabels ? List.of("reading", "~inside-label") : List.of("reading")) {
            listing.state(state + STEP.replace("@", name), transitions);
        }
        return listing;
    }

    private static String table(TransitionIndex nfa) {
        StringBuilder table = new StringBuilder("(list");
        for (int number = 0; number < nfa.size(); number++) {
            State state = nfa.state(number);
            table.append("\n    ; " + number + ": " + Spelling.brief(state.name()));
            table.append("\n    (list " + (state.accepts() ? "#t" : "#f") + (nfa.isInsideLabel(number) ? " #f" : " #t")
                    + " (list");
            for (int symbol : new TreeSet<>(nfa.symbols(number))) {
                String read = Spelling.string(symbol == TransitionIndex.LAMBDA ? "" : Character.toString(symbol));
                for (Transition arc : nfa.reading(number, symbol)) {
                    String output = arc.output() + nfa.state(arc.target()).output();
                    table.append(" (list " + read + " " + arc.target() + " " + Spelling.string(output) + ")");
                }
            }
            table.append("))");
        }
        return table.append(')').toString();
    }
}
