package org.theorylisp.runtime.host;

import java.io.InvalidObjectException;
import java.io.Serializable;

/** What a machine that was compiled at run time takes along in the place of its classes: a stream never holds bytecode. */
public interface ProgramSource extends Serializable {
    /** The class of the top level, compiled again with no permissions. */
    Class<?> compile() throws InvalidObjectException;
}
