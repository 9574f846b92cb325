package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.value.Atom;
import org.theorylisp.runtime.value.Container;
import org.theorylisp.runtime.value.HostValue;
import org.theorylisp.runtime.value.NumberTuple;
import org.theorylisp.runtime.value.Numbers;
import org.theorylisp.runtime.value.Pair;
import org.theorylisp.runtime.value.Rational;
import org.theorylisp.runtime.value.Text;

/**
 * Hashes values so that those that are {@code =} agree. An exact number is equal to the real that it rounds to, and so
 * hashes like it. Beyond 2^53 many integers round alike, so there that is done only in <i>coarse</i> hashing, which is
 * needed once such a real turns up.
 *
 * <p>The work so far is one {@code long}: the hash in its lower half, then how many parts may still be looked at, then flags.
 */
final class KeyHash {
    /** The flag of a value that holds a real beyond 2^53. */
    static final long LARGE_REAL = 1L << 60;

    /** The flag of a value that is equal to nothing, since it holds a procedure or nan outside any container. */
    static final long MATCHLESS = 1L << 61;

    private static final long ONE_PART = 1L << Integer.SIZE;
    private static final long PARTS = 0xffff * ONE_PART;

    /** A value that shares its parts, or holds itself, can be far larger than the memory that it takes. */
    private static final int MOST_PARTS = 1000;

    private static final long EXACT_LIMIT = 1L << 53;
    private static final int MULTIPLIER = 0x01000193;

    private KeyHash() {}

    static long of(Object key, boolean coarse) {
        if (key instanceof Text || key instanceof HostValue) {
            return Integer.toUnsignedLong(key.hashCode());
        }
        long start = MOST_PARTS * ONE_PART;
        if (key instanceof Pair pair && pair.isNumberTuple() && isExact((NumberTuple) pair)) {
            return addTwo(start, (NumberTuple) pair);
        }
        return addPart(start, key, coarse);
    }

    private static boolean isExact(long integer) {
        return integer > -EXACT_LIMIT && integer < EXACT_LIMIT;
    }

    private static boolean isExact(NumberTuple tuple) {
        return tuple.isTwoIntegers() && isExact(tuple.first) && isExact(tuple.second);
    }

    /** As {@link #add}, without the boxes. */
    private static long addTwo(long earlier, NumberTuple tuple) {
        long work = mix(mix(earlier, 1), Long.hashCode(tuple.first));
        return tuple instanceof NumberTuple.Dotted
                ? mix(work, Long.hashCode(tuple.second))
                : mix(mix(mix(work, 1), Long.hashCode(tuple.second)), Atom.NULL.hashCode());
    }

    /** As {@link #add}, which the JIT cannot inline into itself. */
    private static long addPart(long work, Object value, boolean coarse) {
        return value instanceof Long integer && isExact(integer) && (work & PARTS) != 0
                ? mix(work, Long.hashCode(integer))
                : add(work, value, coarse);
    }

    private static long add(long earlier, Object value, boolean coarse) {
        long work = earlier;
        Object rest = value;
        for (; (work & PARTS) != 0 && rest instanceof Pair pair; rest = pair.cdr()) {
            work = addPart(mix(work, 1), pair.car(), coarse);
        }
        if ((work & PARTS) == 0) {
            return work;
        }
        if (rest instanceof Container container) {
            return addContainer(work, container, coarse);
        }
        if (Numbers.isNumber(rest)) {
            return addNumber(work, rest, coarse);
        }
        return mix(work, rest.hashCode()) | (rest instanceof Procedure ? MATCHLESS : 0);
    }

    /** Equal tables may differ in their order, so their entries count for nothing. */
    private static long addContainer(long earlier, Container container, boolean coarse) {
        long work = mix(earlier, container.shape().hashCode());
        if (container.kind() != Container.Kind.HASH_TABLE) {
            for (Object part : container.parts((int) ((work & PARTS) / ONE_PART))) {
                work = add(work, part, coarse);
            }
        }
        return (work & ~MATCHLESS) | (earlier & MATCHLESS);
    }

    private static long addNumber(long work, Object number, boolean coarse) {
        double real = Numbers.toReal(number, "=");
        if (Math.abs(real) < (double) EXACT_LIMIT) {
            return mix(work, real == (double) (long) real ? Long.hashCode((long) real) : Double.hashCode(real));
        }
        if (coarse || number instanceof Double) {
            return mix(work, Double.hashCode(real)) | (Double.isNaN(real) ? MATCHLESS : LARGE_REAL);
        }
        Object exact = number instanceof Rational ratio ? Numbers.integer(ratio.numerator()) : number;
        return mix(work, exact.hashCode());
    }

    private static long mix(long work, int part) {
        int hash = Integer.rotateLeft((int) work * MULTIPLIER, 13) + part;
        return ((work - ONE_PART) & -ONE_PART) | Integer.toUnsignedLong(hash);
    }
}
