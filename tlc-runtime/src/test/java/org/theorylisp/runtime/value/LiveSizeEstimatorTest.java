package org.theorylisp.runtime.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** An estimate finds what a list holds, and counts nothing twice. */
class LiveSizeEstimatorTest {
    private static final int LENGTH = 300_000;

    private static boolean holds(Object list, double bytesAnItem) {
        LiveSizeEstimator.request(Thread.currentThread(), (long) (bytesAnItem * LENGTH));
        try {
            assertEquals(list, new Pair(list, list).cdr());
            return false;
        } catch (OutOfMemoryError verdict) {
            return true;
        } finally {
            LiveSizeEstimator.withdraw(Thread.currentThread());
        }
    }

    private static void assertSize(int bytesAnItem, LongFunction<Object> item) {
        Object list = Pair.list(LongStream.range(0, LENGTH).mapToObj(item).toArray());
        assertTrue(holds(list, 0.9 * bytesAnItem));
        assertFalse(holds(list, 1.1 * bytesAnItem));
    }

    @Test
    void itemsOfTheirOwnCount() {
        assertSize(48, i -> i);
        assertSize(48, i -> i / 3.0);
        assertSize(72, i -> new Pair(i, Atom.NULL));
        assertSize(80, i -> Text.of(Long.toString(1_000_000 + i)));
    }

    @Test
    void sharedItemsCountOnce() {
        Object shared = new Pair(1000L, new Pair(Text.of("shared"), Atom.NULL));
        assertSize(24, i -> shared);
        assertSize(24, i -> i % 100);
    }
}
