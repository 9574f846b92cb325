package org.theorylisp.compiler.ir;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ir.Expr.Operation;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Wide;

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
        /** Division that rounds integers down. */
        FLOOR_QUOTIENT,
        QUOTIENT,
        MINIMUM,
        MAXIMUM,
        LESS,
        LESS_OR_EQUAL,
        GREATER,
        GREATER_OR_EQUAL,
        EQUAL,
        /** Gives a number of its operand's kind. */
        SIGN,
        /** Gives its first operand, if that is of the result's type already. */
        CONVERT,
        /** Gives its first operand, if that is a list. */
        REQUIRE_LIST,
        /** Gives the first half of a pair, and fails for anything else. */
        FIRST,
        REST,
        /** Takes an index and a list, and gives that item. */
        NTH,
        /** Takes a vector and an index. Its owner has methods that give a vector's arrays, which compiled code may index itself. */
        LOAD_ITEM,
        /** Likewise, and takes the new item. It gives the vector, or else nothing. */
        STORE_ITEM;

        /** The comparison that gives the same if the operands change places. */
        public Intrinsic converse() {
            return switch (this) {
                case LESS -> GREATER;
                case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
                case GREATER -> LESS;
                case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
                default -> this;
            };
        }
    }

    private final String name;
    private final Class<?> owner;
    private final String methodName;
    private final int result;
    private final int effects;
    private final Intrinsic intrinsic;

    private boolean rare;
    private int largestCount;
    private boolean halved;
    private volatile @Nullable Method method;

    /**
     * Declares a primitive, once for the whole compiler.
     *
     * @param result a {@link Type}. If it is {@link Type#UNBOXED} and the method returns an object, that is a wide result
     * @param effects all the {@link Effects} that it may have
     */
    public Primitive(String name, Class<?> owner, String methodName, int result, int effects, Intrinsic intrinsic) {
        this.name = name;
        this.owner = owner;
        this.methodName = methodName;
        this.result = result;
        this.effects = effects;
        this.intrinsic = intrinsic;
    }

    public Primitive(Class<?> owner, String methodName, int result, int effects) {
        this(methodName, owner, methodName, result, effects, Intrinsic.NONE);
    }

    public int effects() {
        return effects;
    }

    /** Whether it has any of these effects. */
    public boolean may(int someEffects) {
        return (effects & someEffects) != 0;
    }

    /** What error messages call it. */
    public String name() {
        return name;
    }

    public Class<?> owner() {
        return owner;
    }

    public boolean is(Class<?> type, String method) {
        return owner == type && methodName.equals(method);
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
        return intrinsic.compareTo(Intrinsic.ADD) >= 0 && intrinsic.compareTo(Intrinsic.MAXIMUM) <= 0;
    }

    /** Whether it divides integers, or gives the remainder. */
    public boolean divides() {
        return intrinsic == Intrinsic.MODULO
                || intrinsic == Intrinsic.QUOTIENT
                || intrinsic == Intrinsic.FLOOR_QUOTIENT;
    }

    public boolean isComparison() {
        return intrinsic.compareTo(Intrinsic.LESS) >= 0 && intrinsic.compareTo(Intrinsic.EQUAL) <= 0;
    }

    public boolean indexesVector() {
        return intrinsic == Intrinsic.LOAD_ITEM || intrinsic == Intrinsic.STORE_ITEM;
    }

    public boolean selects() {
        return intrinsic == Intrinsic.FIRST || intrinsic == Intrinsic.REST;
    }

    /** Declares that it is the general way, for what compiled code mostly does by itself. */
    public Primitive rare() {
        rare = true;
        return this;
    }

    /** Declares that it gives the length of its one operand, if that is a list. */
    public Primitive counting() {
        largestCount = Integer.MAX_VALUE;
        return this;
    }

    /** Declares that it gives the length of what is held in an array. An index may then go past its end, and still fit an {@code int}. */
    public Primitive measuring() {
        largestCount = Integer.MAX_VALUE - 2;
        return this;
    }

    /** Declares that two methods, named like its own with {@code Ref} and {@code Bits} added, give the halves of its wide result with no context. */
    public Primitive inHalves() {
        halved = true;
        return this;
    }

    public boolean hasHalves() {
        return halved;
    }

    public boolean measuresList() {
        return largestCount == Integer.MAX_VALUE;
    }

    /** 0 unless it gives a length or an index. */
    public int largestCount() {
        return largestCount;
    }

    /** Whether code that leads only here is seldom run. */
    public boolean isRare() {
        return rare || result == Type.NEVER;
    }

    /** Whether it is the arithmetic of integers, rationals and reals, and not some language's own. */
    public boolean usesNumericTower() {
        return owner == Wide.class;
    }

    /** The owner's one public static method of that name. */
    public Method method() {
        Method found = method;
        if (found == null) {
            found = Objects.requireNonNull(methodOfOwner(methodName), methodName);
            method = found;
        }
        return found;
    }

    /** Null if the owner has no public static method of that name. */
    public @Nullable Method methodOfOwner(String wanted) {
        for (Method candidate : owner.getDeclaredMethods()) {
            if (candidate.getName().equals(wanted) && candidate.getModifiers() == (Modifier.PUBLIC | Modifier.STATIC)) {
                return candidate;
            }
        }
        return null;
    }

    /** Whether a call of the method can be made with so many operands. */
    boolean takes(int operands) {
        int count = 0;
        Class<?> previous = void.class;
        for (Class<?> parameter : method().getParameterTypes()) {
            if (parameter == Object[].class) {
                return operands >= count;
            }
            boolean supplied = parameter == Context.class || parameter == int.class;
            count += supplied || (parameter == long.class && previous == Object.class) ? 0 : 1;
            previous = parameter;
        }
        return operands == count;
    }

    /** Applies a test of one operand that has no effects. */
    public boolean holdsFor(Object value) {
        try {
            return (Boolean)
                    (method().getParameterCount() == 1
                            ? method().invoke(null, value)
                            : method().invoke(null, value, 0L));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(methodName, impossible);
        }
    }

    public Expr on(Site site, Expr... operands) {
        return new Operation(this, List.of(operands), site);
    }
}
