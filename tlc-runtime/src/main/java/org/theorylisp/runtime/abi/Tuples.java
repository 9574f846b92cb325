package org.theorylisp.runtime.abi;

import org.theorylisp.runtime.value.AllocationListener;
import org.theorylisp.runtime.value.Tuple;

/** Makes {@link Tuple}s, tests for one with at least so many items, and reads the items of one that has passed the test. */
public final class Tuples {
    private Tuples() {}

    public static Object ofThree(Object first, Object second, Object third) {
        return announced(new Tuple(first, second, third));
    }

    public static Object ofFour(Object first, Object second, Object third, Object fourth) {
        return announced(new Tuple.Four(first, second, third, fourth));
    }

    public static Object ofFive(Object first, Object second, Object third, Object fourth, Object fifth) {
        return announced(new Tuple.Five(first, second, third, fourth, fifth));
    }

    public static Object ofSix(Object first, Object second, Object third, Object fourth, Object fifth, Object sixth) {
        return announced(new Tuple.Six(first, second, third, fourth, fifth, sixth));
    }

    public static boolean hasThree(Object value) {
        return value instanceof Tuple;
    }

    public static boolean hasFour(Object value) {
        return value instanceof Tuple.Four;
    }

    public static boolean hasFive(Object value) {
        return value instanceof Tuple.Five;
    }

    public static boolean hasSix(Object value) {
        return value instanceof Tuple.Six;
    }

    public static Object second(Object tuple) {
        return ((Tuple) tuple).second;
    }

    public static Object third(Object tuple) {
        return ((Tuple) tuple).third;
    }

    public static Object fourth(Object tuple) {
        return ((Tuple.Four) tuple).fourth;
    }

    public static Object fifth(Object tuple) {
        return ((Tuple.Five) tuple).fifth;
    }

    public static Object sixth(Object tuple) {
        return ((Tuple.Six) tuple).sixth;
    }

    private static Tuple announced(Tuple tuple) {
        AllocationListener.announce(tuple.second, tuple.third);
        return tuple;
    }
}
