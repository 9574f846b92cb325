package org.theorylisp.compiler.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.machine.importer.ChainReader;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.markov.ChainSolver;
import org.theorylisp.compiler.machine.markov.MarkovChain;
import org.theorylisp.compiler.machine.markov.SolutionFormat;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc analyze}. */
@Command(
        name = "analyze",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Solve a Markov chain: its endings, expected steps and long-run distribution.",
        sortOptions = false,
        footer = {"", "Example:", "  tlc analyze gamblers-ruin.tl --format tsv"})
final class AnalyzeCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            paramLabel = "FILE",
            description = "A .tl file that defines a machine with no tapes and constant weights.")
    private String argument = "";

    @Option(names = "--machine", paramLabel = "NAME", description = "The chain to solve, if there are several.")
    private @Nullable String machine;

    @Option(names = "--format", converter = FormatName.class, paramLabel = "NAME", description = "text, tsv or json.")
    private SolutionFormat format = SolutionFormat.TEXT;

    @Option(names = "--exact", description = "Give fractions, however long it takes, and even if weights are reals.")
    private boolean exact;

    @Option(names = "--decimal", description = "Give decimals, even if the weights are exact.")
    private boolean decimal;

    @Mixin
    private IncludeOption includes = new IncludeOption();

    static final class FormatName extends Choice<SolutionFormat> {
        FormatName() {
            super(SolutionFormat.values());
        }
    }

    AnalyzeCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        if (exact && decimal) {
            return Job.refuse(host, "give --exact or --decimal, not both\n  hint: see `tlc analyze --help`");
        }
        return new MachineJob(host) {
            @Override
            int perform() {
                MachineSource source = read(argument, "analyze");
                List<Node> forms = source.machine() == null ? includes.sandbox().syntax(source) : List.of();
                MarkovChain chain = ChainReader.read(argument, forms, machine);
                ChainSolver.Precision precision = exact
                        ? ChainSolver.Precision.EXACT
                        : decimal ? ChainSolver.Precision.DECIMAL : ChainSolver.Precision.FITTING;
                ChainSolver.Solution solution = ChainSolver.solve(chain, precision);
                if (chain.exact() && !decimal && !solution.isExact()) {
                    warn(CourseworkProblems.DECIMALS_INSTEAD.report());
                }
                host.output().write(format.text(chain, solution));
                return DONE;
            }
        }.runToEnd();
    }
}
