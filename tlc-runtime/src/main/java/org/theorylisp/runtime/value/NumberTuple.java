package org.theorylisp.runtime.value;

/**
 * A pair of two numbers, or a list of two to four, in one object and without boxes. All are small integers, or all are reals.
 * Code that reads it as any other pair gets boxes and further pairs. Each shape is a final class, which is the quickest to test for.
 */
public abstract class NumberTuple extends Pair {
    /** It fits in padding. */
    public final boolean holdsReals;

    /** An integer, or a real's bits. */
    public final long first;

    public final long second;

    private NumberTuple(boolean isList, boolean holdsReals, long first, long second) {
        super(isList);
        this.holdsReals = holdsReals;
        this.first = first;
        this.second = second;
    }

    /** A pair whose second half is the second number. */
    public static final class Dotted extends NumberTuple {

        public Dotted(boolean holdsReals, long first, long second) {
            super(false, holdsReals, first, second);
        }

        @Override
        protected Object unpackRest() {
            return box(second);
        }
    }

    /** A list of two. */
    public static final class Two extends NumberTuple {

        public Two(boolean holdsReals, long first, long second) {
            super(true, holdsReals, first, second);
        }

        @Override
        protected Object unpackRest() {
            return new Pair(box(second), Atom.NULL);
        }
    }

    /** A list of three. */
    public static final class Three extends NumberTuple {
        public final long third;

        public Three(boolean holdsReals, long first, long second, long third) {
            super(true, holdsReals, first, second);
            this.third = third;
        }

        @Override
        protected Object unpackRest() {
            return new Pair(box(second), new Pair(box(third), Atom.NULL));
        }
    }

    /** A list of four. */
    public static final class Four extends NumberTuple {
        public final long third;
        public final long fourth;

        public Four(boolean holdsReals, long first, long second, long third, long fourth) {
            super(true, holdsReals, first, second);
            this.third = third;
            this.fourth = fourth;
        }

        @Override
        protected Object unpackRest() {
            return new Pair(box(second), new Pair(box(third), new Pair(box(fourth), Atom.NULL)));
        }
    }

    final Object box(long bits) {
        return holdsReals ? (Object) Double.longBitsToDouble(bits) : (Object) bits;
    }

    @Override
    final Object boxFirst() {
        return box(first);
    }

    /** Whether it is a pair of two integers, or a list of two. */
    public final boolean isTwoIntegers() {
        return !holdsReals && (this instanceof Dotted || this instanceof Two);
    }

    /** Whether both are so, in the same shape. */
    static boolean areAlike(Pair one, Pair other) {
        return one.getClass() == other.getClass()
                && ((NumberTuple) one).isTwoIntegers()
                && !((NumberTuple) other).holdsReals;
    }

    /** Of two that {@link #areAlike}. */
    static boolean areEqual(Pair one, Pair other) {
        return ((NumberTuple) one).first == ((NumberTuple) other).first
                && ((NumberTuple) one).second == ((NumberTuple) other).second;
    }
}
