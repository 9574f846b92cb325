package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic Turing machine whose steps both write and move, as those of other tools do. A Theory Lisp transition
 * does one or the other, so such a step goes through a helper state.
 *
 * @param states the start state first
 */
record TuringMachine(int tapes, List<Row> states, Convention convention) {
    /** The symbol that stands for the blank. Every other is one character. */
    static final String BLANK = "";

    /** Where a head goes. */
    enum Direction {
        LEFT("<-"),
        RIGHT("->"),
        STAY(".");

        private final String operation;

        Direction(String operation) {
            this.operation = operation;
        }
    }

    /** A test of one cell: for the symbol, or if negated for any other; with no symbol, for any at all. */
    record Read(@Nullable String symbol, boolean negated) {
        static final Read ANY = new Read(null, false);

        boolean isExact() {
            return symbol != null && !negated;
        }

        /** Whether it holds wherever the other does. */
        boolean covers(Read other) {
            return symbol == null || equals(other) || (negated && other.isExact() && !symbol.equals(other.symbol));
        }

        boolean overlaps(Read other) {
            return covers(other) || other.covers(this) || (negated && other.negated);
        }
    }

    /** What a step does on one tape. With nothing to write, the cell stays as it is. */
    record Action(Read read, @Nullable String write, Direction direction) {
        boolean changesCell() {
            return write != null && !(read.isExact() && write.equals(read.symbol()));
        }
    }

    /** The target is an index into the states. */
    record Rule(List<Action> actions, int target) {}

    /** A state, whose first rule that fits is taken. If none does, the verdict is given, if there is one. */
    record Row(String name, List<Rule> rules, @Nullable String verdict) {}

    Listing listing() {
        Listing listing = new Listing("A Turing machine", tapes, convention);
        Names names = new Names();
        List<String> spelled = new ArrayList<>();
        for (Row state : states) {
            spelled.add(names.state(state.name()));
        }
        Map<String, String> helpers = new LinkedHashMap<>();
        for (int i = 0; i < states.size(); i++) {
            Row state = states.get(i);
            List<String> transitions = new ArrayList<>();
            String condition = "";
            for (Rule rule : state.rules()) {
                condition = condition(rule);
                transitions.add(transition(condition, rule, spelled.get(rule.target()), helpers, names));
            }
            if (state.verdict() != null && !condition.equals(Listing.OTHERWISE)) {
                String stays = String.join(" ", Collections.nCopies(tapes, "."));
                transitions.add(Listing.transition(Listing.OTHERWISE, stays, state.verdict()));
            }
            listing.standsFor(spelled.get(i), state.name());
            listing.state(spelled.get(i), transitions);
        }
        for (Map.Entry<String, String> helper : helpers.entrySet()) {
            listing.state(helper.getValue(), List.of(helper.getKey()));
        }
        if (!helpers.isEmpty()) {
            listing.note(
                    "A transition writes or moves, so a step that does both ends in a state whose name starts with ~.");
        }
        return listing;
    }

    /** The helpers are names, by their one transition. */
    private String transition(String condition, Rule rule, String target, Map<String, String> helpers, Names names) {
        List<String> first = new ArrayList<>();
        List<String> then = new ArrayList<>();
        StringBuilder helperName = new StringBuilder();
        boolean needsHelper = false;
        for (Action action : rule.actions()) {
            Direction later = action.changesCell() ? action.direction() : Direction.STAY;
            first.add(
                    action.changesCell()
                            ? symbol(Objects.requireNonNull(action.write()))
                            : action.direction().operation);
            then.add(later.operation);
            helperName.append(later.name().toLowerCase(Locale.ROOT)).append('-');
            needsHelper |= later != Direction.STAY;
        }
        String next = needsHelper
                ? helpers.computeIfAbsent(
                        Listing.transition(Listing.OTHERWISE, String.join(" ", then), target),
                        finish -> names.helper(helperName + target))
                : target;
        return Listing.transition(condition, String.join(" ", first), next);
    }

    private String condition(Rule rule) {
        List<String> tests = new ArrayList<>();
        for (int tape = 0; tape < tapes; tape++) {
            Read read = rule.actions().get(tape).read();
            if (read.symbol() != null) {
                tests.add((read.negated() ? "!= " : "= ")
                        + (tapes == 1 ? "" : "$" + (tape + 1) + " ")
                        + symbol(read.symbol()));
            }
        }
        return tests.isEmpty()
                ? Listing.OTHERWISE
                : "{" + "& ".repeat(tests.size() - 1) + String.join(" ", tests) + "}";
    }

    private String symbol(String symbol) {
        if (symbol.equals(BLANK)) {
            return "blank";
        }
        return convention.origin() == Convention.Origin.BBCHALLENGE ? symbol : Spelling.string(symbol);
    }
}
