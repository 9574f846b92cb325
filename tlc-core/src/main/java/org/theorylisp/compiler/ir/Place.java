package org.theorylisp.compiler.ir;

/** Which of a name's cells is meant. */
public enum Place {
    GLOBAL,
    /** The newest dynamic binding, else the global. */
    NEWEST,
    /** As {@link #NEWEST}, but a store that finds neither makes a binding in the current frame. */
    NEWEST_OR_NEW,
    /** A new binding in the current frame. */
    NEW,
    /** The newest dynamic binding, else a cell of the thread's own. */
    BINDING
}
