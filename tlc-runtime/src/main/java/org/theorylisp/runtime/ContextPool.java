package org.theorylisp.runtime;

import java.lang.ref.WeakReference;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/**
 * The contexts in which Java calls one instance. The first thread to come to a place owns the context there, and takes it with
 * no atomic operation. Other threads, and calls within calls, share spare ones. A {@code ThreadLocal} would keep a dropped
 * program's classes alive for as long as the thread.
 */
final class ContextPool {
    private static final int PLACES = 16;

    /** With a seed, calls that do not overlap use this spare context, and so its random numbers, in any thread. */
    private static final int SEEDED = PLACES;

    /** Odd, and far from the generator's own increment, so that threads' random numbers do not overlap soon. */
    private static final long SEED_STEP = 0xd1342543de82ef95L;

    private final Instance instance;
    private final Host host;
    private final boolean seeded;
    private final AtomicLong contextsMade = new AtomicLong();

    /** It needs no lock: a thread uses only what it has put here itself, and one that is overwritten is made again. */
    private final @Nullable Lease[] owned = new Lease[PLACES];

    private final AtomicReferenceArray<@Nullable Lease> spare = new AtomicReferenceArray<>(SEEDED + 1);

    /** A context, which refers to the thread that owns it, if one does. */
    static final class Lease extends WeakReference<@Nullable Thread> {
        final Context context;
        private final int place;
        private final boolean isSpare;
        private boolean inUse = true;

        private Lease(@Nullable Thread owner, Context context, int place) {
            super(owner);
            this.context = context;
            this.place = place;
            this.isSpare = owner == null;
        }

        /** Takes it, if it is the running thread's own and is free. */
        boolean renew() {
            boolean free = refersTo(Thread.currentThread()) && !inUse;
            if (free) {
                inUse = true;
            }
            return free;
        }
    }

    ContextPool(Instance instance, Host host, boolean seeded) {
        this.instance = instance;
        this.host = host;
        this.seeded = seeded;
        if (seeded) {
            giveBack(newLease(null, SEEDED));
        }
    }

    Lease take() {
        int place = (int) Thread.currentThread().getId() & (PLACES - 1);
        Lease lease = owned[place];
        return lease != null && lease.renew() ? lease : takeOther(place);
    }

    private Lease takeOther(int place) {
        Lease lease = owned[place];
        if (!seeded && (lease == null || lease.refersTo(null))) {
            lease = newLease(Thread.currentThread(), place);
            owned[place] = lease;
            return lease;
        }
        lease = seeded ? spare.getAndSet(SEEDED, null) : null;
        lease = lease != null ? lease : spare.getAndSet(place, null);
        return lease != null ? lease : newLease(null, place);
    }

    void giveBack(Lease lease) {
        lease.inUse = false;
        if (lease.isSpare) {
            spare.lazySet(lease.place, lease);
        }
    }

    /** In the place of {@link #giveBack}, for a context that may have been left half changed. */
    void discard(Lease lease) {
        if (lease.place == SEEDED) {
            giveBack(newLease(null, SEEDED));
        } else if (!lease.isSpare) {
            owned[lease.place] = null;
        }
    }

    private Lease newLease(@Nullable Thread owner, int place) {
        long seed = host.seed() + contextsMade.getAndIncrement() * SEED_STEP;
        return new Lease(owner, new Context(instance, host.forThread(seed)), place);
    }
}
