package org.theorylisp.compiler.machine.printer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Move;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Subset;
import org.theorylisp.compiler.machine.algorithms.SubsetConstruction.Trail;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.model.Spelling;

/** Writes a finite machine as a deterministic one, with a state for each of its {@link Subset}s. */
final class DfaPrinter {
    private static final int MOST_STATES = 20_000;

    /** The variable that holds, for each open path, what it has yet to print, the latest first. */
    static final String OWED = "owed";

    /** Of paths followed and characters written. It bounds the time and memory that go by before it gives up. */
    private static final long MOST_WORK = 40_000_000;

    private final TransitionIndex nfa;
    private final Listing listing;
    private final boolean deterministic;
    private final SubsetConstruction subsets;
    private final Names names = new Names();
    private final List<Subset> found = new ArrayList<>();
    private final Map<Subset, String> named = new HashMap<>();
    private boolean everOwes;
    private long work;

    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private DfaPrinter(TransitionIndex nfa) {
        this.nfa = nfa;
        this.listing = new Listing(nfa.machine());
        this.deterministic = nfa.isDeterministic();
        // A deterministic Moore machine prints in its states, and any other in its transitions.
        this.subsets = new SubsetConstruction(nfa, !deterministic, this::spend);
    }

    /** Null if the deterministic machine is past the limits. */
    static @Nullable Listing print(TransitionIndex nfa) {
        try {
            return new DfaPrinter(nfa).writeAll();
        } catch (TooLarge tooLarge) {
            return null;
        }
    }

    private Listing writeAll() {
        Move start = subsets.start();
        name(start.target());
        // A deterministic machine keeps all its states, in their order, whether or not they can be reached.
        for (int place = 1; deterministic && place < nfa.machine().states().size(); place++) {
            name(new Subset(List.of(place), false));
        }
        for (int i = 0; i < found.size(); i++) {
            writeState(found.get(i));
        }
        if (everOwes) {
            listing.define(
                    "What each open path has yet to print, the latest first.", OWED, owed(start.trails(), false));
            listing.capture(OWED);
        }
        if (!deterministic) {
            listing.note(
                    "The original has choices, so each state here stands for the set of those that it could be in.");
        }
        if (nfa.isInsideLabel(nfa.size() - 1)) {
            listing.note("The states whose names start with ~ are part of the way through a label.");
        }
        return listing;
    }

    private void writeState(Subset subset) {
        List<String> transitions = new ArrayList<>();
        for (int symbol : subsets.symbols(subset)) {
            transitions.add(transition(symbol, subsets.move(subset, symbol), subset.owes()));
        }
        int accepted = subsets.acceptingPath(subset);
        if (accepted >= 0) {
            transitions.add(Listing.transition("{= blank}", ".", "accept") + printing(accepted, "", subset.owes()));
        }
        transitions.add(Listing.transition(Listing.OTHERWISE, ".", "reject"));
        String output = deterministic ? nfa.state(subset.places().get(0)).output() : "";
        listing.state(name(subset) + Listing.printing(output), transitions);
    }

    private String transition(int symbol, Move move, boolean owed) {
        List<Trail> reached = move.trails();
        String condition = "{= " + Spelling.string(Character.toString(symbol)) + "}";
        String transition = Listing.transition(condition, "->", name(move.target()));
        if (!move.target().owes()) {
            return transition + printing(reached.get(0).path(), reached.get(0).output(), owed);
        }
        boolean unchanged = owed;
        for (int i = 0; i < reached.size(); i++) {
            unchanged &= reached.get(i).path() == i && reached.get(i).output().isEmpty();
        }
        return unchanged ? transition : transition + " {(set! " + OWED + " " + owed(reached, owed) + ")}";
    }

    private static String printing(int path, String output, boolean owed) {
        return owed
                ? " {(display %(reverse (at " + path + " " + OWED + ")) " + Spelling.string(output) + ")}"
                : Listing.printing(output);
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

    private String name(Subset subset) {
        String name = named.get(subset);
        if (name == null) {
            if (!deterministic && found.size() == MOST_STATES) {
                throw new TooLarge();
            }
            if (subsets.isInsideLabels(subset)) {
                name = names.helper(nfa.state(subset.places().get(0)).name());
            } else {
                String original = subsets.name(subset);
                spend(original.length());
                name = names.state(original);
                listing.standsFor(name, original);
            }
            everOwes |= subset.owes();
            named.put(subset, name);
            found.add(subset);
        }
        return name;
    }

    private void spend(long amount) {
        work += amount;
        if (work > MOST_WORK) {
            throw new TooLarge();
        }
    }
}
