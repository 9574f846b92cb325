package org.theorylisp.compiler.machine.simulate;

import java.util.Arrays;
import org.theorylisp.runtime.abi.Tape;

/**
 * One tape at one step, in bounded memory. Cells are numbered from the tape's origin, and each bin blends a power of
 * two of them.
 */
final class Strip {
    private static final int MOST_BINS = 2048;

    /** A larger bin is judged by this many of its cells. */
    private static final int MOST_PROBES = 16;

    /** The logarithm of the number of cells in a bin. */
    final int scale;

    final int head;

    private final int firstBin;
    private final int[] bins;

    Strip(Tape tape, Palette palette) {
        int shift = 0;
        while (tape.length >> shift >= MOST_BINS) {
            shift++;
        }
        scale = shift;
        head = tape.head - tape.origin();
        int first = -tape.origin() >> scale;
        int[] all = new int[((tape.length - 1 - tape.origin()) >> scale) - first + 1];
        Palette.Blend blend = new Palette.Blend();
        int probes = Math.min(MOST_PROBES, 1 << scale);
        int gap = (1 << scale) / probes;
        for (int bin = 0; bin < all.length; bin++) {
            long start = ((long) (first + bin) << scale) + tape.origin();
            for (int probe = 0; probe < probes; probe++) {
                // Probes at even gaps would see only one phase of a periodic tape.
                long cell = start + (long) probe * gap + ((((bin * probes + probe) * 0x9e3779b1) >>> 8) & (gap - 1));
                blend.add(cell < 0 || cell >= tape.length ? Palette.BLANK : palette.of(tape, (int) cell));
            }
            all[bin] = blend.take();
        }
        int from = 0;
        int to = all.length;
        while (first + from < head >> scale && all[from] == Palette.BLANK) {
            from++;
        }
        while (first + to - 1 > head >> scale && all[to - 1] == Palette.BLANK) {
            to--;
        }
        firstBin = first + from;
        bins = Arrays.copyOfRange(all, from, to);
    }

    long firstCell() {
        return (long) firstBin << scale;
    }

    long lastCell() {
        return ((long) (firstBin + bins.length) << scale) - 1;
    }

    /** The colour of a column, which is at least as wide as a bin. */
    int colour(int column, int columnScale) {
        int wider = columnScale - scale;
        long first = ((long) column << wider) - firstBin;
        if (first >= bins.length || first + (1L << wider) <= 0) {
            return Palette.BLANK;
        }
        Palette.Blend blend = new Palette.Blend();
        for (long bin = first; bin < first + (1L << wider); bin++) {
            blend.add(bin < 0 || bin >= bins.length ? Palette.BLANK : bins[(int) bin]);
        }
        return blend.take();
    }
}
