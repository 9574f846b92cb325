package org.theorylisp.compiler.cli;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.Compilation;
import org.theorylisp.compiler.Settings;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;

/** One use of the compiler, with every way in which it can end turned into a message and an exit status. */
abstract class Job extends Runner {
    static final int DONE = 0;
    static final int BAD_USAGE = 2;
    static final int BAD_PROGRAM = 4;

    private final Host host;
    private final Compilation compilation;

    Job(Settings settings, Host host) {
        super(host);
        this.host = host;
        this.compilation = new Compilation(settings, host);
    }

    static int runProgram(Settings settings, Host host) {
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                compilation.run();
                return DONE;
            }
        }.runToEnd();
    }

    abstract int perform(Compilation compilation);

    @Override
    protected final int work() {
        try {
            return perform(compilation);
        } catch (CompileError error) {
            host.complain(error.report());
            return BAD_PROGRAM;
        } catch (UnreadableFile unreadable) {
            return refuse(host, unreadable.getMessage());
        }
    }

    static int refuse(Host host, String message) {
        host.complain("tlc: error: " + message + "\n");
        return BAD_USAGE;
    }

    @Override
    public final @Nullable Class<?> named(String name) {
        return compilation.instance().classNamed(name);
    }
}
