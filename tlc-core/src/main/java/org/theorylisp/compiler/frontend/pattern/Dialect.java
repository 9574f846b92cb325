package org.theorylisp.compiler.frontend.pattern;

/** How strictly ellipses are taken. */
public enum Dialect {
    /** An ellipsis matches zero or more items, and a template must have exactly the ellipses that its variables need. */
    BY_EXAMPLE,
    /** An ellipsis matches one or more items; in a template extra depth is flattened and a needless ellipsis dropped. */
    LENIENT
}
