package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.compiler.cli.repl.Repl;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tlc repl}. */
@Command(
        name = "repl",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Run files, if any, and then whatever is typed.",
        footer = {"", "Examples:", "  tlc repl dfa.tl", "  tlc repl --lang actinide"})
final class ReplCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "0..*", paramLabel = "FILE", description = "Files to run first.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private CodeOptions code = new CodeOptions();

    ReplCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return Repl.run(source.settings(files, code), source.adjust(host));
    }
}
