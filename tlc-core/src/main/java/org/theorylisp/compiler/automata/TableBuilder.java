package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.PackedTable;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.runtime.abi.TransitionTable;

/** Puts the plain states of a one-tape machine in a table: those that only compare, write constants and move. */
public final class TableBuilder {

    private final SymbolCodes symbols;
    private final Map<Integer, State> states = new HashMap<>();
    private final Map<Integer, StateGuards> plain = new HashMap<>();
    private final List<Integer> codes = new ArrayList<>();

    /** For each state, the plain one that takes the next step, past any that only pass control on. */
    private final Map<Integer, @Nullable State> actors = new HashMap<>();

    private int rows;

    public TableBuilder(Machine machine, SymbolCodes symbols) {

        this.symbols = symbols;
        for (State state : machine.states()) {
            states.put(state.number(), state);
            rows = Math.max(rows, state.number() + 2);
            StateGuards guards =
                    machine.symbols().size() == 1 && state.base() == null && Effects.isRemovable(state.output())
                            ? StateGuards.of(state.transitions(), machine.symbols())
                            : null;
            if (guards != null && guards.plainVariables().isEmpty() && isPlain(state, guards)) {
                plain.put(state.number(), guards);
            }
        }
        for (State state : machine.states()) {
            findActor(state);
        }
        for (State state : machine.states()) {
            if (acting(state) == null) {
                plain.remove(state.number());
            }
        }
    }

    private void findActor(State first) {
        List<Integer> passed = new ArrayList<>();
        State state = first;
        while (state != null && plain.containsKey(state.number()) && !actors.containsKey(state.number())) {
            Transition transition = state.transitions().get(0);
            if (transition.moves().isEmpty()) {
                actors.put(state.number(), null);
                passed.add(state.number());
                state = states.get(transition.target());
            } else {
                actors.put(state.number(), state);
            }
        }
        for (int number : passed) {
            actors.put(number, state == null ? null : acting(state));
        }
    }

    /** Makes room for states that the machine is yet to get, which have no plain steps. */
    public void reserveBelow(int number) {
        rows = Math.max(rows, TransitionTable.rowOf(number));
    }

    /** The table of a machine that {@link #onlyReads}, if all its states are plain. */
    static @Nullable PackedTable forReading(Machine machine, SymbolCodes symbols) {
        TableBuilder builder = new TableBuilder(machine, symbols);
        return builder.plain.size() == machine.states().size() && builder.isWorthwhile()
                ? builder.pack(Counting.NONE)
                : null;
    }

    /** Whether it is a whole machine of one tape that neither writes nor moves left. */
    static boolean onlyReads(Machine machine) {
        return machine.whole()
                && machine.symbols().size() == 1
                && !uses(machine, Move.Kind.LEFT)
                && !uses(machine, Move.Kind.WRITE);
    }

    private static boolean uses(Machine machine, Move.Kind kind) {
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                if (!transition.moves().isEmpty() && transition.moves().get(0).kind() == kind) {
                    return true;
                }
            }
        }
        return false;
    }

    public boolean isWorthwhile() {
        return 2 * plain.size() > states.size() && (long) rows * width() <= TransitionTable.CAPACITY;
    }

    public boolean needsCode(State state) {
        State acting = acting(state);
        return acting == null || guards(acting).asksForProcedure();
    }

    public PackedTable pack(Counting counting) {
        Packer data = new Packer().number(rows).number(width());
        for (int code : codes) {
            data.number(code);
        }

        for (int number = State.REJECT; number < rows - 1; number++) {
            State acting = actors.get(number);
            data.string(acting == null ? "" : acting.name());
            data.number(acting == null || guards(acting).asksForProcedure() ? TransitionTable.NO_STEP : 0);
            data.number(entry(acting, SymbolCodes.NONE));
            for (int code : codes) {
                data.number(entry(acting, code));
            }
        }
        for (int number = State.REJECT; counting != Counting.NONE && number < rows - 1; number++) {
            State acting = actors.get(number);
            data.string(
                    acting != null
                                    && counting.counts(
                                            acting, acting.transitions().get(0))
                            ? acting.path()
                            : "");
        }
        return new PackedTable(data.toString());
    }

    private int width() {
        return TransitionTable.FIRST_CODE + codes.size();
    }

    private StateGuards guards(State state) {
        return Objects.requireNonNull(plain.get(state.number()));
    }

    private @Nullable State acting(State state) {
        return actors.get(state.number());
    }

    private boolean isPlain(State state, StateGuards guards) {
        for (int i = 0; i < guards.guards().size(); i++) {
            Transition transition = state.transitions().get(i);
            if (!Effects.isRemovable(transition.output())
                    || !addKeys(guards.guards().get(i))) {
                return false;
            }
            for (Move move : transition.moves()) {
                if (move.kind() == Move.Kind.WRITE && !addCode(move.symbol())) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean addKeys(Guard guard) {
        if (guard instanceof Guard.Choice choice) {
            return addKeys(choice.test()) && addKeys(choice.then()) && addKeys(choice.otherwise());
        }
        return !(guard instanceof Guard.Is is) || addCode(is.key());
    }

    private boolean addCode(Expr symbol) {
        int code = symbols.of(symbol);
        if (code != SymbolCodes.NONE && !codes.contains(code)) {
            codes.add(code);
        }
        return code != SymbolCodes.NONE;
    }

    private int entry(@Nullable State state, int code) {
        for (int i = 0; state != null && i < guards(state).guards().size(); i++) {
            if (holds(guards(state).guards().get(i), code)) {
                Transition transition = state.transitions().get(i);
                Move move = transition.moves().get(0);
                int action = switch (move.kind()) {
                    case LEFT -> TransitionTable.KEEP | TransitionTable.LEFT;
                    case RIGHT -> TransitionTable.KEEP | TransitionTable.RIGHT;
                    case STAY -> TransitionTable.KEEP;
                    case WRITE -> symbols.of(move.symbol());
                };
                return action | ((transition.target() + 1) << TransitionTable.ROW_SHIFT);
            }
        }
        return TransitionTable.NO_STEP;
    }

    private boolean holds(Guard guard, int code) {
        if (guard instanceof Guard.Choice choice) {
            return holds(holds(choice.test(), code) ? choice.then() : choice.otherwise(), code);
        }
        return guard instanceof Guard.Is is ? symbols.of(is.key()) == code : guard != Guard.FALSE;
    }
}
