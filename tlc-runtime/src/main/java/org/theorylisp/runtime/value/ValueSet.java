package org.theorylisp.runtime.value;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A hash set under the language's {@code =}. */
public final class ValueSet {
    /** Values that share their parts can be far larger than the memory that they take. */
    private static final int MOST_HASHED_PARTS = 1000;

    private static final long MULTIPLIER = 0x9e3779b97f4a7c15L;

    /** Lists of members by their hash. */
    private final Map<Long, Object> buckets = new HashMap<>();

    private final Deque<Object> pending = new ArrayDeque<>();

    /** An exact number is equal to the real that it rounds to, and so must hash like it, if there is one here. */
    private final Set<Double> reals = new HashSet<>();

    /** Whether the value that was last hashed holds a procedure or nan, and so is equal to nothing. */
    private boolean matchless;

    /** Makes an empty set, which may be given only these values. */
    public ValueSet(Object[]... candidates) {
        for (Object[] values : candidates) {
            for (Object value : values) {
                hash(value);
            }
        }
    }

    /** Adds the value unless a member is equal to it, and says whether it did. */
    public boolean add(Object value) {
        return add(value, false);
    }

    /** Adds the value in any case: among large numbers, two that are equal need not equal the same others. */
    public void include(Object value) {
        add(value, true);
    }

    private boolean add(Object value, boolean anyway) {
        Long hash = hash(value);
        if (matchless) {
            return true;
        }
        Object bucket = buckets.getOrDefault(hash, Atom.NULL);
        for (Object rest = bucket; !anyway && rest instanceof Pair member; rest = member.cdr()) {
            if (Equality.equal(member.car(), value)) {
                return false;
            }
        }
        buckets.put(hash, new Pair(value, bucket));
        return true;
    }

    private long hash(Object value) {
        matchless = false;
        long hash = 0;
        pending.clear();
        pending.push(value);
        for (int parts = 0; parts < MOST_HASHED_PARTS && !pending.isEmpty(); parts++) {
            Object next = pending.pop();
            if (next instanceof Pair pair) {
                pending.push(pair.cdr());
                pending.push(pair.car());
            }
            hash = Long.rotateLeft((hash + (next instanceof Pair ? 1 : atomHash(next))) * MULTIPLIER, Integer.SIZE);
        }
        return hash;
    }

    private long atomHash(Object atom) {
        if (!Numbers.isNumber(atom)) {
            matchless |= atom instanceof Described;
            return atom.hashCode();
        }
        double real = Numbers.toReal(atom, "=") + 0.0; // The sum makes the two zeros one.
        if (atom instanceof Double) {
            matchless |= Double.isNaN(real);
            reals.add(real);
        }
        if (reals.contains(real)) {
            return Double.doubleToLongBits(real);
        }
        if (atom instanceof Rational fraction && !fraction.isWhole()) {
            return fraction.numerator().hashCode() * MULTIPLIER
                    + fraction.denominator().hashCode();
        }
        BigInteger integer = Numbers.toInteger(atom, "=");
        return integer.longValue() * MULTIPLIER + integer.hashCode();
    }
}
