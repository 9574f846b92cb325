package org.theorylisp.runtime.tape;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The packed forms of the last few lists that were laid on tapes, for when one is given again. It keeps no list alive. */
public final class RecentLists {
    /** A shorter list is as quickly walked again. */
    public static final int SHORTEST = 32;

    private static final int KEPT = 16;

    /** Once so many in a row have not come again, only one in that many is kept. It is a prime, so that any cycle is met. */
    private static final int PATIENCE = 61;

    private final @Nullable Entry[] entries = new Entry[KEPT];

    /** How many lists have been offered since one was last found again. */
    private int offered;

    private static final class Entry extends WeakReference<Object> {
        final Object packed;

        Entry(Object list, Object packed) {
            super(list);
            this.packed = packed;
        }
    }

    RecentLists() {}

    /** The list's packed form if that is known, and else the list. */
    public Object packed(Object list) {
        for (int i = 0; i < KEPT; i++) {
            Entry entry = entries[i];
            if (entry != null && entry.get() == list) {
                if (i > 0) {
                    putFirst(entry, i);
                }
                offered = 0;
                return entry.packed;
            }
        }
        return list;
    }

    /** Whether to {@link #add} a list that has just been walked. That costs a copy, and work for the collector. */
    public boolean wantsAnother() {
        offered = offered == 2 * PATIENCE - 1 ? PATIENCE : offered + 1;
        return offered <= PATIENCE;
    }

    public void add(Object list, Object packed) {
        putFirst(new Entry(list, packed), KEPT - 1);
    }

    private void putFirst(Entry entry, int vacated) {
        for (int i = vacated; i > 0; i--) {
            entries[i] = entries[i - 1];
        }
        entries[0] = entry;
    }
}
