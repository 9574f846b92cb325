package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Machine;
import org.theorylisp.compiler.ir.Transition;
import org.theorylisp.compiler.ir.Variable;

/**
 * Tells which of a machine's tests and writes are <i>steady</i>: pure, and reading nothing but the symbols under the heads
 * and what the machine's own code does not change. For the same symbols, such code gives the same value throughout a run.
 */
final class Steadiness {
    private final Machine machine;
    private final IdentityHashMap<Expr, Footprint> footprints = new IdentityHashMap<>();
    private @Nullable Footprint whole;

    Steadiness(Machine machine) {
        this.machine = machine;
    }

    Footprint footprint(Expr code) {
        Footprint found = footprints.get(code);
        if (found == null) {
            found = Footprint.onPlainData(code);
            footprints.put(code, found);
        }
        return found;
    }

    boolean isSteady(Expr code) {
        return footprint(code).isPure() && changingName(code) == null;
    }

    /** A variable or cell that the code reads, and that the machine may change. */
    @Nullable
    String changingName(Expr code) {
        for (Variable variable : footprint(code).read) {
            if (variable.isAssigned() && whole().assigned.contains(variable)) {
                return variable.name();
            }
        }
        for (NamedCell cell : footprint(code).lookedUp) {
            // A group of a large machine cannot tell what the other groups store.
            if (!machine.whole() || whole().stored.contains(cell.name())) {
                return cell.name();
            }
        }
        return null;
    }

    /** The numbers of the tapes whose symbols the code reads, rising. */
    List<Integer> tapesRead(List<Transition> tested) {
        List<Integer> tapes = new ArrayList<>();
        for (int tape = 0; tape < machine.symbols().size(); tape++) {
            for (Transition transition : tested) {
                if (!tapes.contains(tape)
                        && footprint(transition.test())
                                .read
                                .contains(machine.symbols().get(tape))) {
                    tapes.add(tape);
                }
            }
        }
        return tapes;
    }

    private Footprint whole() {
        if (whole == null) {
            whole = Footprint.of(machine);
        }
        return whole;
    }
}
