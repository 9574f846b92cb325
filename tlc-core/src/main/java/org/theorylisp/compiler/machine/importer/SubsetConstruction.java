package org.theorylisp.compiler.machine.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
 * transducer's paths stay in the file's order, and each keeps back the output that the others do not share; the first
 * that succeeds has its way.
 */
final class SubsetConstruction {
    static final int MOST_STATES = 20_000;

    /** Of paths followed and characters kept back. It bounds the time and memory that a refusal takes. */
    private static final long MOST_WORK = 20_000_000;

    private final Nfa nfa;
    private final boolean deterministic;
    private final Names names = new Names();
    private final List<List<Trail>> subsets = new ArrayList<>();
    private final Map<List<Trail>, String> named = new HashMap<>();
    private long work;

    /** Where a path has got to, and what it has yet to print. */
    private record Trail(int place, String owed) {}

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
        // A deterministic machine keeps all its states, in their order, whether or not they can be reached.
        for (int place = 0; place < (deterministic ? nfa.drawing.states().size() : 1); place++) {
            name(closure(List.of(new Trail(place, owedOnEntering(place)))));
        }
        for (int i = 0; i < subsets.size(); i++) {
            write(subsets.get(i), listing);
        }
        if (!deterministic) {
            listing.note("The original has choices, so each state here stands for the set of those that it could be in.");
        }
        if (nfa.places.size() > nfa.drawing.states().size()) {
            listing.note("The states whose names start with ~ are part of the way through a label.");
        }
        return listing;
    }

    /** A deterministic Moore machine prints in its states, and any other in its transitions. */
    private String owedOnEntering(int place) {
        return deterministic ? "" : nfa.outputOf(place);
    }

    private Trail follow(Trail trail, Nfa.Arc arc) {
        Trail next = new Trail(arc.target(), trail.owed() + arc.output() + owedOnEntering(arc.target()));
        work += 1 + next.owed().length();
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
                List<Nfa.Arc> arcs = deterministic ? List.of() : nfa.places.get(trail.place()).arcs();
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

    private void write(List<Trail> subset, Listing listing) {
        SortedMap<Integer, List<Trail>> moves = new TreeMap<>();
        Trail accepted = null;
        for (Trail trail : subset) {
            for (Nfa.Arc arc : nfa.places.get(trail.place()).arcs()) {
                if (arc.symbol() != Nfa.LAMBDA) {
                    moves.computeIfAbsent(arc.symbol(), symbol -> new ArrayList<>()).add(follow(trail, arc));
                }
            }
            accepted = accepted == null && nfa.accepts(trail.place()) ? trail : accepted;
        }
        List<String> transitions = new ArrayList<>();
        for (Map.Entry<Integer, List<Trail>> move : moves.entrySet()) {
            transitions.add(transition(move.getKey(), closure(move.getValue())));
        }
        if (accepted != null) {
            transitions.add(Listing.transition("{= blank}", ".", "accept") + Listing.printing(accepted.owed()));
        }
        transitions.add(Listing.transition(Listing.OTHERWISE, ".", "reject"));
        String name = name(subset);
        String members = String.join("+", stateNames(subset));
        if (!members.isEmpty() && !members.equals(name)) {
            listing.remark(Spelling.brief(String.join(", ", stateNames(subset))));
        }
        listing.state(name + Listing.printing(deterministic ? nfa.outputOf(subset.get(0).place()) : ""), transitions);
    }

    private String transition(int symbol, List<Trail> reached) {
        String shared = reached.get(0).owed();
        for (Trail trail : reached) {
            int length = Arrays.mismatch(shared.codePoints().toArray(), trail.owed().codePoints().toArray());
            shared = length < 0 ? shared : shared.substring(0, shared.offsetByCodePoints(0, length));
        }
        List<Trail> rest = new ArrayList<>();
        for (Trail trail : reached) {
            rest.add(shared.isEmpty() ? trail : new Trail(trail.place(), trail.owed().substring(shared.length())));
        }
        return Listing.transition("{= " + Spelling.string(Character.toString(symbol)) + "}", "->", name(rest))
                + Listing.printing(shared);
    }

    private List<String> stateNames(List<Trail> subset) {
        List<String> found = new ArrayList<>();
        for (Trail trail : subset) {
            Nfa.Place place = nfa.places.get(trail.place());
            if (place.vertex() != null) {
                found.add(place.name());
            }
        }
        return found;
    }

    private String name(List<Trail> subset) {
        String name = named.get(subset);
        if (name == null) {
            if (!deterministic && subsets.size() == MOST_STATES) {
                throw tooLarge(MOST_STATES + " states");
            }
            List<String> members = stateNames(subset);
            name = members.isEmpty()
                    ? names.helper(nfa.places.get(subset.get(0).place()).name())
                    : names.state(String.join("+", members));
            named.put(subset, name);
            subsets.add(subset);
        }
        return name;
    }

    private CompileError tooLarge(String limit) {
        return new CompileError(
                nfa.drawing.span(),
                "making this machine deterministic goes past the limit of " + limit,
                nfa.isTransducer() ? "what it prints may depend on input that is any distance ahead" : null);
    }
}
