package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc mexpr-env}. */
@Command(
        name = "mexpr-env",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Print a LISP 1.5 program's functions as an association list.",
        footer = {"", "Example: tlc mexpr-env -e universal.mx > star.lisp"})
final class MexprEnvCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's files.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "-e", description = "Print a definition of EVAL*, which calls EVAL with that list.")
    private boolean asEvaluator;

    @Option(names = "-I", paramLabel = "DIR", description = "Also look here for loaded files. May be repeated.")
    private List<Path> includePath = new ArrayList<>();

    MexprEnvCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        Settings settings = new Settings(files, SourceLanguage.LISP_1_5, includePath, Report.NOTHING, true);
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                host.output().write(Lisp15Environment.of(settings, host, asEvaluator) + "\n");
                return DONE;
            }
        }.runToEnd();
    }
}
