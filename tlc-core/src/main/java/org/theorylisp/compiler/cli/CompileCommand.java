package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.Compilation;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.Packaging;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc compile}. */
@Command(
        name = "compile",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Compile a program to a runnable jar, or to classes.",
        footer = {
            "",
            "Examples:",
            "  tlc compile dfa.tl -o dfa.jar && java -jar dfa.jar",
            "  tlc compile dfa.tl -d classes && java -cp classes Dfa",
            "  tlc compile words.tl --class com.acme.Words -o words.jar"
        })
final class CompileCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's files, which run in this order.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "-o", paramLabel = "JAR", description = "Write a jar that needs nothing else to run.")
    private @Nullable Path jar;

    @Option(names = "-d", paramLabel = "DIR", description = "Write the jar's contents to this folder instead.")
    private @Nullable Path folder;

    @Option(
            names = "--class",
            paramLabel = "NAME",
            description = "Make a class for Java to use, such as com.acme.Words, and not a program to run.")
    private @Nullable String className;

    @Option(
            names = "--no-runtime",
            description = "Leave out the runtime, so that tlc-runtime has to be on the class path.")
    private boolean withoutRuntime;

    @Option(
            names = "--limits",
            description = "Compile in the checks that step limits, time limits and interrupts need.")
    private boolean limits;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private CodeOptions code = new CodeOptions();

    CompileCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        Path target = jar != null ? jar : folder;
        if (target == null || (jar != null && folder != null)) {
            return Job.refuse(host, "give either -o JAR or -d DIR\n  hint: see `tlc compile --help`");
        }
        if (jar != null && (Files.isDirectory(jar) || Language.ofFileName(jar.toString()) != null)) {
            return Job.refuse(
                    host,
                    "cannot write " + jar + ": it names a " + (Files.isDirectory(jar) ? "folder" : "source file"));
        }
        if (className != null && !ClassCompiler.isClassName(className)) {
            return Job.refuse(host, "`" + className + "` cannot be the name of a class");
        }
        return new Job(source.settings(files, code), source.adjust(host)) {
            @Override
            int perform(Compilation compilation) {
                try {
                    compilation.write(new Packaging(className, !withoutRuntime, limits), target, jar != null);
                    return DONE;
                } catch (Exit exit) {
                    host.complain("tlc: error: code that ran at compile time called `exit`, so " + target
                            + " was not written\n");
                    return exit.status() == DONE ? BAD_PROGRAM : exit.status();
                } catch (IOException e) {
                    return refuse(host, "cannot write " + target + ": " + e.getMessage());
                }
            }
        }.runToEnd();
    }
}
