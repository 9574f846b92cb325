package org.theorylisp.compiler.machine.diagram;

import java.util.Locale;

/** Where a diagram's states go. */
public enum Arrangement {
    /** Where the file has them, and if it does not say, as with {@link #AUTO}. */
    AUTHOR,
    /** In layers, on a grid or in a matrix, whichever suits the machine. */
    AUTO,
    LAYERS,
    GRID;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
