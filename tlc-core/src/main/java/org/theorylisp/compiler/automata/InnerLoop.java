package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.theorylisp.compiler.analysis.CodeSize;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Walk;

/**
 * The part of a machine that is compiled a second time, as a method that calls nothing. HotSpot keeps no value in a register
 * across a call, and one call on a rare path is enough to put a whole loop's heads on the stack.
 *
 * <p>It has the <i>plain</i> steps: those that go by codes, rows and {@link IntegerCode} alone. A step starts with its
 * state's output, and is taken whole or not at all.
 */
public final class InnerLoop {
    /** What the way in and out adds to the machine's own method, at most: once, and for each state, tape or input. */
    private static final int CALL_SIZE = 140;

    private static final int SIZE_OF_EACH = 20;

    /** In the loop's own method: the code at its ends, and that of each state, transition and move, at most. */
    private static final int FRAME_SIZE = 700;

    private static final int STATE_SIZE = 22;
    private static final int TRANSITION_SIZE = 9;
    private static final int COMPARISON_SIZE = 16;
    private static final int MOVE_SIZE = 16;
    private static final int WRITE_SIZE = 60;

    /** The code of a symbol that has no fixed one is a parameter, wherever it stands. */
    private static final int MOST_PARAMETERS = 200;

    private static final int MOST_UNROLLED = 8;

    private final MachineStrategy strategy;
    private final Map<Integer, State> states;
    private final IntegerCode integers;

    /** By state, how many of its tests can be made. */
    private final Map<Integer, Integer> tested = new HashMap<>();

    private final Set<Transition> plain = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Transition> evaluable = Collections.newSetFromMap(new IdentityHashMap<>());
    private final SortedSet<Integer> entries = new TreeSet<>();
    private final Set<Integer> heads = new HashSet<>();

    /** What the loop's method has left; negative only if the loop does not fit at all. */
    private int room;

    private final Set<Integer> members = new LinkedHashSet<>();

    /** With no states, the machine has no inner loop. */
    InnerLoop(MachineStrategy strategy, Map<Integer, State> states) {
        this.strategy = strategy;
        this.states = states;
        this.integers = new IntegerCode(strategy.machine, strategy.keys());
        for (State state : states.values()) {
            findPlain(state);
        }
        this.room = states.isEmpty() ? 0 : CodeSize.METHOD - sizeOfLoop(strategy.machine);
        for (State state : states.values()) {
            findEvaluable(state);
        }
        Set<Integer> seen = new HashSet<>();
        for (int number : states.keySet()) {
            search(number, false, seen, new HashSet<>(), entries);
        }
        int parts = states.size()
                + strategy.machine.symbols().size()
                + integers.cells().size()
                + integers.variables().size();
        int size = CALL_SIZE + SIZE_OF_EACH * parts;
        for (State state : states.values()) {
            size += strategy.counting().sizeIn(state);
        }
        if (isUsed()
                && !(strategy.sections().isEmpty()
                        ? CodeSize.of(strategy.machine) + size <= CodeSize.METHOD
                        : room >= 0 && unfixedSymbols() <= MOST_PARAMETERS)) {
            entries.clear();
        }
        for (int number : entries) {
            search(number, true, members, new HashSet<>(), heads);
        }
    }

    /** Whether one method can hold the loop of a machine that needs several itself. */
    public static boolean hasRoomFor(Machine machine) {
        return sizeOfLoop(machine) <= CodeSize.METHOD;
    }

    private static int sizeOfLoop(Machine machine) {
        int size = FRAME_SIZE;
        for (State state : machine.states()) {
            size += (Exprs.is(state.transitions().get(0).test(), true) ? 0 : STATE_SIZE) + sizeOf(state.output());
            for (Transition transition : state.transitions()) {
                size += TRANSITION_SIZE + sizeOf(transition.output());
                StateGuards guards = StateGuards.of(List.of(transition), machine.symbols());
                size += guards == null
                        ? sizeOf(transition.test())
                        : COMPARISON_SIZE
                                * Math.max(
                                        guards.tapes().size(),
                                        Guard.keysOf(guards.guards()).size());
                for (Move move : transition.moves()) {
                    size += move.kind() == Move.Kind.STAY
                            ? MOVE_SIZE / 2
                            : MOVE_SIZE + (Exprs.isTrivial(move.symbol()) ? 0 : WRITE_SIZE + sizeOf(move.symbol()));
                }
            }
        }
        return size;
    }

    private static int sizeOf(Expr code) {
        return Exprs.isTrivial(code) ? 0 : CodeSize.ofCommonPaths(code);
    }

    private int unfixedSymbols() {
        int count = 0;
        for (Expr node : Walk.all(strategy.machine)) {
            count += Exprs.isTrivial(node)
                            && !strategy.keys().isFixed(node)
                            && !Exprs.is(node, true)
                            && !(node instanceof Local local
                                    && strategy.machine.symbols().contains(local.variable()))
                    ? 1
                    : 0;
        }
        for (State state : states.values()) {
            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    count += strategy.layout().slotOf(move) != null ? 1 : 0;
                }
            }
        }
        return count;
    }

    /** Whether a transition back to the state leads to a second copy of it, which spares its checks on every other turn. */
    public boolean unrolls(State state) {
        return room >= CodeSize.METHOD / 2 && state.transitions().size() <= MOST_UNROLLED;
    }

    private void findPlain(State state) {
        if (state.base() != null || !integers.admitOutput(state.output())) {
            return;
        }
        int count = 0;
        for (TestGroup group : strategy.groups(state)) {
            boolean byValue = group.guards() == null && group.row() == null;
            while (count < group.to()
                    && (!byValue
                            || integers.admitTest(state.transitions().get(count).test()))) {
                count++;
            }
            if (count < group.to()) {
                break;
            }
        }
        tested.put(state.number(), count);
        for (Transition transition : state.transitions().subList(0, count)) {
            if (!strategy.counting().reportsEnd(transition)
                    && admitWritesOf(transition)
                    && integers.admitOutput(transition.output())) {
                plain.add(transition);
            }
        }
    }

    private void findEvaluable(State state) {
        for (TestGroup group : tested(state) > 0 ? strategy.groups(state) : List.<TestGroup>of()) {
            for (Transition transition :
                    state.transitions().subList(group.from(), mayNotTell(group) ? group.to() : group.from())) {
                int size = 2 * sizeOf(transition.test());
                if (size > room || !integers.admitWithoutInputs(transition.test())) {
                    break;
                }
                room -= size;
                evaluable.add(transition);
            }
        }
    }

    /** Whether a byte for each cell may be too little for the group to choose by, where a tape holds more integers than there are codes. */
    public boolean mayNotTell(TestGroup group) {
        if (group.guards() == null) {
            return group.row() != null;
        }
        for (Expr key : Guard.keysOf(group.guards().guards())) {
            if (!strategy.keys().isFixed(key)) {
                return true;
            }
        }
        for (Guard guard : group.guards().guards()) {
            if (comparesCells(guard)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the transition's test can then be evaluated. */
    public boolean canEvaluate(Transition transition) {
        return evaluable.contains(transition);
    }

    private static boolean comparesCells(Guard guard) {
        return guard instanceof Guard.Choice choice
                ? comparesCells(choice.test()) || comparesCells(choice.then()) || comparesCells(choice.otherwise())
                : guard instanceof Guard.Same;
    }

    /** Whether the move writes a symbol that has to be worked out each time. */
    public boolean computes(Move move) {
        return move.kind() == Move.Kind.WRITE && !strategy.knowsCodeOf(move);
    }

    private boolean admitWritesOf(Transition transition) {
        for (Move move : transition.moves()) {
            if (computes(move) && !integers.admitWrite(move.symbol())) {
                return false;
            }
        }
        return true;
    }

    /**
     * Goes depth first along plain steps, and notes the states to which one leads back. Without {@code allSweeps} it leaves
     * out those of a state with one crossing: that loop alone is fast already.
     */
    private void search(int number, boolean allSweeps, Set<Integer> seen, Set<Integer> path, Set<Integer> found) {
        State state = states.get(number);
        if (path.contains(number)) {
            found.add(number);
        } else if (state != null && seen.add(number)) {
            path.add(number);

            for (int i = 0; i < state.transitions().size(); i++) {
                Transition transition = state.transitions().get(i);
                if (isPlain(transition) && (allSweeps || !strategy.isOnlySweep(state, i))) {
                    search(transition.target(), allSweeps, seen, path, found);
                }
            }
            path.remove(number);
        }
    }

    public boolean isUsed() {
        return !entries.isEmpty();
    }

    /** The states in which it is entered. They are few, since a loop with one way in is the easiest for the JIT. */
    public SortedSet<Integer> entries() {
        return entries;
    }

    /** Every loop among its steps goes through such a state. */
    public boolean isHead(State state) {
        return heads.contains(state.number());
    }

    /** A new list of the states that its steps can reach. */
    public List<State> states() {
        List<State> reached = new ArrayList<>();
        for (int number : members) {
            reached.add(states.get(number));
        }
        return reached;
    }

    /** How many steps a burst may take beyond its limit, which is looked at only at the heads of loops. */
    public int overshoot() {
        return 2 * members.size();
    }

    /** How many of the state's tests it can make, from the first. With none, it cannot run the state's output either. */
    public int tested(State state) {
        return tested.getOrDefault(state.number(), 0);
    }

    public boolean isPlain(Transition transition) {
        return plain.contains(transition);
    }

    /**
     * Whether, within a burst, the state can be entered with that head's last move having been this way. A burst starts off
     * cell 0, so only after a move left can a head be there; and only after one right can it be on a new cell.
     */
    public boolean followsMove(State state, int tape, Move.Kind way) {
        return followsMove(state.number(), tape, way, new HashSet<>());
    }

    private boolean followsMove(int number, int tape, Move.Kind way, Set<Integer> seen) {
        for (State from : seen.add(number) ? states() : List.<State>of()) {
            for (Transition transition : from.transitions()) {
                if (transition.target() == number && isPlain(transition)) {
                    Move.Kind kind = transition.moves().isEmpty()
                            ? null
                            : transition.moves().get(tape).kind();
                    // A step that stays on cell 0 is no plain step, so after one the head is known to be elsewhere.
                    boolean passesOn = kind == null || (way == Move.Kind.RIGHT && kind != Move.Kind.LEFT);
                    if (kind == way || (passesOn && followsMove(from.number(), tape, way, seen))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /**
     * Whether a burst ends once the state's transition with this index has swept on for long. Of several crossings only one is
     * watched, a scan if there is one, since turns that go now one way and now another are no streak.
     */
    public boolean countsTurnsOf(State state, int index) {
        Crossing watched = null;
        for (Crossing crossing : strategy.crossings(state)) {
            watched = watched == null || watched.method() == Crossing.Method.LANES ? crossing : watched;
        }
        return watched != null && watched.sweeps().containsKey(index);
    }

    /** The index of the state's first transition that does just what the one with this index does. They can share their code. */
    public int firstLike(State state, int index) {
        int first = 0;
        while (first < index && !areAlike(state, first, index)) {
            first++;
        }
        return first;
    }

    private boolean areAlike(State state, int first, int second) {
        Transition one = state.transitions().get(first);
        Transition other = state.transitions().get(second);
        boolean alike = isPlain(one)
                && isPlain(other)
                && one.target() == other.target()
                && one.step() == other.step()
                && one.moves().size() == other.moves().size()
                && Effects.isRemovable(one.output())
                && Effects.isRemovable(other.output())
                && countsTurnsOf(state, first) == countsTurnsOf(state, second);
        for (int tape = 0; alike && tape < one.moves().size(); tape++) {
            Move move = one.moves().get(tape);
            Move same = other.moves().get(tape);
            alike = move.kind() == same.kind()
                    && strategy.keys().isFixed(move.symbol())
                    && strategy.keys().fixedCode(move.symbol())
                            == strategy.keys().fixedCode(same.symbol());
        }
        return alike;
    }

    /** All the moves of its steps on one tape. */
    public List<Move> moves(int tape) {
        List<Move> moves = new ArrayList<>();
        for (State state : states()) {
            for (Transition transition : state.transitions()) {
                if (isPlain(transition) && !transition.moves().isEmpty()) {
                    moves.add(transition.moves().get(tape));
                }
            }
        }
        return moves;
    }

    public IntegerCode integers() {
        return integers;
    }
}
