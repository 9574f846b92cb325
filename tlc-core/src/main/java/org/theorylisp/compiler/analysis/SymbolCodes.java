package org.theorylisp.compiler.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** The tape symbols whose codes are fixed at compile time: those that machines write or test for. */
public final class SymbolCodes {
    /** What {@link #of} gives for any other value. */
    public static final int NONE = -1;

    private final Map<Object, Integer> codes = new LinkedHashMap<>();

    SymbolCodes(Unit unit, boolean wanted) {
        if (wanted && unit.first()) {
            for (Routine routine : unit.routines()) {
                for (Expr node : routine.nodes()) {
                    if (node instanceof Machine machine) {
                        addSymbolsOf(machine);
                    }
                }
            }
        }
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

    private void addSymbolsOf(Machine machine) {
        for (State state : machine.states()) {
            for (Transition transition : state.transitions()) {
                for (Move move : transition.moves()) {
                    add(move.symbol());
                }
            }
        }
        for (Object symbol : comparedIn(machine)) {
            add(new Constant(symbol));
        }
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

    private void add(Expr symbol) {
        if (symbol instanceof Constant constant
                && Alphabet.canName(constant.value())
                && of(symbol) == NONE
                && codes.size() < Alphabet.NAMED_LIMIT) {
            codes.put(constant.value(), Alphabet.FIRST_NAMED + codes.size());
        }
    }
}
