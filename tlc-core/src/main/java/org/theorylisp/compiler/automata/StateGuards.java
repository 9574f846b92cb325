package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;

/**
 * The tests of some transitions of a state as {@link Guard}s, as far as the first that always holds.
 *
 * @param tapes the numbers of those whose symbols the tests look at, rising
 * @param plainVariables the guards are right only if none of these holds a procedure
 * @param asksForProcedure whether the tests would treat a procedure on the tape specially
 */
public record StateGuards(
        List<Guard> guards, List<Integer> tapes, Set<Variable> plainVariables, boolean asksForProcedure) {
    /** Null if some test needs more than codes. */
    static @Nullable StateGuards of(List<Transition> transitions, List<Variable> symbols) {
        List<Expr> tests = new ArrayList<>();
        for (Transition transition : transitions) {
            tests.add(transition.test());
        }
        return ofTests(tests, symbols);
    }

    static @Nullable StateGuards ofTests(List<Expr> tests, List<Variable> symbols) {
        Reader reader = new Reader(symbols);
        List<Guard> guards = new ArrayList<>();
        for (Expr test : tests) {
            Guard guard = reader.read(test);
            if (guard == null) {
                return null;
            }
            guards.add(guard);
            if (guard == Guard.TRUE) {
                break;
            }
        }
        return new StateGuards(guards, List.copyOf(reader.tapes), reader.plain, reader.asksForProcedure);
    }

    /** The one tape that is looked at, if each guard compares it with a key or always holds; else negative. */
    public int chainedTape() {
        for (Guard guard : guards) {
            if (guard != Guard.TRUE && !(guard instanceof Guard.Is)) {
                return -1;
            }
        }
        return tapes.size() == 1 ? tapes.get(0) : -1;
    }

    private static final class Reader {
        private final List<Variable> symbols;
        private final Set<Variable> plain = new LinkedHashSet<>();
        private final Map<Variable, Guard> named = new HashMap<>();
        private final Set<Integer> tapes = new TreeSet<>();
        private boolean asksForProcedure;

        Reader(List<Variable> symbols) {
            this.symbols = symbols;
        }

        @Nullable
        Guard read(Expr test) {
            if (test instanceof Constant constant && constant.value() instanceof Boolean truth) {
                return truth ? Guard.TRUE : Guard.FALSE;
            }
            if (test instanceof Local local) {
                return named.get(local.variable());
            }
            if (test instanceof Let let && !let.variable().isAssigned()) {
                Guard value = read(let.value());
                named.put(let.variable(), value);
                return value == null ? null : read(let.body());
            }
            if (test instanceof Sequence sequence) {
                Guard last = Guard.TRUE;
                for (int i = 0; last != null && i < sequence.steps().size(); i++) {
                    last = read(sequence.steps().get(i));
                }
                return last;
            }
            if (test instanceof If choice) {
                return choose(choice);
            }
            return test instanceof Operation operation ? operate(operation) : null;
        }

        private @Nullable Guard choose(If choice) {
            Guard test = read(choice.test());
            if (test == null || test instanceof Guard.Always) {
                return test == null ? null : read(test == Guard.TRUE ? choice.then() : choice.otherwise());
            }
            Guard then = read(choice.then());
            Guard otherwise = read(choice.otherwise());
            if (then == null || otherwise == null) {
                return null;
            }
            return then == Guard.TRUE && otherwise == Guard.FALSE ? test : new Guard.Choice(test, then, otherwise);
        }

        private @Nullable Guard operate(Operation operation) {
            List<Expr> operands = operation.operands();
            if (operation.primitive() == Primitives.REQUIRE_BOOLEAN) {
                return read(operands.get(0));
            }
            if (operation.primitive() == Primitives.IS_PROCEDURE && operands.get(0) instanceof Local local) {
                if (tape(local) >= 0) {
                    asksForProcedure = true;
                } else {
                    plain.add(local.variable());
                }
                return tape(local) >= 0 || isKey(local) ? Guard.FALSE : null;
            }
            if (operation.primitive() != Primitives.EQUAL) {
                return null;
            }
            int left = tape(operands.get(0));
            int right = tape(operands.get(1));
            if (left >= 0 && right >= 0) {
                return new Guard.Same(left, right);
            }
            Expr key = operands.get(left >= 0 ? 1 : 0);
            return Math.max(left, right) >= 0 && isKey(key) ? new Guard.Is(Math.max(left, right), key) : null;
        }

        private int tape(Expr expr) {
            int tape = expr instanceof Local local ? symbols.indexOf(local.variable()) : -1;
            if (tape >= 0) {
                tapes.add(tape);
            }
            return tape;
        }

        private boolean isKey(Expr expr) {
            return Exprs.isTrivial(expr) && !(expr instanceof Local local && named.containsKey(local.variable()));
        }
    }
}
