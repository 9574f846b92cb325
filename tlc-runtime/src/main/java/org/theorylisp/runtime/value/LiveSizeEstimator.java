package org.theorylisp.runtime.value;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ends a program whose live data has passed a limit. No thread can stop another, so the program's own looks for a request
 * whenever it makes a pair or a procedure.
 *
 * <p>It marks and adds up what is reachable from the next new pairs. All of that is live, so the sum is a lower bound, and it takes a
 * tenth of the time that a full collection takes to find out the same.
 */
public final class LiveSizeEstimator extends AllocationListener {
    /** A pair and a boxed number each take this much of a 64-bit JVM's heap. */
    private static final int OBJECT_BYTES = 24;

    private static final int TEXT_BYTES = 32;

    /** Enough to get past the making of an item, to the pair that joins it to a long list. */
    private static final int ROOTS = 100_000;

    private static final int MOST_POSTPONED = 10_000;

    /** Only pairs can be marked. Other values are told apart by a sample, of one in two to this power. */
    private static final int SAMPLE_BITS = 10;

    private static final int LONGEST_HASHED_TEXT = 64;

    private static volatile @Nullable LiveSizeEstimator pending;
    private static byte lastMark;

    private final Thread thread;
    private final byte mark;
    private final Set<Object> sample = new HashSet<>();
    private final Deque<Pair> postponed = new ArrayDeque<>();
    private long bytesLeft;
    private int rootsLeft = ROOTS;

    private LiveSizeEstimator(Thread thread, long limit, byte mark) {
        this.thread = thread;
        this.bytesLeft = limit;
        this.mark = mark;
    }

    /** The thread gets an {@code OutOfMemoryError} if it is found to hold that many bytes; with 0, in any case. */
    public static synchronized void request(Thread thread, long limit) {
        lastMark = (byte) (lastMark % Byte.MAX_VALUE + 1);
        LiveSizeEstimator estimator = new LiveSizeEstimator(thread, limit, lastMark);
        pending = estimator;
        listener = estimator;
    }

    /** For the thread itself, or one that has ended. */
    public static synchronized void withdraw(Thread thread) {
        LiveSizeEstimator estimator = pending;
        if (estimator != null && estimator.thread == thread) {
            pending = null;
            estimator.sample.clear();
            estimator.postponed.clear();
        }
    }

    /** Any estimator serves as the listener for all later ones. */
    @Override
    void allocated(Object first, Object second) {
        LiveSizeEstimator estimator = pending;
        if (estimator != null && estimator.thread == Thread.currentThread()) {
            estimator.take(first, second);
        }
    }

    private void take(Object first, Object second) {
        count(first);
        count(second);
        if (bytesLeft <= 0 || --rootsLeft == 0) {
            withdraw(thread);
        }
        if (bytesLeft <= 0) {
            throw new OutOfMemoryError();
        }
    }

    private void count(Object root) {
        Pair pair = enter(root);
        while (pair != null && bytesLeft > 0) {
            Pair car = pair.isNumberTuple() ? null : enter(pair.car());
            // Asking a compact list would unpack it.
            Pair cdr = pair.getClass() == Pair.class ? enter(pair.cdr()) : null;
            if (car != null && cdr != null && postponed.size() < MOST_POSTPONED) {
                postponed.push(cdr);
            }
            pair = car != null ? car : cdr != null ? cdr : postponed.poll();
        }
    }

    /** Counts one object, and gives it back if it is a pair whose parts are yet to be counted. */
    private @Nullable Pair enter(Object value) {
        if (value instanceof Pair pair) {
            if (pair.mark != mark) {
                pair.mark = mark;
                bytesLeft -= OBJECT_BYTES;
                return pair;
            }
        } else if (value instanceof Long || value instanceof Double) {
            sample(value, OBJECT_BYTES);
        } else if (value instanceof Text text && text.length() <= LONGEST_HASHED_TEXT) {
            sample(text, TEXT_BYTES + text.ownBufferBytes());
        }
        return null;
    }

    /** Values that differ are different objects. */
    private void sample(Object value, long bytes) {
        if ((value.hashCode() * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - SAMPLE_BITS) == 1 && sample.add(value)) {
            bytesLeft -= bytes << SAMPLE_BITS;
        }
    }
}
