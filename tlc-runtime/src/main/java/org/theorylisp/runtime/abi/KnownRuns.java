package org.theorylisp.runtime.abi;

import org.jspecify.annotations.Nullable;

/**
 * The stretches of a tape that scans have crossed, and that have not been written since. A later scan of the same kind
 * jumps over them, so a machine that shuttles across a long word pays only for the cells that it has changed.
 */
final class KnownRuns {
    private static final int MOST_RUNS = 8;

    /** A run takes this many entries: its kind of scan, its first cell, and the cell after its last. */
    private static final int RUN = 3;

    private final int[] runs = new int[MOST_RUNS * RUN];
    private int used;

    /** The table to which the negative kinds refer. */
    private byte @Nullable [] learned;

    /** Comes before a scan that goes by a table. What another table let pass says nothing about it. */
    void goBy(byte[] table) {
        for (int i = 0; table != learned && i < used; i += RUN) {
            if (runs[i] < 0) {
                runs[i + 2] = runs[i + 1];
            }
        }
        learned = table;
    }

    /** Cuts the written cells out; of a run that they divide, the longer part is kept. */
    void forget(int firstWritten, int lastWritten) {
        for (int i = 0; i < used; i += RUN) {
            if (runs[i + 1] <= lastWritten && firstWritten < runs[i + 2]) {
                if (firstWritten - runs[i + 1] > runs[i + 2] - lastWritten - 1) {
                    runs[i + 2] = Math.max(firstWritten, runs[i + 1]);
                } else {
                    runs[i + 1] = Math.min(lastWritten + 1, runs[i + 2]);
                }
            }
        }
    }

    /** The nearest run of the kind that has this cell, or lies beyond it in this direction; negative if there is none. */
    int nearest(int cell, int step, int kind) {
        int nearest = -1;
        int distance = Integer.MAX_VALUE;
        for (int i = 0; i < used; i += RUN) {
            int toNearEnd = step > 0 ? runs[i + 1] - cell : cell - runs[i + 2] + 1;
            int length = runs[i + 2] - runs[i + 1];
            if (runs[i] == kind && length > 0 && toNearEnd + length > 0 && toNearEnd < distance) {
                nearest = i;
                distance = toNearEnd;
            }
        }
        return nearest;
    }

    int start(int run) {
        return runs[run + 1];
    }

    int end(int run) {
        return runs[run + 2];
    }

    /** Notes cells that a scan has crossed. They take in the runs that they touch, or else replace the shortest. */
    void add(int kind, int first, int end) {
        int start = first;
        int stop = end;
        int place = -1;
        for (int i = 0; i < used; i += RUN) {
            if (runs[i] == kind && runs[i + 1] <= end && first <= runs[i + 2]) {
                start = Math.min(start, runs[i + 1]);
                stop = Math.max(stop, runs[i + 2]);
                runs[i + 2] = runs[i + 1];
            }
            if (place < 0 || runs[i + 2] - runs[i + 1] < runs[place + 2] - runs[place + 1]) {
                place = i;
            }
        }
        if (place < 0 || (runs[place + 2] - runs[place + 1] >= 2 * Scan.STREAK && used < runs.length)) {
            place = used;
            used += RUN;
        }
        runs[place] = kind;
        runs[place + 1] = start;
        runs[place + 2] = stop;
    }
}
