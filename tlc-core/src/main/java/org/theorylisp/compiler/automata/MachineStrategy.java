package org.theorylisp.compiler.automata;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.Leaps;

/** How one machine is to run: how each state chooses its transition, and where it may take many steps at once. */
public final class MachineStrategy {
    private static final int KEYS_FOR_SWITCH = 4;

    final Machine machine;
    final boolean optimize;
    final Steadiness steadiness;

    private final Counting counting;
    private final List<List<State>> sections;
    private final KeyCodes keys;
    private final TableLayout layout;
    private final Map<Integer, State> states = new LinkedHashMap<>();
    private final Map<Integer, List<TestGroup>> groups = new HashMap<>();
    private final Map<Integer, List<Crossing>> crossings = new HashMap<>();
    private final LeftEnds leftEnds;
    private final LeapRules leaps;
    private final InnerLoop innerLoop;

    /** Without {@code optimize} it takes single steps. */
    public MachineStrategy(
            Machine machine, SymbolCodes symbols, Counting asked, boolean optimize, Set<Routine.Mark> marks) {
        this.machine = machine;
        this.optimize = optimize;
        this.counting = asked.in(machine);
        this.sections = marks.contains(Routine.Mark.SECTIONS) ? Sections.of(machine.states(), counting) : List.of();
        this.keys = new KeyCodes(machine, symbols);
        this.steadiness = new Steadiness(machine);
        this.layout = new TableLayout(machine);
        for (State state : machine.states()) {
            states.put(state.number(), state);
            if (optimize) {
                findSteadyWrites(state);
            }
        }
        TestGrouper grouper = new TestGrouper(machine, keys, steadiness, layout, optimize);
        for (State state : machine.states()) {
            groups.put(state.number(), grouper.groups(state));
            if (optimize) {
                findCrossings(state);
            }
        }
        this.leftEnds = new LeftEnds(machine, states);
        boolean mayLeap = optimize
                && machine.whole()
                && machine.symbols().size() <= Leaps.MOST_TAPES
                && (machine.symbols().size() == 1 || Collections.max(states.keySet()) <= Leaps.HIGHEST_STATE);
        this.leaps = new LeapRules(this, mayLeap ? states : Map.of(), marks.contains(Routine.Mark.SHORT_RUNS));
        this.innerLoop = new InnerLoop(this, optimize && machine.whole() ? states : Map.of());
    }

    private void findSteadyWrites(State state) {
        for (Transition transition : state.transitions()) {
            for (Move move : transition.moves()) {
                if (move.kind() == Move.Kind.WRITE
                        && !keys.hasCode(move.symbol())
                        && steadiness.isSteady(move.symbol())
                        && Collections.disjoint(steadiness.footprint(move.symbol()).read, machine.symbols())) {
                    layout.addWrite(move);
                    layout.dependOn(steadiness.footprint(move.symbol()));
                }
            }
        }
    }

    private void findCrossings(State state) {
        SortedMap<Integer, Sweep> sweeps = new TreeMap<>();
        // A loop that takes no decision belongs to the state that does, or else never ends.
        for (int i = 0;
                i < state.transitions().size()
                        && !Exprs.is(state.transitions().get(0).test(), true);
                i++) {
            Sweep sweep = Sweep.of(state, state.transitions().get(i), states, counting);
            if (sweep != null && knowsCodesOf(sweep)) {
                sweeps.put(i, sweep);
            }
        }
        List<Crossing> found = Crossing.of(sweeps, groups(state), keys);
        for (int i = 0; i < found.size(); i++) {
            found.set(i, asScanIfAble(state, found.get(i)));
        }
        crossings.put(state.number(), found);
    }

    private boolean knowsCodesOf(Sweep sweep) {
        for (Move write : sweep.writes().values()) {
            if (!knowsCodeOf(write)) {
                return false;
            }
        }
        return true;
    }

    boolean knowsCodeOf(Move write) {
        return keys.hasCode(write.symbol()) || layout.slotOf(write) != null;
    }

    /** A head that only moves does better to scan by a row than to go in lanes, since it jumps over the runs that it knows. */
    private Crossing asScanIfAble(State state, Crossing crossing) {
        TestGroup group = groups(state).get(0);
        if (!machine.whole()
                || crossing.method() != Crossing.Method.LANES
                || !crossing.onlyMovesOneHead()
                || crossing.sweeps().lastKey() >= group.to()
                || group.guards() == null
                || !group.guards().tapes().equals(crossing.first().movingTapes())) {
            return crossing;
        }
        for (Expr key : Guard.keysOf(crossing.guards())) {
            if (key instanceof Local) {
                layout.indexOf(key);
            }
        }
        return crossing.through(layout.addRow(group.guards().tapes()));
    }

    public Counting counting() {
        return counting;
    }

    /** Empty if one method has all its states. */
    public List<List<State>> sections() {
        return sections;
    }

    public KeyCodes keys() {
        return keys;
    }

    public TableLayout layout() {
        return layout;
    }

    public LeapRules leaps() {
        return leaps;
    }

    public InnerLoop innerLoop() {
        return innerLoop;
    }

    public boolean needsTables() {
        return layout.slots() > 0 || leaps.hasRules();
    }

    /** Whether the code may change a cell on which the tables depend, so that they have to be checked after it. */
    public boolean mayDisturbTables(Expr code) {
        return !layout.cells().isEmpty() && Footprint.of(code).reachesUnseen();
    }

    /** They end with the first test that is plainly true. */
    public List<TestGroup> groups(State state) {
        return Objects.requireNonNull(groups.get(state.number()));
    }

    /** By code, the index of the guard that holds; empty unless a switch beats a chain of comparisons. */
    public SortedMap<Integer, Integer> cases(StateGuards state) {
        SortedMap<Integer, Integer> cases = new TreeMap<>();
        for (int i = state.chainedTape() >= 0 ? state.guards().size() - 1 : -1; i >= 0; i--) {
            if (state.guards().get(i) instanceof Guard.Is is) {
                cases.put(keys.fixedCode(is.key()), i);
            }
        }
        return cases.size() < KEYS_FOR_SWITCH || cases.containsKey(SymbolCodes.NONE)
                ? Collections.emptySortedMap()
                : cases;
    }

    public List<Crossing> crossings(State state) {
        return crossings.getOrDefault(state.number(), List.of());
    }

    /** The crossing of which the state's transition with this index is a sweep. */
    public @Nullable Crossing crossing(State state, int index) {
        for (Crossing crossing : crossings(state)) {
            if (crossing.sweeps().containsKey(index)) {
                return crossing;
            }
        }
        return null;
    }

    /** Whether that transition is a sweep of the state's one crossing. */
    boolean isOnlySweep(State state, int index) {
        return crossings(state).size() == 1 && crossing(state, index) != null;
    }

    public boolean mayBeOnLeftEnd(State state, int tape) {
        return leftEnds.mayBeOnLeftEnd(state, tape);
    }
}
