package org.theorylisp.runtime.value;

/** A procedure, as far as printing is concerned. */
public interface Described {
    /** Its source text, or the name of a builtin. */
    String source();

    /** What it captured: names ({@code String}) and values in turn. */
    Object[] captures();
}
