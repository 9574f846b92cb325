package org.theorylisp.compiler.automata;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;

/** How one machine is to run: which tests become comparisons of codes, and where it may take many steps at once. */
public final class MachineStrategy {
    private static final int MOST_LOOK_UPS_IN_GROUP = 8;
    private static final int KEYS_FOR_SWITCH = 4;
    private static final int MOST_STOPS = 2;

    private final Machine machine;
    private final SymbolCodes symbols;
    private final Counting counting;
    private final Map<Integer, State> states = new HashMap<>();
    private final Map<Integer, StateGuards> guards = new LinkedHashMap<>();
    private final IdentityHashMap<Transition, Sweep> sweeps = new IdentityHashMap<>();
    private final Set<Integer> sweeping = new HashSet<>();
    private final LeftEnds leftEnds;
    private final @Nullable PackedTable leapTable;

    /** Whether constants with no fixed code are looked up at all. */
    private final boolean looksUpConstants;

    /** Without {@code optimize} it takes single steps. */
    public MachineStrategy(Machine machine, SymbolCodes symbols, Counting counting, boolean optimize) {
        this.machine = machine;
        this.symbols = symbols;
        this.counting = counting;
        // A group of a large machine is entered over and over, so many look-ups would cost it more than they save.
        this.looksUpConstants = machine.whole() || symbols.countUnfixed(machine) <= MOST_LOOK_UPS_IN_GROUP;
        for (State state : machine.states()) {
            states.put(state.number(), state);
        }
        for (State state : machine.states()) {
            StateGuards found = StateGuards.of(state, machine.symbols());
            if (found != null && haveCodes(found.guards())) {
                guards.put(state.number(), found);
                if (optimize && machine.symbols().size() == 1 && found.guards().get(0) != Guard.TRUE) {
                    findSweeps(state, found.guards().size());
                }
            }
        }
        this.leftEnds = new LeftEnds(machine, states);
        this.leapTable = optimize ? TableBuilder.forLeaps(machine, symbols, counting) : null;
    }

    private boolean haveCodes(List<Guard> tests) {
        for (Guard guard : tests) {
            if ((guard instanceof Guard.Is is && !hasCode(is.key()))
                    || (guard instanceof Guard.Choice choice
                            && !haveCodes(List.of(choice.test(), choice.then(), choice.otherwise())))) {
                return false;
            }
        }
        return true;
    }

    private void findSweeps(State state, int guarded) {
        for (Transition transition : state.transitions().subList(0, guarded)) {
            Sweep sweep = Sweep.of(state, transition, states, counting);
            if (sweep != null && (sweep.written() == null || fixedCode(sweep.written()) != SymbolCodes.NONE)) {
                sweeps.put(transition, sweep);
                sweeping.add(state.number());
            }
        }
    }

    public Counting counting() {
        return counting;
    }

    /** Whether the symbol's code is at hand while the machine runs: fixed, or looked up as it starts. */
    public boolean hasCode(Expr symbol) {
        return Exprs.isTrivial(symbol)
                && (looksUpConstants || symbol instanceof Local || fixedCode(symbol) != SymbolCodes.NONE);
    }

    public int fixedCode(Expr symbol) {
        return symbols.of(symbol);
    }

    /** Null if the state's tests have to be evaluated. */
    public @Nullable StateGuards guards(State state) {
        return guards.get(state.number());
    }

    public Collection<StateGuards> allGuards() {
        return guards.values();
    }

    /** Whether each guard compares the only tape with a key, or always holds. */
    public boolean isChain(StateGuards state) {
        return machine.symbols().size() == 1 && state.isChain();
    }

    /** By code, the index of the transition that it takes; empty unless a switch beats a chain of comparisons. */
    public SortedMap<Integer, Integer> cases(StateGuards state) {
        SortedMap<Integer, Integer> cases = new TreeMap<>();
        for (int i = isChain(state) ? state.guards().size() - 1 : -1; i >= 0; i--) {
            if (state.guards().get(i) instanceof Guard.Is is) {
                cases.put(fixedCode(is.key()), i);
            }
        }
        return cases.size() < KEYS_FOR_SWITCH || cases.containsKey(SymbolCodes.NONE)
                ? Collections.emptySortedMap()
                : cases;
    }

    public @Nullable Sweep sweep(Transition transition) {
        return sweeps.get(transition);
    }

    public boolean hasSweep(State state) {
        return sweeping.contains(state.number());
    }

    /** The two keys at which the sweep of this transition stops; none if it stops at any change of symbol. */
    public List<Expr> stops(StateGuards state, int transition) {
        List<Guard> tests = state.guards();
        return tests.get(transition) == Guard.TRUE && state.isChain() && transition <= MOST_STOPS
                ? List.of(((Guard.Is) tests.get(0)).key(), ((Guard.Is) tests.get(transition - 1)).key())
                : List.of();
    }

    public boolean mayBeOnLeftEnd(State state, int tape) {
        return leftEnds.mayBeOnLeftEnd(state, tape);
    }

    /**
     * The table for the window cache, if a long run is to try it after this transition. Any loop that turns round has a
     * transition to the right and to another state, unless a sweep is its only way to the right.
     */
    public @Nullable PackedTable leapAfter(State state, Transition transition) {
        boolean goesOnToTheRight = leapTable != null
                && transition.target() != state.number()
                && states.containsKey(transition.target())
                && !transition.moves().isEmpty()
                && transition.moves().get(0).kind() == Move.Kind.RIGHT;
        return goesOnToTheRight ? leapTable : null;
    }
}
