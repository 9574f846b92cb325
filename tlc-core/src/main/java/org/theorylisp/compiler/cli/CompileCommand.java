package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.GuardedWork;
import org.theorylisp.compiler.driver.Packaging;
import org.theorylisp.compiler.driver.Pass;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.link.JavaNames;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.runtime.host.Exit;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
            "  tlc compile words.tl --class com.acme.Words -o words.jar",
            "  tlc compile dfa.tl --explain",
            "  tlc compile dfa.tl --dump simplify"
        })
final class CompileCommand implements Callable<Integer> {
    private final Host host;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "The program's files, which run in this order.")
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

    @Option(
            names = "--dump",
            paramLabel = "PASS",
            description =
                    "Print the IR after this pass, so that -o and -d are optional. `--dump list` names the passes.")
    private @Nullable String dump;

    @Option(
            names = "--explain",
            description = "Say where the program is slower than it might be, and why; -o and -d are then optional.")
    private boolean explain;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private CodeOptions code = new CodeOptions();

    CompileCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        if ("list".equals(dump)) {
            return listPasses();
        }
        if (files.isEmpty()) {
            throw new ParameterException(
                    Objects.requireNonNull(spec).commandLine(), "Missing required parameter: 'FILE'");
        }
        if (explain && !source.settings(files, code).optimize()) {
            return Job.refuse(host, "--explain is about optimised code, and does not go with -O0");
        }
        Map<String, Pass> passes = new LinkedHashMap<>();
        for (Pass pass : Pass.values()) {
            passes.put(pass.label(), pass);
        }
        Pass wanted = passes.get(dump);
        if (dump != null && wanted == null) {
            String hint =
                    Objects.requireNonNullElse(NearName.hint(dump, passes.keySet()), "`--dump list` names the passes");
            return Job.refuse(host, "there is no pass `" + dump + "`\n  hint: " + hint);
        }
        return compile(wanted == null ? null : new Pipeline.Dump(wanted, host.output()));
    }

    private int listPasses() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        for (Pass pass : Pass.values()) {
            out.printf("%-20s %s\n", pass.label(), pass.summary());
        }
        out.flush();
        return GuardedWork.DONE;
    }

    private int compile(Pipeline.@Nullable Dump wanted) {
        Path target = jar != null ? jar : folder;
        if ((target == null && wanted == null && !explain) || (jar != null && folder != null)) {
            return Job.refuse(host, "give either -o JAR or -d DIR\n  hint: see `tlc compile --help`");
        }
        if (jar != null && Files.isDirectory(jar)) {
            return Job.refuse(host, "cannot write " + jar + ": it names a folder");
        }
        if (!OutputName.accepts(jar, "a jar", List.of("jar"), host)) {
            return GuardedWork.BAD_USAGE;
        }
        if (className != null && !JavaNames.isClassName(className)) {
            return Job.refuse(host, "`" + className + "` cannot be the name of a class");
        }
        return new Job(source.settings(files, code), source.adjust(host)) {
            @Override
            int perform(Compilation compilation) {
                try {
                    Packaging packaging = new Packaging(className, target != null && !withoutRuntime, limits);
                    if (explain) {
                        host.output().write(compilation.explain(packaging));
                    }
                    if (target == null && wanted == null) {
                        return DONE;
                    }
                    Compilation.Product product = compilation.compile(packaging, wanted);
                    if (jar != null) {
                        product.writeJar(jar);
                    } else if (folder != null) {
                        product.writeFolder(folder);
                    }
                    return DONE;
                } catch (Exit exit) {
                    host.printError("tlc: error: code that ran at compile time called `exit`, so "
                            + (target == null ? "the IR" : target) + " was not written\n");
                    return exit.status() == DONE ? BAD_PROGRAM : exit.status();
                } catch (IOException e) {
                    return refuse(host, "cannot write " + target + ": " + e.getMessage());
                }
            }
        }.runToEnd();
    }
}
