package org.theorylisp.compiler.machine.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.model.Read;
import org.theorylisp.compiler.machine.model.State;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.Transition;
import org.theorylisp.compiler.machine.model.Transition.Action;
import org.theorylisp.compiler.machine.model.Transition.Move;
import org.theorylisp.compiler.machine.model.Verdict;

/**
 * A machine and its input, with states and symbols as numbers. Every convention comes to the same here: an entry is
 * one step, or it ends the run at no cost. The tape has no ends, since a left end is a symbol that no entry goes past.
 * Cells are held in strings, a code to a character.
 */
public final class TuringTable {
    public static final char BLANK = 0;

    private static final int END = -1;
    private static final int MOST_ENTRIES = 1 << 22;

    private final List<State> states;
    private final Alphabet alphabet;
    private final int symbols;
    private final int[] targets;
    private final char[] writes;
    private final byte[] moves;
    private final String[] outputs;
    private boolean prints;

    /** The symbols that can come to be on the tape. */
    private static final class Alphabet {
        final List<String> names = new ArrayList<>();
        final Map<String, Integer> own = new HashMap<>();
        final Map<String, Integer> foreign = new HashMap<>();
        final StringBuilder word = new StringBuilder();
        final int leftEnd;

        Alphabet(StateMachine machine, Input input) {
            code(own, Read.BLANK);
            leftEnd = input.oneWay() ? code(own, Read.LEFT_END) : -1;
            for (State state : machine.states()) {
                for (Transition transition : state.transitions()) {
                    code(
                            own,
                            Objects.requireNonNullElse(
                                    transition.actions().get(0).write(), Read.BLANK));
                }
            }
            for (String cell : input.cells()) {
                word.append((char) code(input.foreign().contains(cell) ? foreign : own, cell));
            }
        }

        int code(Map<String, Integer> codes, String name) {
            Integer known = codes.putIfAbsent(name, names.size());
            if (known != null) {
                return known;
            }
            names.add(name);
            return names.size() - 1;
        }

        boolean fits(Read read, int symbol) {
            if (read instanceof Read.Exactly exactly) {
                return own.getOrDefault(exactly.text(), -1) == symbol;
            }
            if (read instanceof Read.Except except) {
                return own.getOrDefault(except.symbol(), -1) != symbol;
            }
            if (read instanceof Read.OneOf choice) {
                String name = names.get(symbol);
                return own.getOrDefault(name, -1) == symbol && choice.symbols().contains(name);
            }
            if (read instanceof Read.Any) {
                return true;
            }
            throw new IllegalArgumentException(read + " has not been expanded");
        }
    }

    private TuringTable(List<State> states, Alphabet alphabet) {
        this.states = states;
        this.alphabet = alphabet;
        symbols = alphabet.names.size();
        targets = new int[states.size() * symbols];
        writes = new char[targets.length];
        moves = new byte[targets.length];
        outputs = new String[targets.length];
        Arrays.fill(targets, END);
        for (int entry = 0; entry < targets.length; entry++) {
            for (Transition transition : states.get(entry / symbols).transitions()) {
                if (alphabet.fits(transition.read(), entry % symbols)) {
                    enter(entry, transition);
                    break;
                }
            }
        }
    }

    /** Whether it is a Turing machine of one tape. */
    public static boolean suits(StateMachine machine) {
        return machine.kind() == StateMachine.Kind.TURING && machine.tapes() == 1;
    }

    /** For a machine that {@link #suits}, in which the first transition that fits is taken. Null if it is too large. */
    public static @Nullable TuringTable of(StateMachine machine, Input input) {
        Alphabet alphabet = new Alphabet(machine, input);
        long symbols = alphabet.names.size();
        return symbols > Character.MAX_VALUE || symbols * machine.states().size() > MOST_ENTRIES
                ? null
                : new TuringTable(machine.states(), alphabet);
    }

    private void enter(int entry, Transition transition) {
        Action action = transition.actions().get(0);
        int symbol = entry % symbols;
        boolean bounces = symbol == alphabet.leftEnd;
        Move move = bounces ? Move.RIGHT : action.move();
        targets[entry] = transition.target();
        writes[entry] =
                (char) (bounces || action.write() == null ? symbol : alphabet.code(alphabet.own, action.write()));
        moves[entry] = (byte) (move == Move.LEFT ? -1 : move == Move.RIGHT ? 1 : 0);
        outputs[entry] =
                transition.output().concat(states.get(transition.target()).output());
        prints |= !outputs[entry].isEmpty();
    }

    /** The start state is 0. */
    public int states() {
        return states.size();
    }

    public int symbols() {
        return symbols;
    }

    public int entry(int state, int symbol) {
        return state * symbols + symbol;
    }

    public boolean ends(int entry) {
        return targets[entry] == END;
    }

    public int target(int entry) {
        return targets[entry];
    }

    public char write(int entry) {
        return writes[entry];
    }

    /** -1, 0 or 1. */
    public int move(int entry) {
        return moves[entry];
    }

    /** Whether any step prints. */
    public boolean prints() {
        return prints;
    }

    /** What the step prints, with the state that it enters. */
    public String output(int entry) {
        return outputs[entry];
    }

    /** What is printed before the first step. */
    public String firstOutput() {
        return states.get(0).output();
    }

    /** Of a run that takes no further step from here. */
    public Verdict verdict(int state, char symbol) {
        return ends(entry(state, symbol))
                ? Objects.requireNonNullElse(states.get(state).verdict(), Verdict.STUCK)
                : Verdict.LIMIT;
    }

    /** The cells before the head at the start: a left end, or none. */
    public String leftEnd() {
        return alphabet.leftEnd < 0 ? "" : String.valueOf((char) alphabet.leftEnd);
    }

    /** The cells from the head on at the start. */
    public String word() {
        return alphabet.word.toString();
    }

    /** The model's symbol. A left end is no part of a tape's contents, so it is given as a blank. */
    String name(char symbol) {
        return symbol == alphabet.leftEnd ? Read.BLANK : alphabet.names.get(symbol);
    }
}
