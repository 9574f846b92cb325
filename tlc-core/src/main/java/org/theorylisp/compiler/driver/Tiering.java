package org.theorylisp.compiler.driver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.tiers.Recompiler;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.runtime.abi.Instance;

/** Gives an instance that code joins late a loader that compiles the hot code again. */
public final class Tiering implements Recompiler.Worker {
    private Tiering() {}

    /** At {@code -O0}, and where machines count what they do, each piece of code is compiled once. */
    public static Loader loader(Instance instance, Target target) {
        Pipeline pipeline = new Pipeline(target);
        return target.optimize() && !target.counting().isWatched()
                ? new Recompiler(instance, pipeline, new Tiering())
                : pipeline;
    }

    @Override
    @SuppressWarnings("NullAway") // The thread hands on a null result as it is.
    public <T> @Nullable T attempt(Supplier<@Nullable T> work) {
        CompilerThread<T> thread = CompilerThread.run(work);
        if (thread.fault() instanceof RuntimeException fault && Boolean.getBoolean(Pipeline.VERIFY)) {
            throw fault;
        }
        return thread.result();
    }
}
