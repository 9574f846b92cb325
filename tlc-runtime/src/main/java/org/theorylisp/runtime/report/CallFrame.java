package org.theorylisp.runtime.report;

/**
 * One running call, and where it stands.
 *
 * @param procedure its name in the source; empty at top level
 */
public record CallFrame(String procedure, Position position) {}
