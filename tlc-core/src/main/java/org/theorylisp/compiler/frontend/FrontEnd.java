package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** One language: it reads, expands and lowers. Faults are thrown as {@link CompileError} or {@link UnreadableFile}. */
public interface FrontEnd {
    /**
     * Reads a whole program, running whatever has to run at compile time.
     *
     * @param host the surroundings of compile-time code
     * @param runsAtOnce whether the program is to run in this process, and not from classes that are kept
     */
    SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce);

    /** All errors and warnings, found by running only compile-time code. */
    List<Finding> check(Sources sources, Loader loader, Host host);

    /** Starts a conversation with the context's instance, which no program has joined yet. */
    Session session(Context context, Loader loader, List<Path> includePath);

    /** Whether the text stops in the middle of a form, so that a REPL should ask for another line. */
    boolean isUnfinished(String text);
}
