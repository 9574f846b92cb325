package org.theorylisp.compiler.lower;

import java.util.List;
import org.theorylisp.compiler.analysis.Range;
import org.theorylisp.compiler.analysis.Ranges;
import org.theorylisp.compiler.analysis.Types;
import org.theorylisp.compiler.ir.Expr;
import org.theorylisp.compiler.ir.Expr.Constant;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.compiler.ir.Primitive;
import org.theorylisp.compiler.ir.Primitive.Intrinsic;
import org.theorylisp.compiler.ir.Primitives;
import org.theorylisp.compiler.ir.Type;
import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Symbol;
import org.theorylisp.runtime.value.Text;

/** How an operation is carried out. */
public enum Instruction {
    /** By its primitive's method. */
    CALL,
    /** By a method for each half of its wide result, which spares the store into the context. */
    HALVES,
    /** Not at all: it checks for a type that its operand is known to have. */
    OPERAND,
    /** In line on {@code double}s, since an operand is real. */
    DOUBLES,
    /** In line on {@code long}s, with a call for operands or results that are not small integers. */
    LONGS,
    /** In line on {@code long}s with no test, since the ranges of the operands allow it. */
    UNCHECKED_LONGS,
    /** Likewise on {@code int}s, of which the JIT can make counted loops. */
    INTS,
    /** As {@link #LONGS}, and in line on {@code double}s too if the operands turn out to be reals. */
    LONGS_OR_DOUBLES,
    /** In line on {@code double}s if the operands turn out to be reals, and else by a call. */
    DOUBLES_OR_CALL,
    /** An absolute value or a negation, in line on a {@code long}, with a call for any other operand. */
    SIGN_OF_LONG,

    /** By the string's own method, since the second operand is a constant string. */
    SAME_TEXT,
    /** By identity, since the first operand is a constant that only the very same object equals. */
    SAME_AS_FIRST,
    SAME_AS_SECOND;

    /** With {@code hot} off, size matters and speed does not. */
    static Instruction of(Operation operation, Types types, boolean hot) {
        Primitive primitive = operation.primitive();
        List<Expr> operands = operation.operands();
        if (primitive.intrinsic() == Intrinsic.CONVERT && Type.only(types.of(operands.get(0)), primitive.result())) {
            return OPERAND;
        }
        if (hot && primitive.hasHalves()) {
            return HALVES;
        }
        if (hot
                && (primitive == Primitives.ABS || primitive == Primitives.NEGATE)
                && Type.only(types.of(operands.get(0)), Type.REAL)) {
            return DOUBLES;
        }
        if (hot
                && primitive.intrinsic() == Intrinsic.SIGN
                && Type.may(primitive.result(), Type.LARGE)
                && Type.may(types.of(operands.get(0)), Type.SMALL)) {
            return SIGN_OF_LONG;
        }
        if (!hot || !(primitive.isArithmetic() || primitive.isComparison())) {
            return CALL;
        }
        Intrinsic intrinsic = primitive.intrinsic();
        if (intrinsic == Intrinsic.EQUAL && (isUnique(operands.get(0)) || isUnique(operands.get(1)))) {
            return isUnique(operands.get(1)) ? SAME_AS_SECOND : SAME_AS_FIRST;
        }
        if (intrinsic == Intrinsic.EQUAL
                && operands.get(1) instanceof Constant constant
                && constant.value() instanceof Text) {
            return SAME_TEXT;
        }
        int left = types.of(operands.get(0));
        int right = types.of(operands.get(1));
        // A language with arithmetic of its own has its own error for an operand that is no number.
        boolean coerces = (Type.only(left, Type.REAL) || Type.only(right, Type.REAL))
                && (primitive.usesNumericTower() || Type.only(left | right, Type.NUMBER));
        boolean onDoubles = switch (intrinsic) {
            case EQUAL -> Type.only(left | right, Type.REAL);
            case MODULO, FLOOR_QUOTIENT, QUOTIENT -> false;
            default -> coerces;
        };
        if (onDoubles) {
            return DOUBLES;
        }
        return intrinsic != Intrinsic.DIVIDE && Type.may(left, Type.EXACT) && Type.may(right, Type.EXACT)
                ? LONGS
                : CALL;
    }

    /** This instruction without its tests, if the operation needs none. */
    Instruction unchecked(Operation operation, Types types, Ranges ranges) {
        Primitive primitive = operation.primitive();
        if (this != LONGS
                || !Type.only(types.of(operation.operands().get(0)), Type.SMALL)
                || !Type.only(types.of(operation.operands().get(1)), Type.SMALL)
                || (primitive.isArithmetic() && !ranges.fits(operation))) {
            return this;
        }
        Range left = ranges.ofOperand(operation, 0);
        boolean fitsInts = left.fitsInt()
                && ranges.ofOperand(operation, 1).fitsInt()
                && (primitive.isComparison() || ranges.ofResult(operation).fitsInt())
                && (primitive.intrinsic() != Intrinsic.FLOOR_QUOTIENT || left.low() >= 0);
        return fitsInts ? INTS : UNCHECKED_LONGS;
    }

    /** This instruction with a path for reals, if the operation can use one. */
    Instruction forReals(Operation operation) {
        Intrinsic intrinsic = operation.primitive().intrinsic();
        boolean takesReals = operation.primitive().usesNumericTower()
                && switch (intrinsic) {
                    case ADD,
                            SUBTRACT,
                            MULTIPLY,
                            DIVIDE,
                            MINIMUM,
                            MAXIMUM,
                            LESS,
                            LESS_OR_EQUAL,
                            GREATER,
                            GREATER_OR_EQUAL -> true;
                    default -> false;
                };
        if (this == CALL) {
            return takesReals ? DOUBLES_OR_CALL : this;
        }
        return this == LONGS && takesReals ? LONGS_OR_DOUBLES : this;
    }

    private static boolean isUnique(Expr expr) {
        return expr instanceof Constant constant
                && (constant.value() instanceof Atom
                        || constant.value() instanceof Symbol
                        || constant.value() instanceof Boolean);
    }
}
