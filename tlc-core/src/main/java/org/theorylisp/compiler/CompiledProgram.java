package org.theorylisp.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;

/** What {@link ScriptCompiler} made of a text. Its classes are unloaded once it and its scripts have been dropped. */
public final class CompiledProgram {
    private final List<Diagnostic> diagnostics;
    final @Nullable MemoryLoader loader;
    final @Nullable StoredSource source;
    private final Environment environment;

    CompiledProgram(
            List<Diagnostic> diagnostics,
            @Nullable MemoryLoader loader,
            @Nullable StoredSource source,
            Environment environment) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.loader = loader;
        this.environment = environment;
    }

    /** Empty if it can be started. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** Makes a new instance and runs its top level, in the compiler's environment. */
    public Script start() {
        return start(environment);
    }

    /** Throws {@link IllegalStateException} if there are diagnostics. */
    public Script start(Environment surroundings) {
        if (loader == null) {
            throw new IllegalStateException(
                    "the program did not compile:\n" + diagnostics.get(0).report());
        }
        return Bridge.start(loader.program(), surroundings, source);
    }
}
