package org.theorylisp.compiler.ir;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Operation;

/**
 * An operation that a static Java method performs. The method's own parameters say how operands are passed: a {@code
 * Context} is supplied, with the tail-call depth if an {@code int} follows it; {@code Object, long} is one wide
 * operand; a {@code double} is any number, and any other {@code long} a small integer; an {@code Object[]} takes all that are left.
 */
public final class Primitive {
    /** The primitives that passes know by heart. */
    public enum Intrinsic {
        NONE,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        MODULO,
        QUOTIENT,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL,
        EQUAL,
        /** Gives a number of its operand's kind. */
        SIGN,
        /** Fails unless its operand is a pair. */
        SELECT,
        /** Cannot fail, and has no effect. */
        PURE
    }

    private final String name;
    private final Class<?> owner;
    private final String methodName;
    private final int result;
    private final Intrinsic intrinsic;
    private boolean repeatable;
    private volatile @Nullable Method method;

    /** If the result type is {@link Type#UNBOXED} and the method returns an object, that is a wide result. */
    public Primitive(String name, Class<?> owner, String methodName, int result, Intrinsic intrinsic) {
        this.name = name;
        this.owner = owner;
        this.methodName = methodName;
        this.result = result;
        this.intrinsic = intrinsic;
    }

    public Primitive(Class<?> owner, String methodName, int result) {
        this(methodName, owner, methodName, result, Intrinsic.NONE);
    }

    /** Marks it, as it is made, as one that changes nothing and calls no procedure, although it may fail. */
    public Primitive repeatable() {
        repeatable = true;
        return this;
    }

    public boolean isRepeatable() {
        return repeatable;
    }

    /** What error messages call it. */
    public String name() {
        return name;
    }

    public Class<?> owner() {
        return owner;
    }

    public String methodName() {
        return methodName;
    }

    public int result() {
        return result;
    }

    public Intrinsic intrinsic() {
        return intrinsic;
    }

    public boolean isArithmetic() {
        return intrinsic.compareTo(Intrinsic.ADD) >= 0 && intrinsic.compareTo(Intrinsic.QUOTIENT) <= 0;
    }

    public boolean isComparison() {
        return intrinsic.compareTo(Intrinsic.LESS) >= 0 && intrinsic.compareTo(Intrinsic.EQUAL) <= 0;
    }

    public boolean isPure() {
        return intrinsic == Intrinsic.PURE || intrinsic == Intrinsic.EQUAL;
    }

    /** Whether it ends in a tail call of some procedure value. */
    public boolean isTailCalling() {
        return this == Primitives.APPLY || this == Primitives.REDUCE || this == Primitives.REDUCE_BOUND;
    }

    /** The owner's one public static method of that name. */
    public Method method() {
        Method found = method;
        if (found == null) {
            for (Method candidate : owner.getDeclaredMethods()) {
                if (candidate.getName().equals(methodName)
                        && candidate.getModifiers() == (Modifier.PUBLIC | Modifier.STATIC)) {
                    found = candidate;
                }
            }
            method = found;
        }
        return Objects.requireNonNull(found, methodName);
    }

    public Expr on(Site site, Expr... operands) {
        return new Operation(this, List.of(operands), site);
    }
}
