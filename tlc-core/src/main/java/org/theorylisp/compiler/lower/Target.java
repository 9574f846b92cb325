package org.theorylisp.compiler.lower;

import org.theorylisp.compiler.automata.Counting;

/**
 * What code is compiled for. Each option gives a changed copy.
 *
 * @param optimize off, only what the JVM's limits call for is done
 * @param embedded whether Java may call its definitions, give its machines text, and serialize them
 * @param limits whether it counts steps and looks at the clock and the thread
 * @param counting what its machines count, for a simulation
 */
public record Target(boolean optimize, boolean embedded, boolean limits, Counting counting) {
    /** An optimised program that runs by itself. */
    public static final Target PROGRAM = new Target(true, false, false, Counting.NONE);

    /** Optimised code for Java to call. */
    public static final Target EMBEDDED = new Target(true, true, false, Counting.NONE);

    /** Machines that count for no simulation count for the limits, if there are any. */
    @Override
    public Counting counting() {
        return limits && counting == Counting.NONE ? Counting.LIMITS : counting;
    }

    public Target optimizing(boolean wanted) {
        return new Target(wanted, embedded, limits, counting);
    }

    public Target withLimits(boolean wanted) {
        return new Target(optimize, embedded, wanted, counting);
    }

    public Target counting(Counting wanted) {
        return new Target(optimize, embedded, limits, wanted);
    }
}
