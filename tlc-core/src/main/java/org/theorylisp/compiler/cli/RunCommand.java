package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tlc run}. */
@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Compile a program and run it.",
        footer = {
            "",
            "What follows `--` is the program's (command-line).",
            "",
            "Example: tlc run -q --seed 7 weather.tl -- 1000"
        })
final class RunCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The program's files, which run in this order.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private CodeOptions code = new CodeOptions();

    RunCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return Job.runProgram(source.settings(files, code), source.adjust(host));
    }
}
