package org.theorylisp.compiler;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.InternalFault;
import org.theorylisp.runtime.host.Runner;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Trace;

/** Runs the compiler for a Java caller: on a thread with enough stack, and with every fault as a value. */
final class Attempt<T> implements Runnable {
    private final String file;
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Diagnostic diagnostic;

    private Attempt(String file, Supplier<T> work) {
        this.file = file;
        this.work = work;
    }

    /** If the caller is interrupted, so is the compiler; the caller's interrupt status stays set. */
    static <T> Attempt<T> of(String file, Supplier<T> work) {
        Attempt<T> attempt = new Attempt<>(file, work);
        Thread thread = new Thread(null, attempt, "tlc", Runner.STACK_BYTES);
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
        return attempt;
    }

    /** Null if there are diagnostics. */
    @Nullable
    T result() {
        return result;
    }

    List<Diagnostic> diagnostics() {
        return diagnostic == null ? List.of() : List.of(diagnostic);
    }

    @Override
    public void run() {
        try {
            result = work.get();
        } catch (CompileError error) {
            diagnostic = Diagnostic.of(error);
        } catch (UnreadableFile unreadable) {
            diagnostic = Diagnostic.of(file, unreadable.getMessage(), Trace.NONE);
        } catch (Stop stop) {
            diagnostic = Diagnostic.of(file, stop.getMessage() + " at compile time", stop.trace());
        } catch (Exit exit) {
            diagnostic = Diagnostic.of(file, "code that ran at compile time called `exit`", exit.trace());
        } catch (OutOfMemoryError exhausted) {
            diagnostic = Diagnostic.of(file, "the compiler ran out of memory", Trace.NONE);
        } catch (RuntimeException | LinkageError | StackOverflowError bug) {
            diagnostic = Diagnostic.at(
                    file, InternalFault.describe(bug), bug instanceof InternalFault fault ? fault.place() : null);
        }
    }
}
