package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Embeddable;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.emit.ClassFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.link.MemoryLoader;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.Host;

/** Compiles source text while an application runs. It is immutable and thread-safe: each option gives a changed copy. */
public final class ScriptCompiler {
    private final Language language;
    private final Environment environment;
    private final List<Path> includePath;
    private final boolean limits;

    private record Product(ClassFiles classes, @Nullable StoredSource source) {}

    /** For Theory Lisp, with the standard environment, and with limits checked. */
    public ScriptCompiler() {
        this(Language.THEORY_LISP, Environment.standard(), List.of(), true);
    }

    private ScriptCompiler(Language language, Environment environment, List<Path> includePath, boolean limits) {
        this.language = language;
        this.environment = environment;
        this.includePath = includePath;
        this.limits = limits;
    }

    /** A text in LISP 1.5 is read as a file of its name would be. */
    public ScriptCompiler withLanguage(Language other) {
        return new ScriptCompiler(other, environment, includePath, limits);
    }

    /** For macros, and for the program unless it is started in another. Macros have no actions. */
    public ScriptCompiler withEnvironment(Environment other) {
        return new ScriptCompiler(language, other, includePath, limits);
    }

    /** Where to look for included files, if the environment allows files. */
    public ScriptCompiler withIncludePath(List<Path> folders) {
        return new ScriptCompiler(language, environment, List.copyOf(folders), limits);
    }

    /** Leaves the checks for limits and interrupts out of the program, which makes it faster. Macros keep theirs. */
    public ScriptCompiler withoutLimits() {
        return new ScriptCompiler(language, environment, includePath, false);
    }

    /** {@code name} is what messages call the text. */
    public CompiledProgram compile(String name, String text) {
        Host host = Bridge.compileTimeHost(environment);
        CompilerThread<Product> thread = CompilerThread.run(() -> {
            try {
                Sources sources = new Sources(List.of(), SourceReader.of(name, text), includePath);
                SourceProgram program = language.internal()
                        .frontEnd()
                        .read(sources, new Pipeline(Target.PROGRAM.withLimits(true)), host, false);
                return new Product(
                        Embeddable.compile(program, "Script", new Pipeline(Target.EMBEDDED.withLimits(limits)))
                                .classes(),
                        language == Language.THEORY_LISP
                                ? new StoredSource(name, text, StoredSource.expansionOf(program), limits)
                                : null);
            } finally {
                host.output().flush();
            }
        });
        Product made = thread.result();
        return new CompiledProgram(
                Diagnostic.of(name, thread),
                made == null ? null : new MemoryLoader(made.classes()),
                made == null ? null : made.source(),
                environment);
    }
}
