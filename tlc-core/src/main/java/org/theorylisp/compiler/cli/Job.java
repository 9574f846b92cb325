package org.theorylisp.compiler.cli;

import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.GuardedWork;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.runtime.host.Host;

/** One use of the compiler on a program. */
abstract class Job extends GuardedWork {
    private final Compilation compilation;

    Job(Settings settings, Host host) {
        super(host);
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
    protected final int attempt() {
        return perform(compilation);
    }

    @Override
    public final @Nullable Class<?> named(String name) {
        return compilation.instance().classNamed(name);
    }
}
