package org.theorylisp.compiler.driver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.Runner;

/** Runs the compiler for a Java caller: on a thread with enough stack, and with every fault as a value. */
public final class CompilerThread<T> implements Runnable {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable fault;

    private CompilerThread(Supplier<T> work) {
        this.work = work;
    }

    /** Waits for the work. If the caller is interrupted, so is the compiler; the caller's interrupt status stays set. */
    public static <T> CompilerThread<T> run(Supplier<T> work) {
        CompilerThread<T> compiler = new CompilerThread<>(work);
        Thread thread = new Thread(null, compiler, "tlc", Runner.STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                thread.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return compiler;
    }

    /** Null if there was a fault. */
    public @Nullable T result() {
        return result;
    }

    public @Nullable Throwable fault() {
        return fault;
    }

    @Override
    public void run() {
        try {
            result = work.get();
        } catch (RuntimeException | LinkageError | VirtualMachineError thrown) {
            fault = thrown;
        }
    }
}
