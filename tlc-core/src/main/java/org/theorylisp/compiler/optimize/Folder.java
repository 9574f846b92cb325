package org.theorylisp.compiler.optimize;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Effects;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Closure;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.If;
import org.theorylisp.compiler.ir.Expr.Let;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Expr.Sequence;
import org.theorylisp.compiler.ir.Exprs;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.abi.Wide;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Equality;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Symbol;

/** Does at compile time what a primitive would do with operands that are known. */
final class Folder {
    private static final int DEEPEST_CHOICE = 6;
    private static final int LONGEST_LIST = 8;

    private Folder() {}

    /** The type is that of the first operand. */
    static Expr fold(Operation operation, int type) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive.intrinsic() == Intrinsic.CONVERT && Type.only(type, primitive.result())) {
            return operands.get(0);
        }
        if (operands.size() == 1
                && primitive.result() == Type.BOOLEAN
                && primitive.effects() == Effects.NONE
                && endsInConstant(operands.get(0), DEEPEST_CHOICE)) {
            return test(operation, operands.get(0), DEEPEST_CHOICE);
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

    /** Half of a constant pair, or null where a copy of that would be large or could be told from the original. */
    static @Nullable Expr select(Primitive selector, Constant constant) {
        if (!(constant.value() instanceof Pair pair)) {
            return null;
        }
        Object half = selector.intrinsic() == Intrinsic.FIRST ? pair.car() : pair.cdr();
        Object rest = half;
        int copied = selector == Primitives.CAR || selector == Primitives.CDR ? LONGEST_LIST : 0;
        for (; copied > 0 && rest instanceof Pair next && isPlain(next.car()); copied--) {
            rest = next.cdr();
        }
        return isPlain(rest) ? new Constant(half) : null;
    }

    private static boolean isPlain(Object value) {
        return value instanceof Long
                || value instanceof Double
                || value instanceof Boolean
                || value instanceof Atom
                || value instanceof Symbol;
    }

    private static boolean endsInConstant(Expr value, int depth) {
        if (depth > 0 && value instanceof If choice) {
            return endsInConstant(choice.then(), depth - 1) || endsInConstant(choice.otherwise(), depth - 1);
        }
        return (depth > 0 && value instanceof Let let)
                ? endsInConstant(let.body(), depth - 1)
                : value instanceof Constant;
    }

    /** Takes a test into the branches that give its operand, so that a value which is only chosen to be tested is never made. */
    private static Expr test(Operation test, Expr value, int depth) {
        if (depth > 0 && value instanceof If choice) {
            return new If(
                    choice.test(),
                    test(test, choice.then(), depth - 1),
                    test(test, choice.otherwise(), depth - 1),
                    choice.site());
        }
        if (depth > 0 && value instanceof Let let) {
            return new Let(let.variable(), let.value(), test(test, let.body(), depth - 1));
        }
        return value instanceof Constant constant
                ? Exprs.truth(test.primitive().holdsFor(constant.value()))
                : test.primitive().on(test.site(), value);
    }

    /** What can be told of a value from the outermost nodes alone. */
    static int evidentType(Expr expr) {
        if (expr instanceof Sequence steps && steps.steps().get(steps.steps().size() - 1) instanceof Closure) {
            return Type.PROCEDURE;
        }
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
