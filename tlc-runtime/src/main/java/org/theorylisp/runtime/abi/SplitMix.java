package org.theorylisp.runtime.abi;

/** The SplitMix64 generator, whose state is a counter. */
final class SplitMix {
    /** What each draw adds to the state. */
    static final long STEP = 0x9e3779b97f4a7c15L;

    /** How many bits of a number make a real. */
    static final int BITS = 53;

    private SplitMix() {}

    /** The number of a state, from 0 to 2 to the {@link #BITS}. */
    static long number(long state) {
        long z = mix(state);
        return (z ^ (z >>> 31)) >>> (Long.SIZE - BITS);
    }

    /** Up to 31 of that number's first bits. */
    static int firstBits(long state, int count) {
        return (int) (mix(state) >>> (Long.SIZE - count));
    }

    private static long mix(long state) {
        long z = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        return (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    }

    /** Uniform in [0, 1). */
    static double real(long number) {
        return (double) number * 0x1p-53;
    }
}
