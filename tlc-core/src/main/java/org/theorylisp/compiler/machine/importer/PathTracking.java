package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.theorylisp.compiler.machine.model.Nfa;

/**
 * Writes a finite machine whose DFA is too large: as a table of its own states, and an automaton that keeps the open
 * paths in a variable. In the templates {@code @} stands for the machine's name.
 */
final class PathTracking {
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

    private PathTracking() {}

    /** Fills an empty listing. */
    static Listing write(Nfa nfa, String name, Listing listing) {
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
        String first = Spelling.string(nfa.places().get(0).output());
        listing.define("The open paths.", name + "/open", "(" + name + "/close (list (list 0 " + first + ")) null)");
        listing.capture(name + "/open");
        boolean hasLongLabels = nfa.places().get(nfa.places().size() - 1).insideLabel();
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

    private static String table(Nfa nfa) {
        StringBuilder table = new StringBuilder("(list");
        int number = 0;
        for (Nfa.Place place : nfa.places()) {
            table.append("\n    ; ").append(number++).append(": ").append(Spelling.brief(place.name()));
            table.append("\n    (list ").append(place.accepting() ? "#t" : "#f");
            table.append(place.insideLabel() ? " #f" : " #t").append(" (list");
            for (Map.Entry<Integer, List<Nfa.Arc>> arcs : new TreeMap<>(place.arcs()).entrySet()) {
                String symbol = arcs.getKey() == Nfa.LAMBDA ? "" : Character.toString(arcs.getKey());
                for (Nfa.Arc arc : arcs.getValue()) {
                    String output =
                            arc.output() + nfa.places().get(arc.target()).output();
                    table.append(" (list ")
                            .append(Spelling.string(symbol))
                            .append(' ')
                            .append(arc.target());
                    table.append(' ').append(Spelling.string(output)).append(')');
                }
            }
            table.append("))");
        }
        return table.append(')').toString();
    }
}
