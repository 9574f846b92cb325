package org.theorylisp.compiler.optimize;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;

/** Does at compile time what a primitive would do with operands that are known. */
final class Folder {
    private Folder() {}

    /** The type is that of the first operand. */
    static Expr fold(Operation operation, int type) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive == Primitives.REQUIRE_BOOLEAN && Type.only(type, Type.BOOLEAN)) {
            return operands.get(0);
        }
        if (primitive == Primitives.IS_PROCEDURE) {

            boolean known = !Type.may(type, Type.PROCEDURE) || Type.only(type, Type.PROCEDURE);
            return known ? Exprs.then(operands.get(0), Exprs.truth(Type.may(type, Type.PROCEDURE))) : operation;
        }
        if (operands.size() == 2
                && operands.get(0) instanceof Constant left
                && operands.get(1) instanceof Constant right) {
            Object value = apply(primitive, left.value(), right.value());
            // A language with arithmetic of its own may have no such integers.
            boolean overflows = value instanceof BigInteger && !primitive.usesNumericTower();
            return value == null || overflows ? operation : new Constant(value);
        }
        return operation;
    }

    /** What can be told of a value from the outermost nodes alone. */
    static int evidentType(Expr expr) {
        if (expr instanceof Constant constant) {
            return Type.of(constant.value());
        }
        if (expr instanceof Operation operation) {
            return operation.primitive().result();
        }
        return expr instanceof Closure ? Type.PROCEDURE : Type.ANY;
    }

    /** Null if the operation could fail or take long. */
    private static @Nullable Object apply(Primitive primitive, Object a, Object b) {
        if (primitive == Primitives.CONS) {
            return new Pair(a, b);
        }
        if (primitive == Primitives.EQUAL) {
            return (a instanceof Pair && b instanceof Pair) ? null : Equality.equal(a, b);
        }
        if (!Type.may(Type.of(a), Type.UNBOXED) || !Type.may(Type.of(b), Type.UNBOXED)) {
            return null;
        }
        return switch (primitive.intrinsic()) {
            case ADD -> Numbers.add(a, b);
            case SUBTRACT -> Numbers.subtract(a, b);
            case MULTIPLY -> Numbers.multiply(a, b);
            case LESS -> Wide.less(a, 0, b, 0);
            case LESS_OR_EQUAL -> Wide.lessOrEqual(a, 0, b, 0);
            case GREATER -> Wide.greater(a, 0, b, 0);
            case GREATER_OR_EQUAL -> Wide.greaterOrEqual(a, 0, b, 0);
            default -> null;
        };
    }
}
