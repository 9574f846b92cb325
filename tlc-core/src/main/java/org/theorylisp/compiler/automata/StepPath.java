package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Expr.Store;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Variable;
import org.theorylisp.runtime.abi.Tallies;

/** What a step has done so far on one way through its tests and outputs, given that its counters are integers. */
final class StepPath {
    final List<Tally> tallies = new ArrayList<>();

    /** The {@link NamedCell}s and {@link Variable}s that it has taken for integers. */
    final Set<Object> read = new LinkedHashSet<>();

    /** For the machine's own variables: a {@link Sum}, a {@link Boolean}, a {@link Constant}, a weight, or anything else if the value is not known. */
    private final Map<Variable, Object> values = new HashMap<>();

    /** What those cells of the modes hold whose values are known. */
    final Map<NamedCell, Object> mode;

    private final ModeLayout modes;

    StepPath(List<Variable> symbols, ModeLayout modes, Map<NamedCell, Object> mode) {
        this.modes = modes;
        this.mode = new HashMap<>(mode);
        for (Variable symbol : symbols) {
            values.put(symbol, symbol);
        }
    }

    StepPath copy() {
        StepPath copy = new StepPath(List.of(), modes, mode);
        copy.tallies.addAll(tallies);
        copy.read.addAll(read);
        copy.values.putAll(values);
        return copy;
    }

    void bind(Variable variable, Object value) {
        values.put(variable, variable.isAssigned() ? variable : value);
    }

    @Nullable
    Object valueOf(Variable variable) {
        return values.get(variable);
    }

    /** The constant that the read of a variable or a cell is known to give; else the same expression. */
    Expr known(Expr read) {
        Object value = read instanceof Local local ? valueOf(local.variable()) : null;
        Object held = read instanceof Lookup lookup ? mode.get(NamedCell.of(lookup)) : null;
        if (held != null) {
            return new Constant(held);
        }
        return value instanceof Boolean truth
                ? Exprs.truth(truth)
                : value instanceof Constant constant ? constant : read;
    }

    /** Whether it is a constant, or a variable that keeps one value throughout a run. */
    boolean isInput(Expr expr) {
        return expr instanceof Constant
                || (expr instanceof Local local
                        && !local.variable().isAssigned()
                        && !values.containsKey(local.variable()));
    }

    /** Runs code that has no branch. Null unless it only adds and tallies, and the path is then of no further use. */
    @Nullable
    Sum evaluate(Expr whole) {
        Expr code = known(whole);
        if (code instanceof Local local) {
            return isInput(local)
                    ? counter(local.variable())
                    : valueOf(local.variable()) instanceof Sum sum ? sum : null;
        }
        if (code instanceof Lookup lookup) {
            return counter(NamedCell.of(lookup));
        }
        if (code instanceof Store store) {
            return store(store);
        }
        if (code instanceof Let let) {
            Sum value = evaluate(let.value());
            bind(let.variable(), value == null ? let : value);
            return value == null ? null : evaluate(let.body());
        }
        if (code instanceof Sequence sequence) {
            int last = sequence.steps().size() - 1;
            for (Expr step : sequence.steps().subList(0, last)) {
                if (!Effects.isRemovable(step) && evaluate(step) == null) {
                    return null;
                }
            }
            return evaluate(sequence.steps().get(last));
        }
        if (code instanceof Operation operation) {
            return calculate(operation);
        }
        return code instanceof Constant constant && constant.value() instanceof Long integer ? Sum.of(integer) : null;
    }

    private Sum counter(Object counter) {
        read.add(counter);
        long added = 0;
        for (Tally tally : tallies) {
            added += tally.cell().equals(counter) ? tally.amount() : 0;
        }
        return new Sum(Map.of(counter, 1L), added);
    }

    private @Nullable Sum store(Store store) {
        NamedCell cell = NamedCell.of(store);
        Sum value = modes.has(cell) ? null : evaluate(store.value());
        Sum added = value == null ? null : value.plus(-1, counter(cell));
        if (added == null || !added.isConstant() || Math.abs(added.constant()) > Tallies.LARGEST_AMOUNT) {
            return null;
        }
        tallies.add(new Tally(cell, (int) added.constant()));
        return value;
    }

    private @Nullable Sum calculate(Operation operation) {
        boolean multiplies = operation.primitive() == Primitives.MULTIPLY;
        if (!multiplies && operation.primitive() != Primitives.ADD && operation.primitive() != Primitives.SUBTRACT) {
            return null;
        }
        Sum left = evaluate(operation.operands().get(0));
        Sum right = evaluate(operation.operands().get(1));
        if (left == null || right == null) {
            return null;
        }
        if (!multiplies) {
            return left.plus(operation.primitive() == Primitives.ADD ? 1 : -1, right);
        }
        return left.isConstant()
                ? Sum.ZERO.plus(left.constant(), right)
                : right.isConstant() ? Sum.ZERO.plus(right.constant(), left) : null;
    }
}
