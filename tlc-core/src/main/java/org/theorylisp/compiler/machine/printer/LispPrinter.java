package org.theorylisp.compiler.machine.printer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.theorylisp.compiler.machine.algorithms.RuleExpansion;
import org.theorylisp.compiler.machine.algorithms.TransitionIndex;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;

/**
 * Writes a machine as Theory Lisp. There a transition writes or moves, so a Turing machine's step that does both goes
 * through a helper state.
 */
public final class LispPrinter {
    private final StateMachine machine;
    private final Names names = new Names();

    /** The helpers' names, by their one transition. */
    private final Map<String, String> helpers = new LinkedHashMap<>();

    private LispPrinter(StateMachine machine) {
        this.machine = machine;
    }

    /** For an NFA this may take long. */
    public static Listing print(StateMachine machine) {
        return switch (machine.kind()) {
            case FINITE, MEALY, MOORE -> {
                TransitionIndex index = new TransitionIndex(machine);
                Listing dfa = DfaPrinter.print(index);
                yield dfa != null ? dfa : NfaPrinter.print(index);
            }
            case TURING -> new LispPrinter(RuleExpansion.expand(machine, new ArrayList<>())).listing();
            case PUSHDOWN, NONDETERMINISTIC_TURING, UNRESTRICTED_GRAMMAR -> TablePrinter.print(machine);
            case PROGRAM -> throw new IllegalArgumentException(machine.name() + " has code that its model lacks");
        };
    }

    private Listing listing() {
        Listing listing = new Listing(machine);
        List<String> spelled = new ArrayList<>();
        for (State state : machine.states()) {
            spelled.add(names.state(state.name()));
        }
        for (int i = 0; i < spelled.size(); i++) {
            State state = machine.states().get(i);
            List<String> transitions = new ArrayList<>();
            String condition = "";
            for (Transition rule : state.transitions()) {
                condition = condition(rule);
                transitions.add(
                        transition(condition, rule, spelled.get(rule.target())) + Listing.printing(rule.output()));
            }
            if (state.verdict() != null && !condition.equals(Listing.OTHERWISE)) {
                String stays = String.join(" ", Collections.nCopies(machine.tapes(), "."));
                transitions.add(Listing.transition(
                        Listing.OTHERWISE, stays, state.verdict().toString()));
            }
            listing.standsFor(spelled.get(i), state.name());
            listing.state(spelled.get(i) + Listing.printing(state.output()), transitions);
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

    private String transition(String condition, Transition rule, String target) {
        List<String> first = new ArrayList<>();
        List<String> then = new ArrayList<>();
        StringBuilder helperName = new StringBuilder();
        boolean needsHelper = false;
        for (Action action : rule.actions()) {
            String write =
                    action.read() instanceof Read.Exactly read && read.text().equals(action.write())
                            ? null
                            : action.write();
            Move later = write != null ? action.move() : Move.STAY;
            first.add(write != null ? symbol(write) : operation(action.move()));
            then.add(operation(later));
            helperName.append(later.name().toLowerCase(Locale.ROOT)).append('-');
            needsHelper |= later != Move.STAY;
        }
        String next = needsHelper
                ? helpers.computeIfAbsent(
                        Listing.transition(Listing.OTHERWISE, String.join(" ", then), target),
                        finish -> names.helper(helperName + target))
                : target;
        return Listing.transition(condition, String.join(" ", first), next);
    }

    private static String operation(Move move) {
        return move == Move.LEFT ? "<-" : move == Move.RIGHT ? "->" : ".";
    }

    private String condition(Transition rule) {
        List<String> tests = new ArrayList<>();
        for (int tape = 0; tape < machine.tapes(); tape++) {
            Read read = rule.actions().get(tape).read();
            String cell = machine.tapes() == 1 ? "" : "$" + (tape + 1) + " ";
            if (read instanceof Read.Exactly exact) {
                tests.add("= " + cell + symbol(exact.text()));
            } else if (read instanceof Read.Except other) {
                tests.add("!= " + cell + symbol(other.symbol()));
            } else if (read instanceof Read.OneOf choice) {
                StringBuilder test = new StringBuilder(
                        "| ".repeat(choice.symbols().size() - 1).strip());
                for (String one : choice.symbols()) {
                    test.append(" = $1 ").append(symbol(one));
                }
                tests.add(test.toString());
            }
        }
        return tests.isEmpty()
                ? Listing.OTHERWISE
                : "{" + "& ".repeat(tests.size() - 1) + String.join(" ", tests) + "}";
    }

    private String symbol(String symbol) {
        if (symbol.equals(Read.BLANK)) {
            return "blank";
        }
        if (symbol.equals(Read.LEFT_END)) {
            return "left-end";
        }
        return machine.convention().integerDigits() && Spelling.isInteger(symbol) ? symbol : Spelling.string(symbol);
    }
}
