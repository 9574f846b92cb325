package org.theorylisp.compiler.analysis;

/**
 * What code is compiled for.
 *
 * @param optimize off, only what the JVM's limits call for is done
 * @param embedded whether Java may call its definitions, give its machines text, and serialize them
 * @param limits whether it counts steps and looks at the clock and the thread
 * @param counting what its machines count, for a simulation
 */
public record Goal(boolean optimize, boolean embedded, boolean limits, Counting counting) {
    public Goal(boolean optimize, boolean embedded, boolean limits) {
        this(optimize, embedded, limits, Counting.NONE);
    }
}
