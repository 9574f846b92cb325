package org.theorylisp.compiler.machine.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.theorylisp.compiler.source.CompileError;

/**
 * Writes a finite machine as a deterministic one, each of whose states is a list of the paths that are still open. A
 * transducer's paths stay in the file's order, and the first that succeeds has its way. While they disagree on what to
 * print, the machine keeps the output of each in a list.
 */
final class SubsetConstruction {
    static final int MOST_STATES = 20_000;

    /** The variable that holds, for each open path, what it has yet to print, the latest first. */
    static final String OWED = "owed";

    /** Of paths followed and characters printed. It bounds the time and memory that a refusal takes. */
    private static final long MOST_WORK = 20_000_000;

    private final Nfa nfa;
    private final boolean deterministic;
    private final Names names = new Names();
    private final List<Subset> subsets = new ArrayList<>();
    private final Map<Subset, String> named = new HashMap<>();
    private boolean everOwes;
    private long work;

    /** Where the open paths have got to, and whether they have output in {@link #OWED}. */
    private record Subset(List<Integer> places, boolean owes) {}

    /** Where a path of a subset leads, and what it prints on the way. */
    private record Trail(int path, int place, String output) {}

    private SubsetConstruction(Nfa nfa) {
        this.nfa = nfa;
        this.deterministic = nfa.isDeterministic();
    }

    static Listing of(Nfa nfa) {
        return new SubsetConstruction(nfa).listing();
    }

    private Listing listing() {
        String kind = switch (nfa.drawing.kind()) {
            case MEALY -> "A Mealy machine";
            case MOORE -> "A Moore machine";
            default -> "A finite automaton";
        };
        Convention.Origin origin =
                nfa.isTransducer() ? Convention.Origin.JFLAP_TRANSDUCER : Convention.Origin.JFLAP_AUTOMATON;
        Listing listing = new Listing(kind, 1, new Convention(origin, "", ""));
        List<Trail> start = closure(List.of(new Trail(0, 0, printedOnEntering(0))));
        name(subset(start, start.stream().anyMatch(trail -> !trail.output().isEmpty())));
        // A deterministic machine keeps all its states, in their order, whether or not they can be reached.
        for (int place = 1; deterministic && place < nfa.drawing.states().size(); place++) {
            name(new Subset(List.of(place), false));
        }
        for (int i = 0; i < subsets.size(); i++) {
            write(subsets.get(i), listing);
        }
        if (everOwes) {
            listing.capture(OWED, owed(start, false), "What each open path has yet to print, the latest first.");
        }
        if (!deterministic) {
            listing.note(
                    "The original has choices, so each state here stands for the set of those that it could be in.");
        }
        if (nfa.places.size() > nfa.drawing.states().size()) {
            listing.note("The states whose names start with ~ are part of the way through a label.");
        }
        return listing;
    }

    /** A deterministic Moore machine prints in its states, and any other in its transitions. */
    private String printedOnEntering(int place) {
        return deterministic ? "" : nfa.outputOf(place);
    }

    private Trail follow(Trail trail, Nfa.Arc arc) {
        Trail next =
                new Trail(trail.path(), arc.target(), trail.output() + arc.output() + printedOnEntering(arc.target()));
        work += 1 + next.output().length();
        if (work > MOST_WORK) {
            throw tooLarge(MOST_WORK + " steps");
        }
        return next;
    }

    private List<Trail> closure(List<Trail> seeds) {
        List<Trail> closed = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<Trail> pending = new ArrayDeque<>(seeds);
        while (!pending.isEmpty()) {
            Trail trail = pending.pop();
            if (seen.add(trail.place())) {
                closed.add(trail);
                List<Nfa.Arc> arcs = deterministic
                        ? List.of()
                        : nfa.places.get(trail.place()).arcs();
                work += arcs.size();
                for (int i = arcs.size() - 1; i >= 0; i--) {
                    if (arcs.get(i).symbol() == Nfa.LAMBDA) {
                        pending.push(follow(trail, arcs.get(i)));
                    }
                }
            }
        }
        if (!nfa.isTransducer()) {
            closed.sort(Comparator.comparingInt(Trail::place));
        }
        return closed;
    }

    private void write(Subset subset, Listing listing) {
        SortedMap<Integer, List<Trail>> moves = new TreeMap<>();
        Trail accepted = null;
        for (int path = 0; path < subset.places().size(); path++) {
            Trail trail = new Trail(path, subset.places().get(path), "");
            for (Nfa.Arc arc : nfa.places.get(trail.place()).arcs()) {
                if (arc.symbol() != Nfa.LAMBDA) {
                    moves.computeIfAbsent(arc.symbol(), symbol -> new ArrayList<>())
                            .add(follow(trail, arc));
                }
            }
            accepted = accepted == null && nfa.accepts(trail.place()) ? trail : accepted;
        }
        List<String> transitions = new ArrayList<>();
        for (Map.Entry<Integer, List<Trail>> move : moves.entrySet()) {
            transitions.add(transition(move.getKey(), closure(move.getValue()), subset.owes()));
        }
        if (accepted != null) {
            transitions.add(Listing.transition("{= blank}", ".", "accept") + printing(accepted, subset.owes()));
        }
        transitions.add(Listing.transition(Listing.OTHERWISE, ".", "reject"));
        String name = name(subset);
        String members = String.join("+", stateNames(subset));
        if (!members.isEmpty() && !members.equals(name)) {
            listing.remark(Spelling.brief(String.join(", ", stateNames(subset))));
        }
        listing.state(
                name
                        + Listing.printing(
                                deterministic ? nfa.outputOf(subset.places().get(0)) : ""),
                transitions);
    }

    private String transition(int symbol, List<Trail> reached, boolean owed) {
        Trail first = reached.get(0);
        boolean agree = true;
        boolean unchanged = owed;
        for (int i = 0; i < reached.size(); i++) {
            Trail trail = reached.get(i);
            agree &= trail.output().equals(first.output()) && (!owed || trail.path() == first.path());
            unchanged &= trail.path() == i && trail.output().isEmpty();
        }
        String condition = "{= " + Spelling.string(Character.toString(symbol)) + "}";
        return Listing.transition(condition, "->", name(subset(reached, !agree)))
                + (agree
                        ? printing(first, owed)
                        : unchanged ? "" : " {(set! " + OWED + " " + owed(reached, owed) + ")}");
    }

    private static String printing(Trail trail, boolean owed) {
        return owed
                ? " {(display %(reverse (at " + trail.path() + " " + OWED + ")) " + Spelling.string(trail.output())
                        + ")}"
                : Listing.printing(trail.output());
    }

    private static String owed(List<Trail> trails, boolean owedBefore) {
        StringBuilder list = new StringBuilder("(list");
        for (Trail trail : trails) {
            String before = owedBefore ? "(at " + trail.path() + " " + OWED + ")" : "null";
            list.append(' ');
            list.append(
                    trail.output().isEmpty()
                            ? before
                            : "(cons " + Spelling.string(trail.output()) + " " + before + ")");
        }
        return list.append(')').toString();
    }

    private Subset subset(List<Trail> trails, boolean owes) {
        everOwes |= owes;
        return new Subset(trails.stream().map(Trail::place).toList(), owes);
    }

    private List<String> stateNames(Subset subset) {
        List<String> found = new ArrayList<>();
        for (int index : subset.places()) {
            Nfa.Place place = nfa.places.get(index);
            if (place.vertex() != null) {
                found.add(place.name());
            }
        }
        return found;
    }

    private String name(Subset subset) {
        String name = named.get(subset);
        if (name == null) {
            if (!deterministic && subsets.size() == MOST_STATES) {
                throw tooLarge(MOST_STATES + " states");
            }
            List<String> members = stateNames(subset);
            name = members.isEmpty()
                    ? names.helper(nfa.places.get(subset.places().get(0)).name())
                    : names.state(String.join("+", members));
            named.put(subset, name);
            subsets.add(subset);
        }
        return name;
    }

    private CompileError tooLarge(String limit) {
        return new CompileError(
                nfa.drawing.span(), "making this machine deterministic goes past the limit of " + limit);
    }
}
