package org.theorylisp.compiler.cli.repl;

import org.jspecify.annotations.Nullable;

/** Where the REPL's input comes from. */
interface Entries extends AutoCloseable {
    /** The next lines that hold whole forms, or whatever is left; null at the end. */
    @Nullable
    String next();

    /** Until the next entry is asked for, the user may stop this thread. */
    default void running(Thread thread) {}

    @Override
    default void close() {}
}
