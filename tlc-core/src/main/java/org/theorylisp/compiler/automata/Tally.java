package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.State;
import org.theorylisp.compiler.ir.Walk;
import org.theorylisp.runtime.abi.Tallies;

/** An output that only adds a constant to a named cell. Many of them can be run as one. */
public record Tally(NamedCell cell, int amount) {
    /** The tallies that an output consists of; null if it does anything else. */
    static @Nullable List<Tally> in(Expr output) {
        List<Tally> found = new ArrayList<>();
        return collect(output, found) ? found : null;
    }

    /** Those of entering a state. */
    static @Nullable List<Tally> onEntering(State state) {
        return state.base() == null ? in(state.output()) : null;
    }

    boolean isLike(Tally other) {
        return cell.equals(other.cell) && amount == other.amount;
    }

    private static boolean collect(Expr output, List<Tally> found) {
        if (output instanceof Sequence || output instanceof Let) {
            for (Expr part : Walk.children(output)) {
                if (!collect(part, found)) {
                    return false;
                }
            }
            return true;
        }
        Tally tally = output instanceof Store store ? of(store) : null;
        return tally != null ? found.add(tally) : Effects.isRemovable(output);
    }

    private static @Nullable Tally of(Store store) {
        if (!(store.value() instanceof Operation sum)
                || (sum.primitive() != Primitives.ADD && sum.primitive() != Primitives.SUBTRACT)) {
            return null;
        }
        boolean adds = sum.primitive() == Primitives.ADD;
        int read = adds && sum.operands().get(0) instanceof Constant ? 1 : 0;

        if (sum.operands().get(read) instanceof Lookup lookup
                && NamedCell.of(lookup).equals(NamedCell.of(store))
                && sum.operands().get(1 - read) instanceof Constant constant
                && constant.value() instanceof Long amount
                && amount <= Tallies.LARGEST_AMOUNT
                && amount >= -Tallies.LARGEST_AMOUNT) {
            return new Tally(NamedCell.of(lookup), adds ? amount.intValue() : -amount.intValue());
        }
        return null;
    }
}
