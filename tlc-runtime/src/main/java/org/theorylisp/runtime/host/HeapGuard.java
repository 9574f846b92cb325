package org.theorylisp.runtime.host;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.value.LiveSizeEstimator;

/**
 * Ends a program once nine tenths of the heap are live. The JVM would first collect the whole heap half a dozen times,
 * for the sake of the last few bytes.
 */
final class HeapGuard {
    private static final double MOST_LIVE = 0.9;

    /** Above the limit, so that an estimate can reach it, and below where the collectors start on the whole heap. */
    private static final double ESTIMATE_AT = 0.92;

    /** The management classes are slow to load, so a program that uses less than this never does. */
    private static final double WATCH_FROM = 0.25;

    /** The reserve must be as large as one of G1's regions, which is at least this and at most a thousandth of the heap. */
    private static final int LEAST_RESERVE_BYTES = 1 << 20;

    private static final byte[] SPENT = {};

    private final Runtime runtime = Runtime.getRuntime();
    private final long heap = runtime.maxMemory();
    private final long limit = (long) (MOST_LIVE * heap);
    private final Thread program;
    private long fullCollectionsSeen = -1;
    private boolean estimated;
    private boolean requested;
    private boolean managed = true;
    private volatile byte @Nullable [] reserve;

    HeapGuard(Thread program) {
        this.program = program;
    }

    /** To be called often, from another thread than the program's. */
    void poll() {
        long used = runtime.totalMemory() - runtime.freeMemory();
        try {
            if (used > ESTIMATE_AT * heap && !estimated) {
                estimated = true;
                request(limit);
            }
            if (used > WATCH_FROM * heap && reserve == null) {
                reserve = new byte[(int) Math.max(LEAST_RESERVE_BYTES, heap / 1000)];
            }
            if (used > WATCH_FROM * heap && managed) {
                pollCollections();
            }
        } catch (LinkageError noManagementModule) {
            managed = false;
        } catch (OutOfMemoryError exhausted) {
            // The program is about to get the same from the JVM.
        }
    }

    private void request(long bytes) {
        requested = true;
        LiveSizeEstimator.request(program, bytes);
    }

    /** For when the program has ended. It does not load {@link LiveSizeEstimator}, which would slow the next one. */
    void close() {
        if (requested) {
            LiveSizeEstimator.withdraw(program);
        }
    }

    /** Makes room for the report, in case the JVM has found the heap full of what the globals hold. */
    void spendReserve() {
        reserve = SPENT;
    }

    private void pollCollections() {
        long collections = fullCollections();
        if (fullCollectionsSeen >= 0 && collections > fullCollectionsSeen) {
            estimated = usedAfterCollection() > limit;
            if (estimated) {
                request(0);
            }
        }
        fullCollectionsSeen = collections;
    }

    /** Those of the serial, the parallel and the G1 collector. Only they leave no garbage behind. */
    private static long fullCollections() {
        long count = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (collector.getName().contains("MarkSweep") || collector.getName().equals("G1 Old Generation")) {
                count += collector.getCollectionCount();
            }
        }
        return count;
    }

    private static long usedAfterCollection() {
        long used = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
            used += usage == null ? 0 : usage.getUsed();
        }
        return used;
    }
}
