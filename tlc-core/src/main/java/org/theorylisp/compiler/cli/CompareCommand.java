package org.theorylisp.compiler.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc compare}. */
@Command(
        name = "compare",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Say whether two machines are equal, and if not, on which word.",
        sortOptions = false,
        footer = {
            "",
            "It prints `equal`; or `agree` and the length of the longest word tried; or,",
            "with status 1, `differ`, the shortest word and each machine's verdict.",
            "",
            "Examples:",
            "  tlc compare answer.jff key.tl",
            "  tlc compare pda.jff grammar.jff --up-to 12"
        })
final class CompareCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(index = "0", paramLabel = "A", description = SimulateCommand.SOURCE)
    private String first = "";

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private String second = "";

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            description = "The machine to take, if a file has several. Give it twice for one of A and one of B.")
    private List<String> machines = new ArrayList<>();

    @Mixin
    private CriteriaOptions options = new CriteriaOptions();

    @Mixin
    private IncludeOption includes = new IncludeOption();

    CompareCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        return new CompareJob(host, List.of(first, second), machines, options.criteria(), includes.sandbox())
                .runToEnd();
    }
}
