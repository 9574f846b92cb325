package org.theorylisp.compiler.source;

/** What is printed about a top-level form. */
public enum Report {
    NOTHING,
    /** Its value, unless that is void. */
    ECHO,
    /** Its expansion before, and its value after. */
    VERBOSE
}
