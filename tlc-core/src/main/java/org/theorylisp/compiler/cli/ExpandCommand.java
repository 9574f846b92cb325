package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tlc expand}. */
@Command(
        name = "expand",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Print a program with its macros expanded.",
        footer = {"", "Example: tlc expand macros.tl"})
final class ExpandCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SourceOptions source = new SourceOptions();

    ExpandCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return new Job(
                source.settings(files, new CodeOptions()), source.adjust(host).withOutputAsErrors(Long.MAX_VALUE)) {
            @Override
            int perform(Compilation compilation) {
                for (String line : compilation.expand()) {
                    host.output().write(line + "\n");
                }
                host.output().flush();
                return DONE;
            }
        }.runToEnd();
    }
}
