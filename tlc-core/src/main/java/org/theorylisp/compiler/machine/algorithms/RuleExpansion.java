package org.theorylisp.compiler.machine.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Convention;
import org.theorylisp.compiler.machine.model.Convention.Dialect;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.Spelling;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.Span;

/**
 * Turns a JFLAP Turing machine into one without variables, in which the first transition that fits is taken. A variable
 * is kept in the states: there is a copy of each for every value that it can be reached with, for as long as the value
 * may be written.
 */
public final class RuleExpansion {
    /** Of the tests that are compared with each other, or made for copies of states. */
    private static final long MOST_WORK = 20_000_000;

    private static final int MOST_COPIES = 20_000;

    /** The value of a variable that only the transition that binds it writes. */
    private static final String AS_READ = "as read";

    /**
     * A file declares no alphabet, so <code>~}w</code> takes the symbols that the machine names and these, the likeliest
     * first: all of printable ASCII, unless that makes more than {@link #MOST_OPEN_RULES} rules.
     */
    private static final String UNNAMED =
            "01abcxyz23456789defghijklmnopqrstuvwABCDEFGHIJKLMNOPQRSTUVWXYZ#$*+-=()[]{}<>.,:;!?_/\\|&%@^~'\"` ";

    private static final int MOST_OPEN_RULES = 20_000;

    /** Where a run is stuck that would have to remember any other symbol. */
    private static final int DEAD_END = -1;

    private final StateMachine machine;
    private final LiveVariables liveness;
    private final String unnamed;
    private final Set<String> alphabet = new TreeSet<>(Set.of(Read.BLANK));
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final List<Situation> situations = new ArrayList<>();
    private final Map<Situation, Integer> numbers = new HashMap<>();
    private long work;
    private @Nullable Span openBinding;

    private record Situation(int state, SortedMap<String, String> variables) {}

    /** A transition, which takes a rule for each symbol if it has to remember which it read. */
    private record Drawn(List<Read> reads, List<Transition> rules, Span span) {
        /** Rules that test more narrowly have lower ranks. */
        int rank() {
            return reads.stream()
                    .mapToInt(read -> read instanceof Read.Exactly ? 0 : read instanceof Read.Except ? 1 : 2)
                    .sum();
        }

        List<?> effects() {
            return rules.stream()
                    .map(rule -> List.of(rule.actions(), rule.target()))
                    .toList();
        }
    }

    private RuleExpansion(StateMachine machine, LiveVariables liveness, String unnamed) {
        this.machine = machine;
        this.liveness = liveness;
        this.unnamed = unnamed;
        StringBuilder symbols = new StringBuilder(unnamed);
        for (State state : machine.states()) {
            state.transitions().forEach(edge -> edge.label().stream().limit(2).forEach(symbols::append));
        }
        symbols.codePoints().forEach(c -> alphabet.add(Character.toString(c)));
        alphabet.remove(Convention.BOX);
    }

    /** A machine of another dialect stays as it is. One that has a real choice is an error. */
    public static StateMachine expand(StateMachine machine, List<Finding> warnings) {
        if (machine.convention().dialect() != Dialect.JFLAP_TURING) {
            return machine;
        }
        LiveVariables liveness = new LiveVariables(machine);
        for (int count = UNNAMED.length(); ; count = count * 2 / 3) {
            RuleExpansion expansion = new RuleExpansion(machine, liveness, UNNAMED.substring(0, count));
            List<State> rows = expansion.rows();
            if (rows != null) {
                warnings.addAll(expansion.warnings);
                return new StateMachine(
                        machine.name(), machine.kind(), machine.tapes(), rows, machine.convention(), machine.span());
            }
        }
    }

    /** Null if the alphabet has to be smaller. */
    private @Nullable List<State> rows() {
        for (int state = 0; state < (liveness.isEmpty() ? machine.states().size() : 1); state++) {
            number(state, new TreeMap<>());
        }
        List<State> rows = new ArrayList<>();
        for (int rules = 0; rows.size() < situations.size(); ) {
            State row = row(situations.get(rows.size()), rows.size());
            rows.add(row);
            rules += row.transitions().size();
            if (openBinding != null && !unnamed.isEmpty() && Math.max(rules, 2 * situations.size()) > MOST_OPEN_RULES) {
                return null;
            }
        }
        if (openBinding != null && unnamed.length() < UNNAMED.length()) {
            String others = unnamed.isEmpty() ? "" : " and those of " + Spelling.shown(unnamed);
            warnings.add(MachineProblems.SMALL_ALPHABET.warning(openBinding, others));
        }
        return rows;
    }

    private int number(int state, SortedMap<String, String> variables) {
        SortedMap<String, String> live = new TreeMap<>(variables);
        live.keySet().retainAll(liveness.at(state));
        Situation situation = new Situation(state, live);
        if (numbers.putIfAbsent(situation, situations.size()) == null) {
            situations.add(situation);
            if (situations.size() > machine.states().size() + MOST_COPIES) {
                throw MachineProblems.PARTS_TOO_LARGE.at(
                        machine.span(), "this machine's variables", MOST_COPIES, "states");
            }
        }
        return Objects.requireNonNull(numbers.get(situation));
    }

    /** JFLAP accepts on entering a final state, whatever leads out of it. */
    private State row(Situation situation, int number) {
        if (situation.state() == DEAD_END) {
            // The head is on a symbol, so the rule never fits. Without one, the run would go on to the next state.
            Transition never = staying(new Read.Exactly(Read.BLANK), number);
            return new State("unknown-symbol", null, List.of(never), machine.span(), null);
        }
        State state = machine.states().get(situation.state());
        List<Drawn> drawn = new ArrayList<>();
        for (Transition edge : state.accepts() ? List.<Transition>of() : state.transitions()) {
            addRules(edge, situation.variables(), drawn);
        }
        StringBuilder name = new StringBuilder(state.name());
        situation.variables().forEach((variable, value) -> name.append('/' + variable + '=' + value));
        Verdict verdict = state.accepts() ? Verdict.ACCEPT : Verdict.REJECT;
        return new State(name.toString(), verdict, ordered(drawn, state), state.span(), state.position());
    }

    private Transition staying(Read read, int target) {
        return new Transition(List.of(new Action(read, null, Move.STAY)), target, machine.span());
    }

    private void addRules(Transition edge, SortedMap<String, String> variables, List<Drawn> drawn) {
        if (edge.read() instanceof Read.Binding binding) {
            for (Read read : binding.choices()) {
                if (!canFit(read, edge.span())) {
                    throw MachineProblems.BAD_BINDING.at(
                            edge.span(), Spelling.shown(edge.label().get(0)));
                }
                drawn.add(new Drawn(List.of(read), binding(edge, read, binding.variable(), variables), edge.span()));
            }
        } else if (reads(edge).stream().allMatch(read -> canFit(read, edge.span()))) {
            drawn.add(new Drawn(reads(edge), List.of(rule(edge, reads(edge), variables)), edge.span()));
        }
    }

    private static List<Read> reads(Transition rule) {
        return rule.actions().stream().map(Action::read).toList();
    }

    private List<Transition> binding(Transition edge, Read read, String variable, SortedMap<String, String> variables) {
        if (read instanceof Read.Exactly || !liveness.at(edge.target()).contains(variable)) {
            SortedMap<String, String> bound = new TreeMap<>(variables);
            bound.put(variable, read instanceof Read.Exactly exact ? exact.text() : AS_READ);
            return List.of(rule(edge, List.of(read), bound));
        }
        openBinding = edge.span();
        List<Transition> rules = new ArrayList<>();
        for (String symbol : alphabet) {
            Read exact = new Read.Exactly(symbol);
            if (covers(read, exact)) {
                rules.addAll(binding(edge, exact, variable, variables));
            }
        }
        rules.add(staying(read, number(DEAD_END, variables)));
        return rules;
    }

    private boolean canFit(Read read, Span place) {
        String symbol = read instanceof Read.Exactly exact
                ? exact.text()
                : read instanceof Read.Except other ? other.symbol() : "";
        if (!symbol.isEmpty() && !Spelling.isOneCharacter(symbol)) {
            String label = (read instanceof Read.Except ? "!" : "") + symbol;
            warnings.add(MachineProblems.LONG_SYMBOL.warning(place, Spelling.shown(label)));
            return false;
        }
        if (symbol.equals("\u03bb")) {
            warnings.add(MachineProblems.LITERAL_LAMBDA.warning(place, Spelling.shown(symbol), "the blank"));
        }
        return true;
    }

    private Transition rule(Transition edge, List<Read> reads, SortedMap<String, String> variables) {
        spend(20 + 20L * variables.size());
        List<Action> actions = new ArrayList<>();
        for (Action action : edge.actions()) {
            String write = action.write() == null ? AS_READ : variables.getOrDefault(action.write(), action.write());
            boolean keeps = write.equals(AS_READ);
            if (!keeps && !write.isEmpty() && !Spelling.isOneCharacter(write)) {
                throw MachineProblems.BAD_SYMBOL.at(edge.span(), Spelling.shown(write));
            }
            actions.add(new Action(reads.get(actions.size()), keeps ? null : write, action.move()));
        }
        return new Transition(actions, number(edge.target(), variables), edge.span());
    }

    /** Whether the first holds wherever the second does. */
    private static boolean covers(Read wide, Read narrow) {
        return wide instanceof Read.Any
                || wide.equals(narrow)
                || (wide instanceof Read.Except other
                        && narrow instanceof Read.Exactly exact
                        && !other.symbol().equals(exact.text()));
    }

    private static boolean overlap(Read one, Read other) {
        return covers(one, other) || covers(other, one) || (one instanceof Read.Except && other instanceof Read.Except);
    }

    /** Puts narrower rules first. Two that overlap in any other way are a choice, which is refused. */
    private List<Transition> ordered(List<Drawn> drawn, State state) {
        drawn.sort(Comparator.comparingInt(Drawn::rank));
        Map<List<Read>, Drawn> kept = new LinkedHashMap<>();
        for (Drawn next : drawn) {
            List<Read> reads = next.reads();
            Drawn same = kept.get(reads);
            if (same != null && !same.effects().equals(next.effects())) {
                throw MachineProblems.NONDETERMINISTIC.at(next.span(), Spelling.shown(state.name()));
            }
            for (List<Read> earlier : same != null || next.rank() == 0 ? Set.<List<Read>>of() : kept.keySet()) {
                spend(1);
                boolean overlaps = true;
                boolean covers = true;
                for (int tape = 0; tape < reads.size(); tape++) {
                    overlaps &= overlap(reads.get(tape), earlier.get(tape));
                    covers &= covers(reads.get(tape), earlier.get(tape));
                }
                if (overlaps && !covers) {
                    throw MachineProblems.NONDETERMINISTIC.at(next.span(), Spelling.shown(state.name()));
                }
                if (overlaps) {
                    warnings.add(MachineProblems.WIDER_TRANSITION.warning(next.span(), Spelling.shown(state.name())));
                }
            }
            kept.put(reads, next);
        }
        Set<List<Read>> tested = new HashSet<>();
        return kept.values().stream()
                .flatMap(one -> one.rules().stream())
                .filter(rule -> tested.add(reads(rule)))
                .toList();
    }

    private void spend(long amount) {
        work += amount;
        if (work > MOST_WORK) {
            throw MachineProblems.EXPANSION_TOO_SLOW.at(machine.span(), MOST_WORK);
        }
    }
}
