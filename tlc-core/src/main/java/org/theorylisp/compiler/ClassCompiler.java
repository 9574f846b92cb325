package org.theorylisp.compiler;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Embeddable;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.link.FacadeSource;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;

/** Compiles a file to a class for Java applications, as a build tool needs it. It is thread-safe. */
public final class ClassCompiler {
    /** What can be asked of a compilation. */
    public enum Option {
        /** The code checks step limits, time limits and interrupts. */
        LIMITS,

        /**
         * The Java source names the compiled classes, so that a tool that drops unused classes keeps them. They then have
         * to be on the class path when that source is compiled.
         */
        REFER_TO_CLASSES
    }

    /**
     * What a {@link #check} found, by file and then in the order of the text.
     *
     * @param errors what would stop a compilation
     * @param warnings likely mistakes
     * @param sources the absolute paths of the files that were read
     */
    public record Findings(List<Diagnostic> errors, List<Diagnostic> warnings, Set<Path> sources) {}

    private ClassCompiler() {}

    /** {@code com/acme/price-list.tl} gives {@code com.acme.PriceList}. The result is always a valid name. */
    public static String classNameFor(Path relativeSource) {
        return JavaNames.className(relativeSource);
    }

    /** {@return whether a generated class can have this qualified name} */
    public static boolean isClassName(String name) {
        return JavaNames.isClassName(name);
    }

    /**
     * {@return whether the extension is that of JFLAP's or turingmachine.io's machines} Where Theory Lisp is expected,
     * such a file is imported. YAML needs the optional dependency {@code org.snakeyaml:snakeyaml-engine}.
     */
    public static boolean isMachineFile(Path source) {
        return BuildInput.isMachine(source);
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
     * As the first {@code compile}, in a way that does not depend on the current folder.
     *
     * @param home takes the current folder's place: files are looked for there, and classes name them from there
     */
    public static CompiledClass compile(
            Path source, Language language, String className, Path home, List<Path> includePath, boolean limits) {
        return compile(source, language, className, home, includePath, limits ? Set.of(Option.LIMITS) : Set.of());
    }

    /** As the last {@code compile}, with any options. */
    public static CompiledClass compile(
            Path source, Language language, String className, Path home, List<Path> includePath, Set<Option> options) {
        BuildInput input = new BuildInput(source, language, home, includePath);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        Host host = BuildInput.host(printed);
        CompilerThread<Product> thread = CompilerThread.run(() -> make(input, className, options, host));
        host.output().flush();
        String output = printed.toString(StandardCharsets.UTF_8);
        Product product = thread.result();
        if (product == null) {
            List<Diagnostic> errors = thread.fault() instanceof CompileError first
                    ? input.errorsStartingWith(Diagnostic.of(first))
                    : Diagnostic.of(input.name(), thread);
            return new CompiledClass(errors, "", Map.of(), Set.of(source.toAbsolutePath()), false, output);
        }
        Embeddable made = product.code();
        Map<String, byte[]> files = new TreeMap<>();
        made.classes().classes().forEach((name, bytes) -> files.put(name + ".class", bytes));
        Set<Path> sources = new TreeSet<>(made.program().sources());
        sources.add(SourceReader.canonical(source));
        return new CompiledClass(
                List.of(), product.javaSource(), files, sources, made.program().needsCompiler(), output);
    }

    /**
     * Finds errors and likely mistakes as {@code tlc check} does, by running only compile-time code. That has the
     * permissions of a compilation, and what it prints is dropped.
     */
    public static Findings check(Path source, Language language, Path home, List<Path> includePath) {
        return new BuildInput(source, language, home, includePath).check();
    }

    private record Product(Embeddable code, String javaSource) {}

    private static Product make(BuildInput input, String className, Set<Option> options, Host host) {
        if (!isClassName(className)) {
            throw new UnreadableFile(Errors.BAD_CLASS_NAME.message(input.file(), className));
        }
        boolean limits = options.contains(Option.LIMITS);
        BuildInput.Read read = input.read(new Pipeline(Target.PROGRAM.withLimits(limits)), host);
        Embeddable code =
                Embeddable.compile(read.program(), className, new Pipeline(Target.EMBEDDED.withLimits(limits)));
        return new Product(
                code,
                FacadeSource.of(
                        code.facade(className, input.file()),
                        options.contains(Option.REFER_TO_CLASSES),
                        read.twoWayTapes()));
    }
}
