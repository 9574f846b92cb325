package org.theorylisp.compiler;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Embeddable;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.link.FacadeSource;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.Host;

/** Compiles a file to a class for Java applications, as a build tool needs it. It is thread-safe. */
public final class ClassCompiler {
    private ClassCompiler() {}

    /** {@code com/acme/price-list.tl} gives {@code com.acme.PriceList}. The result is always a valid name. */
    public static String classNameFor(Path relativeSource) {
        return JavaNames.className(relativeSource);
    }

    public static boolean isClassName(String name) {
        return JavaNames.isClassName(name);
    }

    /**
     * The extension chooses the language. Macros may read files, but have no input and cannot use {@code system}.
     *
     * @param limits whether the code is to check step limits, time limits and interrupts
     */
    public static CompiledClass compile(Path source, String className, List<Path> includePath, boolean limits) {
        Language language = Objects.requireNonNullElse(Language.ofFileName(source.toString()), Language.THEORY_LISP);
        return compile(source, language, className, Path.of(""), includePath, limits);
    }

    /**
     * As the other {@code compile}, in a way that does not depend on the current folder.
     *
     * @param home takes the current folder's place: files are looked for there, and classes name them from there
     */
    public static CompiledClass compile(
            Path source, Language language, String className, Path home, List<Path> includePath, boolean limits) {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Host host = Bridge.compileTimeHost(
                Environment.standard().allowingFiles().withOutput(printed).withErrorOutput(printed));
        CompilerThread<Embeddable> thread = CompilerThread.run(() -> {
            if (!isClassName(className)) {
                throw new UnreadableFile(Errors.BAD_CLASS_NAME.message(source, className));
            }
            Sources sources = new Sources(List.of(source), null, includePath, home, home);
            SourceProgram program = language.internal()
                    .frontEnd()
                    .read(sources, new Pipeline(Target.PROGRAM.withLimits(limits)), host, false);
            return Embeddable.compile(program, className, new Pipeline(Target.EMBEDDED.withLimits(limits)));
        });
        host.output().flush();
        String output = printed.toString(StandardCharsets.UTF_8);
        Embeddable made = thread.result();
        if (made == null) {
            return new CompiledClass(
                    Diagnostic.of(source.toAbsolutePath().normalize().toString(), thread),
                    "",
                    Map.of(),
                    Set.of(source.toAbsolutePath()),
                    false,
                    output);
        }
        Map<String, byte[]> files = new TreeMap<>();
        made.classes().classes().forEach((name, bytes) -> files.put(name + ".class", bytes));
        return new CompiledClass(
                List.of(),
                FacadeSource.of(made.facade(className, source)),
                files,
                made.program().sources(),
                made.program().needsCompiler(),
                output);
    }
}
