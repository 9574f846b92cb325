package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.analysis.Goal;
import org.theorylisp.compiler.analysis.Optimizer;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.emit.Emitter;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.theory.stage.Sources;
import org.theorylisp.compiler.theory.stage.TheoryProgram;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;

/** Compiles source text while an application runs. It is immutable and thread-safe: each option gives a changed copy. */
public final class ScriptCompiler {
    private final Environment environment;
    private final List<Path> includePath;
    private final boolean limits;

    /** With the standard environment, and with limits checked. */
    public ScriptCompiler() {
        this(Environment.standard(), List.of(), true);
    }

    private ScriptCompiler(Environment environment, List<Path> includePath, boolean limits) {
        this.environment = environment;
        this.includePath = includePath;
        this.limits = limits;
    }

    /** For macros, and for the program unless it is started in another. Macros have no actions. */
    public ScriptCompiler withEnvironment(Environment other) {
        return new ScriptCompiler(other, includePath, limits);
    }

    /** Where to look for included files, if the environment allows files. */
    public ScriptCompiler withIncludePath(List<Path> folders) {
        return new ScriptCompiler(environment, List.copyOf(folders), limits);
    }

    /** Leaves the checks for limits and interrupts out of the program, which makes it faster. Macros keep theirs. */
    public ScriptCompiler withoutLimits() {
        return new ScriptCompiler(environment, includePath, false);
    }

    /** {@code name} is what messages call the text. */
    public CompiledProgram compile(String name, String text) {
        Host host = Bridge.compileTimeHost(environment);
        Attempt<ClassFiles> attempt = Attempt.of(name, () -> {
            try {
                TheoryProgram program = new TheoryProgram(
                        new Sources(List.of(), SourceReader.of(name, text), includePath),
                        new PieceLoader(new Goal(true, false, true)),
                        host,
                        false);
                return Emitter.emit(
                        Optimizer.plan(program.lowerForJava(true), new Goal(true, true, limits)),
                        "Script" + Script.PROGRAM_SUFFIX,
                        new Instance());
            } finally {
                host.output().flush();
            }
        });
        ClassFiles classes = attempt.result();
        return new CompiledProgram(
                attempt.diagnostics(), classes == null ? null : new MemoryLoader(classes), environment);
    }
}
