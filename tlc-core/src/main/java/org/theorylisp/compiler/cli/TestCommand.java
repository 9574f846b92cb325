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

/** {@code tlc test}. */
@Command(
        name = "test",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Run the tests in a Theory Lisp or Muon program.",
        footer = {"", "The exit status is 1 if any test fails.", "", "Example: tlc test vending.mu"})
final class TestCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "-I",
            paramLabel = "DIR",
            description = "Also look here for included files and modules. May be repeated.")
    private List<Path> includePath = new ArrayList<>();

    @Option(names = "-O0", description = "Turn the optimisations off. Results stay the same.")
    private boolean plain;

    TestCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        SourceLanguage chosen = SourceLanguage.MUON;
        for (Path file : files) {
            SourceLanguage language = SourceLanguage.ofFileName(file.toString());
            if (language != null && language != SourceLanguage.MUON && language != SourceLanguage.THEORY_LISP) {
                return Job.refuse(
                        host, "only Theory Lisp (.tl) and Muon programs (.mu) have tests, and " + file + " is neither");
            }
            chosen = language == SourceLanguage.THEORY_LISP ? null : chosen;
        }
        Settings settings = new Settings(files, chosen, includePath, Report.NOTHING, !plain);
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                boolean passed = settings.language() == SourceLanguage.MUON
                        ? MuonTests.run(settings, host)
                        : TheoryTests.run(settings, host, compilation.instance());
                return passed ? DONE : FAILED;
            }
        }.runToEnd();
    }
}
