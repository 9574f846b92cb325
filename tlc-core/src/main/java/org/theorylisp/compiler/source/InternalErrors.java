package org.theorylisp.compiler.source;

import org.jspecify.annotations.Nullable;
import org.theorylisp.runtime.host.InternalFault;

/** Gives a fault in the compiler the place in the program that brought it about. */
public final class InternalErrors {
    private InternalErrors() {}

    /** What to throw on: the exception itself, if it has a place already or is the program's doing. */
    public static RuntimeException on(@Nullable Span span, RuntimeException thrown) {
        boolean expected = thrown.getClass().getName().startsWith("org.theorylisp.");
        return span == null || expected ? thrown : new InternalFault(span.position(), thrown);
    }
}
