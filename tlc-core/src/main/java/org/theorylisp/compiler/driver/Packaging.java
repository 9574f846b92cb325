package org.theorylisp.compiler.driver;

import org.jspecify.annotations.Nullable;

/**
 * What {@code tlc compile} makes of a program.
 *
 * @param className if given, the class through which Java uses it; else the result is a program to run
 * @param runtime whether the runtime's classes go with it
 * @param limits whether its code checks limits and interrupts
 */
public record Packaging(@Nullable String className, boolean runtime, boolean limits) {}
