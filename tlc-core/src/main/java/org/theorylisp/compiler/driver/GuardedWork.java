package org.theorylisp.compiler.driver;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;

/** Work for the command line, with every way in which it can end turned into a message and an exit status. */
public abstract class GuardedWork extends Runner {
    public static final int DONE = 0;
    public static final int BAD_USAGE = 2;
    public static final int BAD_PROGRAM = 4;

    private final Host host;

    protected GuardedWork(Host host) {
        super(host);
        this.host = host;
    }

    /** Gives the exit status. */
    protected abstract int attempt();

    @Override
    protected final int work() {
        try {
            return attempt();
        } catch (CompileError error) {
            host.printError(error.report());
            return BAD_PROGRAM;
        } catch (UnreadableFile unreadable) {
            return refuse(host, unreadable.getMessage());
        }
    }

    /** Writes the text to standard output, and gives the exit status: it may be a full disk or a closed pipe. */
    public static int print(Host host, String text) {
        return new GuardedWork(host) {
            @Override
            protected int attempt() {
                host.output().write(text);
                return DONE;
            }

            @Override
            public @Nullable Class<?> named(String name) {
                return null;
            }
        }.runToEnd();
    }

    public static int refuse(Host host, String message) {
        host.printError("tlc: error: " + message + "\n");
        return BAD_USAGE;
    }
}
