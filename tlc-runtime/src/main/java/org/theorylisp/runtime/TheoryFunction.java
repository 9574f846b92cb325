package org.theorylisp.runtime;

import org.jspecify.annotations.Nullable;

/** A procedure, whether of a program or written in Java for one to call. Values cross as {@link Script} describes. */
@FunctionalInterface
public interface TheoryFunction {
    /** {@return the result; null stands for void} */
    @Nullable
    Object call(@Nullable Object... arguments);
}
