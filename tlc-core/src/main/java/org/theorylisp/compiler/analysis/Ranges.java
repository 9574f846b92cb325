package org.theorylisp.compiler.analysis;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Variable;

/** What {@link RangeInference} has found about the integers of a unit. */
public final class Ranges {
    /** By variable, by routine for its result, and by the name of a cell or a field. */
    final Map<Object, Range> held = new HashMap<>();

    /** The first two operands and the result of each operation on numbers, and of each that indexes a vector. */
    final IdentityHashMap<Operation, Range[]> operations = new IdentityHashMap<>();

    public Range of(Variable variable) {
        return held.getOrDefault(variable, Range.ANY);
    }

    public Range ofOperand(Operation operation, int index) {
        Range[] ranges = operations.get(operation);
        return ranges == null ? Range.ANY : ranges[index];
    }

    public Range ofResult(Operation operation) {
        return ofOperand(operation, 2);
    }

    /** Whether arithmetic needs no test if its operands are small integers: it cannot overflow, and a divisor is positive. */
    public boolean fits(Operation operation) {
        Range right = ofOperand(operation, 1);
        return ofOperand(operation, 0)
                        .apply(operation.primitive().intrinsic(), right, false)
                        .isSmall()
                && (!operation.primitive().divides() || right.low() > 0);
    }
}
