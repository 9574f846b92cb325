package org.theorylisp.compiler.machine.simulate;

import java.math.BigInteger;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.decide.LongRun;
import org.theorylisp.compiler.machine.table.Ending;
import org.theorylisp.runtime.host.Runner;

/**
 * A {@link LongRun} on a thread of its own, beside the plain steps of a compiled machine. The first to come to an ending
 * gives it. After its first allowance the long run gets a small share of the time, unless it is much the faster: then
 * the plain steps wait.
 */
final class Race implements Runnable {
    /** The plain step at which it starts. */
    static final long START = 1_000_000;

    private static final long LONGEST_STRIDE = 1 << 24;
    private static final int PLAIN_SHARE = 25;
    private static final int MUCH_FASTER = 4;
    private static final int NAP_MILLISECONDS = 20;

    /** A tape that grows so fast would fill the heap within the first allowance. */
    private static final int MANY_NEW_CELLS = 1_000_000;

    private final Supplier<@Nullable LongRun> entrant;
    private final Account account;
    private final int givenCells;
    private final CountDownLatch over = new CountDownLatch(1);
    private boolean started;
    private long lastLook = System.nanoTime();
    private volatile long plainSteps;
    private final AtomicLong plainTime = new AtomicLong();
    private volatile BigInteger steps = BigInteger.ZERO;
    private final AtomicLong ownTime = new AtomicLong();
    private volatile @Nullable Ending ending;
    private volatile @Nullable RuntimeException fault;

    /** What the races of one machine have spent, so that many words together lose no more than one. */
    static final class Account {
        /** Of long runs that have come to no ending. */
        private final AtomicLong vainWork = new AtomicLong();

        /** In nanoseconds: the long runs' share of the time of plain steps, less what they have used of it. */
        private final AtomicLong credit = new AtomicLong();

        boolean isInFirstAllowance() {
            return vainWork.get() < LongRun.FIRST_ALLOWANCE;
        }

        boolean allowsWork() {
            return isInFirstAllowance() || credit.get() > 0;
        }
    }

    /** The entrant is made on the race's thread, and is null if the machine has no table. */
    Race(Supplier<@Nullable LongRun> entrant, Account account, int givenCells) {
        this.entrant = entrant;
        this.account = account;
        this.givenCells = givenCells;
    }

    /** Plain steps have come so far. Gives the step at which to call again. */
    long reached(long step) {
        long now = System.nanoTime();
        plainTime.addAndGet(now - lastLook);
        account.credit.addAndGet((now - lastLook) / PLAIN_SHARE);
        lastLook = now;
        plainSteps = step;
        if (!started && account.allowsWork()) {
            started = true;
            Thread thread = new Thread(null, this, "long run", Runner.STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        }
        return step + Math.min(step / 4, LONGEST_STRIDE);
    }

    /** Waits a moment if plain steps, whose tape has so many cells, had better not go on. Says whether to ask again. */
    boolean holdsBack(int cells) {
        boolean holds = started
                && over.getCount() > 0
                && (leads() || (cells - givenCells >= MANY_NEW_CELLS && account.isInFirstAllowance()))
                && nap();
        lastLook = System.nanoTime();
        return holds;
    }

    /** How far the one in front has come. */
    BigInteger steps() {
        return steps.max(BigInteger.valueOf(plainSteps));
    }

    /** The long run's, once it has one. */
    @Nullable
    Ending ending() {
        RuntimeException thrown = fault;
        if (thrown != null) {
            throw thrown;
        }
        return ending;
    }

    /** The thread ends after its present turn. */
    void stop() {
        over.countDown();
    }

    @Override
    public void run() {
        try {
            LongRun run = entrant.get();
            if (run == null) {
                account.vainWork.set(LongRun.FIRST_ALLOWANCE);
                account.credit.set(Long.MIN_VALUE);
            } else {
                ending = follow(run);
            }
        } catch (OutOfMemoryError exhausted) {
            // Plain steps go on with the memory that this has let go of.
        } catch (RuntimeException bug) {
            fault = bug;
        } finally {
            stop();
        }
    }

    private @Nullable Ending follow(LongRun run) {
        long charged = 0;
        while (over.getCount() > 0 && !run.isExhausted()) {
            boolean free = leads() || account.isInFirstAllowance();
            if (!free && !account.allowsWork()) {
                if (nap()) {
                    continue;
                }
                break;
            }
            long work = run.work();
            long start = System.nanoTime();
            Ending found = run.advance();
            long spent = System.nanoTime() - start;
            if (found != null) {
                account.vainWork.addAndGet(-work);
                account.credit.addAndGet(charged);
                return found;
            }
            charged += free ? 0 : spent;
            account.credit.addAndGet(free ? 0 : -spent);
            account.vainWork.addAndGet(run.work() - work);
            ownTime.addAndGet(spent);
            steps = run.steps();
        }
        return null;
    }

    private boolean leads() {
        double own = steps.doubleValue();
        return own > plainSteps && own * plainTime.get() > (double) MUCH_FASTER * plainSteps * ownTime.get();
    }

    /** False if the race is over, or the thread is interrupted. */
    private boolean nap() {
        try {
            return !over.await(NAP_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
