package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;

/**
 * Arithmetic for speculative code, which assumes that all its integers fit in a {@code long}. When one does not, an {@link
 * ArithmeticException} says so, and the caller starts again with code that takes any number.
 */
public final class Small {
    private Small() {}

    public static long of(@Nullable Object ref, long bits) {
        if (ref == null) {
            return bits;
        }
        if (ref instanceof Long integer) {
            return integer;
        }
        throw new ArithmeticException();
    }

    public static long add(long x, long y) {
        return Math.addExact(x, y);
    }

    public static long subtract(long x, long y) {
        return Math.subtractExact(x, y);
    }

    public static long multiply(long x, long y) {
        return Math.multiplyExact(x, y);
    }

    public static long modulo(long x, long y) {
        return x % y;
    }

    public static long quotient(long x, long y) {
        return y == -1 ? Math.negateExact(x) : x / y;
    }

    public static long floorDivide(long x, long y) {
        return y == -1 ? Math.negateExact(x) : Math.floorDiv(x, y);
    }

    public static long negate(long x) {
        return Math.negateExact(x);
    }

    public static long abs(long x) {
        return Math.absExact(x);
    }

    public static long smaller(long x, long y) {
        return Math.min(x, y);
    }

    public static long larger(long x, long y) {
        return Math.max(x, y);
    }
}
