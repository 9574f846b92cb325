package org.theorylisp.compiler.automata;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Leaps;
import org.theorylisp.runtime.abi.TransitionTable;

/**
 * What the runtime's {@link Leaps} need in order to run a whole machine from a cache, and where its code is to try that. A
 * step that needs code, such as one that prints, is an exit from the cache.
 */
public final class LeapRules {
    /** The rules are part of a constant by which the runtime knows the machine, and a class file limits its length. */
    private static final int LONGEST_RULES = 50_000;

    private final MachineStrategy strategy;
    private final Map<Integer, State> states;
    private final int tapes;
    private final boolean hasRules;
    private final RuleWriter writer;
    private final Set<Transition> leaping = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Packer rules = new Packer();

    /** With no states, the machine never leaps. */
    LeapRules(MachineStrategy strategy, Map<Integer, State> states, boolean forShortRuns) {
        this.strategy = strategy;
        this.states = states;
        this.tapes = strategy.machine.symbols().size();

        int last = states.isEmpty() ? State.ACCEPT : Collections.max(states.keySet());
        int rows = TransitionTable.rowOf(last) + 1;
        this.writer = new RuleWriter(strategy, new ModeLayout(states.values(), rows));
        rules.number((long) rows * modes().count());
        for (int row = 0; row < rows * modes().count(); row++) {
            State state = states.get(State.REJECT + row % rows);
            rules.string(state == null ? "" : writer.write(state, row / rows));
        }
        for (State state : states.values()) {
            for (int i = 0; i < state.transitions().size(); i++) {
                if (repeats(state, i)
                        && suits(state, i)
                        && leadsTo(state.transitions().get(i).target(), state)) {
                    leaping.add(state.transitions().get(i));
                }
            }
        }
        boolean fits = rules.toString().length() <= LONGEST_RULES;
        if (!fits) {
            leaping.clear();
        }
        this.hasRules = isUsed() || (forShortRuns && fits && !writer.taken.isEmpty());
        if (hasRules) {
            for (Expr input : writer.guards.inputs.values()) {
                strategy.layout().indexOf(input);
            }
            writer.weights.addCellsTo(strategy.layout());
            for (Object counter : counters().counters()) {
                if (counter instanceof Variable variable) {
                    strategy.layout().indexOf(variable.read());
                }
            }
        }
    }

    /** Whether the runtime is given the rules: for a cache, or for short runs. */
    public boolean hasRules() {
        return hasRules;
    }

    /** Whether its code tries a cache. */
    public boolean isUsed() {
        return !leaping.isEmpty();
    }

    /**
     * Whether a long run is to try the cache after this transition, which is on a loop without exits: one that moves right,
     * unless it sweeps on in its state, or with no tape one that leads to a draw.
     */
    public boolean leapsAfter(Transition transition) {
        return leaping.contains(transition);
    }

    public boolean isChain() {
        return tapes == 0;
    }

    public ModeLayout modes() {
        return writer.modes;
    }

    public CounterLayout counters() {
        return writer.counters;
    }

    /** Whether a step moves left, the rules, and the use of the tapes. */
    public void pack(Packer data) {
        data.number(writer.guards.movesLeft() ? 1 : 0).string(rules.toString());
        writer.guards.packUse(data);
    }

    public void packWeights(Packer data) {
        writer.weights.pack(data, strategy.layout());
    }

    /** Whether the cache can make the transition's test. */
    boolean decides(Transition transition) {
        return isUsed() && writer.decided.contains(transition);
    }

    /** Whether it can take the transition, if only on some ways through the outputs. */
    boolean takes(Transition transition) {
        return isUsed() && writer.taken.contains(transition);
    }

    /** Whether the transition would stay in the cache, if that had room for more tallies. */
    boolean lacksRoomFor(Transition transition) {
        return isUsed() && writer.crowded.contains(transition);
    }

    /** On several tapes, a loop that is one sweep does better in lanes. */
    private boolean repeats(State state, int index) {
        return writer.taken.contains(state.transitions().get(index))
                && (tapes < 2 || !strategy.isOnlySweep(state, index));
    }

    private boolean suits(State state, int index) {
        Transition transition = state.transitions().get(index);
        for (Move move : transition.moves()) {
            if (move.kind() == Move.Kind.RIGHT) {
                return tapes > 1 || transition.target() != state.number() || strategy.crossing(state, index) == null;
            }
        }
        return writer.drawing.contains(transition.target());
    }

    private boolean leadsTo(int first, State goal) {
        Set<Integer> reached = new HashSet<>();
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(first)); !waiting.isEmpty(); ) {
            State state = states.get(waiting.pop());
            for (int i = 0; state != null && i < state.transitions().size(); i++) {
                if (repeats(state, i) && reached.add(state.transitions().get(i).target())) {
                    waiting.add(state.transitions().get(i).target());
                }
            }
        }
        return first == goal.number() || reached.contains(goal.number());
    }
}
