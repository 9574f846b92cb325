package org.theorylisp.compiler.machine.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.machine.printer.Legend;
import org.theorylisp.compiler.machine.printer.Names;
import org.theorylisp.compiler.source.SourceReader;

/**
 * Opens the Theory Lisp files that {@code tlc import} has written, in any release. Nothing else reads tlc's own output.
 * Helper states are folded into the transitions that lead through them, and verdicts become marks on states.
 */
public final class ImportedFileReader {
    private static final Pattern FIRST_LINE = Pattern.compile("; A [\\w -]+, imported from ");
    private static final String STATE = "state: ";
    private static final int LONGEST_LABEL = 10_000;

    private final List<State> states;
    private final boolean finite;

    /** The new index of each state that is the author's. */
    private final Map<Integer, Integer> numbers = new LinkedHashMap<>();

    /** Paths through the printer's helpers are few; through edited ones there may be no end of them. */
    private int stepsLeft = 1_000_000;

    /** The automaton has been edited into something that the printer does not write. */
    private static final class Edited extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private ImportedFileReader(List<State> states, boolean finite) {
        this.states = states;
        this.finite = finite;
    }

    /** Whether the file starts as such a file does. */
    public static boolean recognizes(Path file) {
        return FIRST_LINE.matcher(SourceReader.read(file).text()).lookingAt();
    }

    /** Reads the comment lines above a definition. Unless they name other rules, those of Theory Lisp hold. */
    public static Legend legend(List<String> comment) {
        Map<String, String> fields = new HashMap<>();
        Map<String, String> names = new HashMap<>();
        for (String line : comment) {
            String entry = line.strip();
            int gap = entry.indexOf(" \"", STATE.length());
            int value = entry.indexOf(": ") + 1;
            if (entry.startsWith(STATE) && gap > 0) {
                names.put(entry.substring(STATE.length(), gap).strip(), Spelling.unquoted(entry.substring(gap + 1)));
            }
            fields.putIfAbsent(entry.substring(0, value), entry.substring(value).strip());
        }
        String blank = Spelling.unquoted(fields.getOrDefault("blank:", ""));
        String input = Spelling.unquoted(fields.getOrDefault("input:", ""));
        for (Dialect dialect : Dialect.values()) {
            if (dialect.label.equals(fields.get("rules:"))) {
                return new Legend(new Convention(dialect, blank, input), names);
            }
        }
        return new Legend(new Convention(Dialect.THEORY_LISP, "", ""), Map.of());
    }

    /** The machine that was printed, or the written one itself if it is no such print. */
    static StateMachine original(StateMachine written, List<String> comment) {
        Legend legend = legend(comment);
        Dialect dialect = legend.convention().dialect();
        try {
            require(legend.convention().isImported() && written.kind() == Kind.TURING);
            List<State> states = new ImportedFileReader(written.states(), !dialect.hasTwoWayTapes()).fold(legend);
            Kind transducer = states.stream().allMatch(state -> state.output().isEmpty()) ? Kind.MEALY : Kind.MOORE;
            Kind kind = dialect.hasTwoWayTapes()
                    ? Kind.TURING
                    : dialect == Dialect.JFLAP_AUTOMATON ? Kind.FINITE : transducer;
            Convention convention = new Convention(
                    dialect,
                    legend.convention().blank(),
                    legend.convention().input(),
                    written.convention().integerDigits());
            return new StateMachine(written.name(), kind, written.tapes(), states, convention, written.span());
        } catch (Edited edited) {
            return written;
        }
    }

    private List<State> fold(Legend legend) {
        for (int i = 0; i < states.size() && states.get(i).verdict() == null; i++) {
            if (!Names.isHelper(states.get(i).name())) {
                numbers.put(i, numbers.size());
            }
        }
        require(numbers.containsKey(0));
        List<State> folded = new ArrayList<>();
        for (int index : numbers.keySet()) {
            State state = states.get(index);
            List<Transition> transitions = new ArrayList<>();
            Verdict verdict = null;
            for (Transition step : state.transitions()) {
                require(finite || verdict == null);
                Verdict ending = ending(step);
                if (ending != null) {
                    verdict = verdict == null ? ending : verdict;
                } else if (finite) {
                    follow(step, "", "", transitions);
                } else {
                    transitions.add(finished(step));
                }
            }
            folded.add(new State(
                    legend.nameOf(state.name()), verdict, state.output(), transitions, "", "", state.span(), null));
        }
        return folded;
    }

    /** The verdict that it gives, if it does. A finite machine accepts at the end of the word; all else ends on any symbol. */
    private @Nullable Verdict ending(Transition step) {
        Verdict verdict = states.get(step.target()).verdict();
        Read read = finite && verdict == Verdict.ACCEPT ? new Read.Exactly(Read.BLANK) : new Read.Any();
        require(verdict == null
                || (step.output().isEmpty()
                        && step.actions().stream().allMatch(new Action(read, null, Move.STAY)::equals)));
        return verdict;
    }

    /** A Turing machine's step, with the moves that its helper makes. */
    private Transition finished(Transition step) {
        require(step.output().isEmpty() && !(step.read() instanceof Read.OneOf));
        Integer own = numbers.get(step.target());
        if (own != null) {
            return new Transition(step.actions(), own, step.span());
        }
        List<Transition> rest = states.get(step.target()).transitions();
        Integer target = numbers.get(rest.get(0).target());
        require(rest.size() == 1 && target != null);
        require(states.get(step.target()).output().isEmpty()
                && rest.get(0).output().isEmpty());
        List<Action> actions = new ArrayList<>();
        for (Action first : step.actions()) {
            Action then = rest.get(0).actions().get(actions.size());
            require(then.read() instanceof Read.Any
                    && then.write() == null
                    && (first.move() == Move.STAY || then.move() == Move.STAY));
            actions.add(new Action(first.read(), first.write(), then.move() == Move.STAY ? first.move() : then.move()));
        }
        return new Transition(actions, Objects.requireNonNull(target), step.span());
    }

    /** Adds a finite machine's transition for each path through helpers that starts with the step. */
    private void follow(Transition step, String before, String printed, List<Transition> transitions) {
        String symbol = step.read() instanceof Read.Exactly read ? read.text() : "";
        require(!symbol.isEmpty()
                && step.actions().size() == 1
                && step.actions().get(0).move() == Move.RIGHT);
        require(before.length() < LONGEST_LABEL && --stepsLeft > 0);
        Integer own = numbers.get(step.target());
        if (own != null) {
            Action action = new Action(new Read.Exactly(before + symbol), null, Move.RIGHT);
            transitions.add(new Transition(List.of(action), printed + step.output(), own, List.of(), step.span()));
            return;
        }
        for (Transition next : states.get(step.target()).transitions()) {
            if (ending(next) == null) {
                require(next.target() != step.target());
                follow(next, before + symbol, printed + step.output(), transitions);
            }
        }
    }

    private static void require(boolean asPrinted) {
        if (!asPrinted) {
            throw new Edited();
        }
    }
}
