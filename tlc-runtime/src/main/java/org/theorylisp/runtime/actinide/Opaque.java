package org.theorylisp.runtime.actinide;

/** An object of the host's, which a program can only hold and hand back. */
public record Opaque(Object object) {}
