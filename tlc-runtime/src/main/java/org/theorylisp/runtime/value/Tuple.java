package org.theorylisp.runtime.value;

import org.jspecify.annotations.Nullable;

/**
 * A list of three to six items in one object, for programs that use lists as records. Each size extends the one before.
 * Whoever makes one tells the {@link AllocationListener}, once all its fields are set.
 */
public class Tuple extends Pair {
    public Object second;
    public Object third;

    public Tuple(Object first, Object second, Object third) {
        super(first);
        this.second = second;
        this.third = third;
    }

    /** One of four items or more. */
    public static class Four extends Tuple {
        public Object fourth;

        public Four(Object first, Object second, Object third, Object fourth) {
            super(first, second, third);
            this.fourth = fourth;
        }

        @Override
        Object afterThird() {
            return new Pair(fourth, afterFourth());
        }

        Object afterFourth() {
            return Atom.NULL;
        }
    }

    /** One of five items or more. */
    public static class Five extends Four {
        public Object fifth;

        public Five(Object first, Object second, Object third, Object fourth, Object fifth) {
            super(first, second, third, fourth);
            this.fifth = fifth;
        }

        @Override
        Object afterFourth() {
            return new Pair(fifth, this instanceof Six six ? new Pair(six.sixth, Atom.NULL) : Atom.NULL);
        }
    }

    /** One of six items. */
    public static final class Six extends Five {
        public Object sixth;

        public Six(Object first, Object second, Object third, Object fourth, Object fifth, Object sixth) {
            super(first, second, third, fourth, fifth);
            this.sixth = sixth;
        }
    }

    /** Null if it has no item at that index. */
    public final @Nullable Object item(int index) {
        return switch (index) {
            case 0 -> car();
            case 1 -> second;
            case 2 -> third;
            case 3 -> this instanceof Four four ? four.fourth : null;
            case 4 -> this instanceof Five five ? five.fifth : null;
            case 5 -> this instanceof Six six ? six.sixth : null;
            default -> null;
        };
    }

    @Override
    protected final Object unpackRest() {
        return new Pair(second, new Pair(third, afterThird()));
    }

    Object afterThird() {
        return Atom.NULL;
    }
}
