package org.theorylisp.compiler.automata;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Local;
import org.theorylisp.compiler.ir.Expr.Lookup;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Packer;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;

/**
 * Numbers the weights with which a Markov chain compares its draws, as the runtime's {@code ChainWeights} takes them. A weight is an
 * input, a cell that the machine does not store, or arithmetic on those, such as {@code (- 1 rate)}.
 */
final class Weights {
    private static final List<Primitive> ARITHMETIC =
            List.of(Primitives.ADD, Primitives.SUBTRACT, Primitives.MULTIPLY, Primitives.DIVIDE);

    private final TableLayout inputs;
    private final Steadiness steadiness;

    /** Each is a {@link NamedCell} or a {@link Formula}. */
    private final List<Object> derived = new ArrayList<>();

    /** What a variable holds: the index of an input, or the complement of that of a derived weight. */
    record Weight(int number) {}

    private record Formula(Primitive operator, int left, int right) {}

    Weights(TableLayout inputs, Steadiness steadiness) {
        this.inputs = inputs;
        this.steadiness = steadiness;
    }

    /** Null unless the code gives one number throughout a run. */
    @Nullable
    Weight of(Expr code, StepPath path) {
        if (path.isInput(code)) {
            return new Weight(inputs.indexOf(code));
        }
        if (code instanceof Local local) {
            return path.valueOf(local.variable()) instanceof Weight weight ? weight : null;
        }
        if (code instanceof Lookup lookup) {
            return steadiness.changingName(code) == null ? derive(NamedCell.of(lookup)) : null;
        }
        if (code instanceof Operation operation && ARITHMETIC.contains(operation.primitive())) {
            Weight left = of(operation.operands().get(0), path);
            Weight right = left == null ? null : of(operation.operands().get(1), path);
            return left == null || right == null
                    ? null
                    : derive(new Formula(operation.primitive(), left.number(), right.number()));
        }
        return null;
    }

    private Weight derive(Object weight) {
        derived.add(weight);
        return new Weight(~(derived.size() - 1));
    }

    /** Makes its cells inputs of the machine's tables. */
    void addCellsTo(TableLayout layout) {
        for (Object weight : derived) {
            if (weight instanceof NamedCell cell) {
                layout.cells().add(cell);
            }
        }
    }

    void pack(Packer data, TableLayout layout) {
        List<NamedCell> cells = new ArrayList<>(layout.cells());
        data.number(derived.size());
        for (Object weight : derived) {
            if (weight instanceof Formula formula) {
                data.tag(formula.operator().name().charAt(0))
                        .number(formula.left())
                        .number(formula.right());
            } else {
                data.tag('c').number(layout.values().size() + (long) cells.indexOf(weight));
            }
        }
    }
}
