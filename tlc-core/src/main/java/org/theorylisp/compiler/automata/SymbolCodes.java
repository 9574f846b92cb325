package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Move;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Routine;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Unit;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.tape.Alphabet;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Pair;

/**
 * The tape symbols whose codes are fixed at compile time: those that machines write or test for, and then those that they keep in variables.
 *
 * <p>Needs tests simplified to comparisons, and changes nothing.
 */
public final class SymbolCodes {
    /** What {@link #of} gives for any other value. */
    public static final int NONE = -1;

    private final Map<Object, Integer> codes = new LinkedHashMap<>();

    private SymbolCodes() {}

    public static SymbolCodes none() {
        return new SymbolCodes();
    }

    /** Code that joins an instance has none, since the codes there are taken. */
    public static SymbolCodes of(Unit unit) {
        return of(unit, List.of());
    }

    /** For a unit that may add to the codes that its instance has fixed already; {@code taken} lists those by code. */
    public static SymbolCodes of(Unit unit, List<Object> taken) {
        SymbolCodes symbols = new SymbolCodes();
        for (Object symbol : unit.first() ? taken : List.of()) {
            symbols.codes.put(symbol, Alphabet.FIRST_NAMED + symbols.codes.size());
        }
        List<Machine> machines = new ArrayList<>();
        for (Routine routine : unit.first() ? unit.routines() : List.<Routine>of()) {
            for (Expr node : routine.contents().has(Machine.class) ? routine.nodes() : List.<Expr>of()) {
                if (node instanceof Machine machine) {
                    machines.add(machine);
                    symbols.addAll(namedIn(machine));
                }
            }
        }
        for (Machine machine : machines) {
            symbols.addAll(SymbolHolders.constantsIn(machine));
        }
        return symbols;
    }

    public int of(Expr symbol) {
        if (!(symbol instanceof Constant constant) || !Alphabet.canName(constant.value())) {
            return NONE;
        }
        if (constant.value() instanceof Atom atom) {
            return atom == Atom.NULL ? Alphabet.NULL : Alphabet.VOID;
        }
        return codes.getOrDefault(constant.value(), NONE);
    }

    /** The list of the named symbols, by code. */
    public Object list() {
        return Pair.list(codes.keySet().toArray());
    }

    /** How many different constants the machine writes or tests for that have no code here. */
    public int countUnfixed(Machine machine) {
        Set<Object> unfixed = new HashSet<>();
        for (Constant symbol : namedIn(machine)) {
            if (of(symbol) == NONE) {
                unfixed.add(symbol.value());
            }
        }
        return unfixed.size();
    }

    private static List<Constant> namedIn(Machine machine) {
        List<Constant> named = new ArrayList<>();
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    if (move.symbol() instanceof Constant symbol) {
                        named.add(symbol);
                    }
                }
            }
        }
        for (Object symbol : comparedIn(machine)) {
            named.add(new Constant(symbol));
        }
        return named;
    }

    /** The constants that the machine's tests compare something with. */
    static List<Object> comparedIn(Machine machine) {
        List<Object> found = new ArrayList<>();
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                for (Expr node : Walk.all(transition.test())) {
                    for (Expr operand : node instanceof Operation test && test.primitive() == Primitives.EQUAL
                            ? test.operands()
                            : List.<Expr>of()) {
                        if (operand instanceof Constant constant) {
                            found.add(constant.value());
                        }
                    }
                }
            }
        }
        return found;
    }

    private void addAll(List<Constant> symbols) {
        for (Constant symbol : symbols) {
            if (Alphabet.canName(symbol.value()) && of(symbol) == NONE && codes.size() < Alphabet.NAMED_LIMIT) {
                codes.put(symbol.value(), Alphabet.FIRST_NAMED + codes.size());
            }
        }
    }
}
