package org.theorylisp.compiler.automata;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Place;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.compiler.ir.Walk;

/**
 * Recognises how a machine with no tape uses random numbers. Either its tests compare a new one, or some states do nothing
 * but store one in a cell, from which later tests take their weights, as the library's {@code P} and {@code p} do.
 *
 * <p>A table leaves that cell stale. It is left only for such a state, so nothing can tell.
 */
final class Draws {
    private final boolean isChain;
    private @Nullable NamedCell cell;

    Draws(Machine machine) {
        this.isChain = machine.symbols().isEmpty();
        for (State state : machine.states()) {
            cell = cell == null && isChain ? storedBy(state) : cell;
        }
    }

    private static @Nullable NamedCell storedBy(State state) {
        return state.base() == null
                        && Effects.isRemovable(state.output())
                        && state.transitions().get(0).test() instanceof Sequence test
                        && test.steps().size() == 2
                        && test.steps().get(0) instanceof Store store
                        && store.place() != Place.NEW
                        && isRandom(store.value())
                        && Exprs.is(test.steps().get(1), true)
                ? NamedCell.of(store)
                : null;
    }

    static boolean isRandom(Expr code) {
        return code instanceof Operation operation && operation.primitive() == Primitives.RANDOM;
    }

    /** Whether the state's first test stores a new number, and holds. */
    boolean storesIn(State state) {
        return cell != null && cell.equals(storedBy(state));
    }

    boolean isNewNumber(Expr code) {
        return isChain && cell == null && isRandom(code);
    }

    boolean isStoredNumber(Expr code) {
        return code instanceof Lookup lookup && NamedCell.of(lookup).equals(cell);
    }

    /** Whether the code compares a number that is drawn with the variable. */
    boolean weighsBy(Variable variable, Expr code) {
        for (Expr node : isChain ? Walk.all(code) : List.<Expr>of()) {
            for (int side = 0;
                    side < 2
                            && node instanceof Operation test
                            && test.primitive().isComparison();
                    side++) {
                Expr number = test.operands().get(side);
                if ((isNewNumber(number) || isStoredNumber(number))
                        && Walk.variableOf(test.operands().get(1 - side)) == variable) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What the code subtracts from the stored number; null if it does anything else. */
    @Nullable
    Expr subtractedBy(Expr code) {
        return code instanceof Store store
                        && NamedCell.of(store).equals(cell)
                        && store.value() instanceof Operation difference
                        && difference.primitive() == Primitives.SUBTRACT
                        && isStoredNumber(difference.operands().get(0))
                ? difference.operands().get(1)
                : null;
    }

    /** Whether the path has taken a cell of the stored number's name for an integer. */
    boolean isMisreadBy(StepPath path) {
        for (Object counter : path.read) {
            if (cell != null
                    && counter instanceof NamedCell named
                    && named.name().equals(cell.name())) {
                return true;
            }
        }
        return false;
    }
}
