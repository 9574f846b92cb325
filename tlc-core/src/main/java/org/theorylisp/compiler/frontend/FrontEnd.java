package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.host.Host;

/** One language: it reads, expands and lowers. Errors are thrown as {@link CompileError} or {@link UnreadableFile}. */
public interface FrontEnd {
    /**
     * Reads a whole program, running whatever has to run at compile time.
     *
     * @param host the surroundings of compile-time code
     * @param runsAtOnce whether the program is to run in this process, and not from classes that are kept
     */
    default SourceProgram read(Sources sources, Loader loader, Host host, boolean runsAtOnce) {
        return read(new SourceFiles(sources, !runsAtOnce, host), loader, host, new Diagnostics(false));
    }

    /** The program runs at once unless its files are portable, or the diagnostics recover. */
    SourceProgram read(SourceFiles files, Loader loader, Host host, Diagnostics diagnostics);

    /** All errors and warnings, found by running only compile-time code. */
    default List<Finding> check(Sources sources, Loader loader, Host host) {
        return read(new SourceFiles(sources, false, host), loader, host, new Diagnostics(true))
                .check();
    }

    /** Starts a session with the context's instance, which no program has joined yet. */
    Session session(Context context, Loader loader, List<Path> includePath);

    /** Whether the text stops in the middle of a form, so that a REPL should ask for another line. */
    boolean isUnfinished(String text);
}
