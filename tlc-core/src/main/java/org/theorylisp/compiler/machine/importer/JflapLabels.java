package org.theorylisp.compiler.machine.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/** Gives the labels of a JFLAP machine their meaning. */
final class JflapLabels {
    private static final int MOST_CHARACTERS = 1_000_000;
    private static final Set<String> TYPED_LAMBDAS = Set.of("\u03bb", "\u03b5", "\u039b", "\u03f5");

    /** What its author meant as a range. */
    private static final Pattern SPAN = Pattern.compile(
            "[0-9](-|\\.\\.+)[0-9]|\\b\\p{L} ?(-|\\.\\.+) ?\\p{L}\\b|[a-z]-[a-z][A-Z]-[A-Z]|[A-Z]-[A-Z][a-z]-[a-z]");

    private int characters;

    /** In a range, JFLAP looks only at the first and third characters after the bracket. */
    Read finite(String label, Kind kind, Span place, List<Finding> warnings) {
        int bracket = kind == Kind.FINITE ? label.indexOf('[') : -1;
        int[] range = bracket < 0
                ? new int[0]
                : label.substring(bracket + 1).codePoints().toArray();
        boolean isRange = range.length >= 3;
        count(
                isRange ? Math.max(0, range[2] - range[0] + 1) : Math.max(1, label.codePointCount(0, label.length())),
                place);
        if (!isRange) {
            warnOfLiteral(label, place, warnings);
            return new Read.Exactly(label);
        }
        String understood = "[" + Character.toString(range[0]) + "-" + Character.toString(range[2]) + "]";
        if (!label.equals(understood)) {
            warnings.add(MachineProblems.LOOSE_RANGE.warning(place, Spelling.shown(label), Spelling.shown(understood)));
        }
        return new Read.Range(range[0], range[2]);
    }

    void pushdown(String read, String pop, String push, Span place, List<Finding> warnings) {
        count(1 + read.length() + pop.length() + push.length(), place);
        warnOfLiteral(read, place, warnings);
        for (String label : List.of(pop, push)) {
            if (isTypedLambda(label)) {
                warnings.add(
                        MachineProblems.LITERAL_LAMBDA.warning(place, Spelling.shown(label), "no symbol of the stack"));
            } else if (!label.strip().equals(label)) {
                warnings.add(MachineProblems.LITERAL_SPACE.warning(place, Spelling.shown(label)));
            }
        }
    }

    private void count(int more, Span place) {
        characters += more;
        if (characters > MOST_CHARACTERS) {
            throw MachineProblems.PARTS_TOO_LARGE.at(place, "the labels", MOST_CHARACTERS, "characters in all");
        }
    }

    static boolean isTypedLambda(String label) {
        return TYPED_LAMBDAS.contains(label);
    }

    /** Each has to be one symbol, or a variable. */
    static void checkWrites(StateMachine machine) {
        List<Transition> all = machine.states().stream()
                .flatMap(state -> state.transitions().stream())
                .toList();
        Set<String> allowed = new HashSet<>(Set.of(Read.BLANK));
        for (Transition transition : all) {
            if (transition.read() instanceof Read.Binding binding) {
                allowed.add(binding.variable());
            }
        }
        for (Transition transition : all) {
            for (Action action : transition.actions()) {
                if (action.write() != null
                        && !allowed.contains(action.write())
                        && !Spelling.isOneCharacter(action.write())) {
                    throw MachineProblems.BAD_SYMBOL.at(transition.span(), Spelling.shown(action.write()));
                }
            }
        }
    }

    /** JFLAP searches a machine in which one state has the same reads twice, and then knows no shorthands. */
    static StateMachine asSearched(StateMachine machine, List<Finding> warnings) {
        if (machine.states().stream().noneMatch(JflapLabels::repeatsReads)) {
            return machine;
        }
        List<State> states = new ArrayList<>();
        for (State state : machine.states()) {
            List<Transition> literal = new ArrayList<>();
            for (Transition transition : state.transitions()) {
                List<Action> actions = new ArrayList<>();
                for (Action meant : transition.actions()) {
                    String read = transition.label().get(3 * actions.size());
                    String write = transition.label().get(3 * actions.size() + 1);
                    Action action = new Action(new Read.Exactly(symbol(read)), symbol(write), meant.move());
                    if (!action.equals(meant)) {
                        warnings.add(MachineProblems.LITERAL_SHORTHAND.warning(
                                transition.span(), Spelling.shown(action.read().equals(meant.read()) ? write : read)));
                    }
                    actions.add(action);
                }
                literal.add(new Transition(actions, "", transition.target(), transition.label(), transition.span()));
            }
            states.add(new State(
                    state.name(), state.verdict(), "", literal, state.label(), "", state.span(), state.position()));
        }
        return machine.withStates(states);
    }

    private static boolean repeatsReads(State state) {
        return state.transitions().stream()
                        .map(transition ->
                                transition.actions().stream().map(Action::read).toList())
                        .distinct()
                        .count()
                < state.transitions().size();
    }

    /** Only a machine of one tape has <code>!a</code> and <code>a,b}w</code>. */
    static Action turing(String read, String write, String move, boolean oneTape, Span place) {
        int brace = oneTape ? read.indexOf('}') : -1;
        List<Read> choices = new ArrayList<>();
        for (String item : brace > 0 ? read.substring(0, brace).split(",", -1) : new String[0]) {
            choices.add(test(item.strip(), true));
        }
        Read test =
                brace > 0 ? new Read.Binding(choices, read.substring(brace + 1).strip()) : test(read, oneTape);
        for (Move known : Move.values()) {
            if (move.equalsIgnoreCase(known.name())
                    || move.equalsIgnoreCase(known.name().substring(0, 1))) {
                return new Action(test, write.equals("~") ? null : symbol(write), known);
            }
        }
        throw MachineProblems.BAD_MOVE.at(place, Spelling.shown(move));
    }

    private static Read test(String label, boolean oneTape) {
        if (oneTape && label.startsWith("!")) {
            return new Read.Except(symbol(label.substring(1)));
        }
        return label.equals("~") ? new Read.Any() : new Read.Exactly(symbol(label));
    }

    private static String symbol(String label) {
        return label.equals(Convention.BOX) ? Read.BLANK : label;
    }

    private static void warnOfLiteral(String label, Span place, List<Finding> warnings) {
        if (label.length() == 1 && label.charAt(0) > ' ' && label.charAt(0) <= '~') {
            return;
        }
        String shown = Spelling.shown(label);
        if (isTypedLambda(label)) {
            warnings.add(MachineProblems.LITERAL_LAMBDA.warning(place, shown, "a move that reads nothing"));
        } else if (label.length() > 2
                && (label.indexOf(',', 1) > 0
                        || label.indexOf('|', 1) > 0
                        || SPAN.matcher(label).find())) {
            warnings.add(MachineProblems.LITERAL_LABEL.warning(place, shown, label.codePointCount(0, label.length())));
        } else if (!label.strip().equals(label)) {
            warnings.add(MachineProblems.LITERAL_SPACE.warning(place, shown));
        }
    }
}
