package org.theorylisp.compiler.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.cli.repl.Repl;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.source.NearName;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Runner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command itself, which also takes the original interpreter's {@code FILE -x}. */
@Command(
        name = "tlc",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        customSynopsis = {"tlc COMMAND [OPTION...] FILE...", "       tlc [FILE [-x]] [-q] [-v]"},
        description = "Compiles Theory Lisp, Actinide, LISP 1.5 and Muon expr to JVM bytecode.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tlc run dfa.tl                   Compile and run, printing top-level values",
            "  tlc run -q sort.tl -- 3 1 2      Run quietly, with arguments",
            "  tlc compile dfa.tl -o dfa.jar    Make a jar for java -jar",
            "  tlc expand macros.tl             Show the program after macros",
            "  tlc simulate dfa.jff abb ab      Run a machine on words",
            "  tlc                              Open the REPL",
            "",
            "Exit status: 0 done, 1 run-time error, 2 wrong usage or unreadable file,",
            "4 compile-time error."
        })
final class TlcCommand implements Callable<Integer> {
    private final Host host;
    private final List<String> commands = new ArrayList<>();

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A program to run before the REPL opens.")
    private @Nullable Path file;

    @Option(names = "-x", description = "Run FILE and exit, with no REPL.")
    private boolean exits;

    @Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "If tlc fails inside, show its Java stack trace.")
    void debug(boolean wanted) {
        if (wanted) {
            System.setProperty(Host.DEBUG, "");
        }
    }

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private CodeOptions code = new CodeOptions();

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "tlc " + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }

    private TlcCommand(Host host) {
        this.host = host;
    }

    static int execute(Host processHost, String[] all) {
        List<String> words = Arrays.asList(all);
        int end = words.contains("--") ? words.indexOf("--") : all.length;
        Host host = processHost.withArguments(words.subList(Math.min(end + 1, all.length), all.length));
        StringWriter help = new StringWriter();
        TlcCommand bare = new TlcCommand(host);
        CommandLine line = new CommandLine(bare)
                .addSubcommand(new RunCommand(host))
                .addSubcommand(new ReplCommand(host))
                .addSubcommand(new CompileCommand(host))
                .addSubcommand(new ExpandCommand(host))
                .addSubcommand(new CheckCommand(host))
                .addSubcommand(new SimulateCommand(host))
                .addSubcommand(new DiagramCommand(host))
                .addSubcommand(new ImportCommand(host))
                .addSubcommand(new TestCommand(host))
                .addSubcommand(new MexprEnvCommand(host))
                .addSubcommand(new CommandLine.HelpCommand())
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(help))
                .setExecutionStrategy(TlcCommand::start)
                .setExecutionExceptionHandler((bug, command, parsed) -> {
                    host.reportInternalError(bug, null);
                    return Runner.FAILED;
                })
                .setParameterExceptionHandler((error, given) -> refuse(host, error, given));
        bare.commands.addAll(line.getSubcommands().keySet());
        int status = line.execute(Arrays.copyOf(all, end));
        return help.toString().isEmpty() ? status : Math.max(status, Job.print(host, help.toString()));
    }

    /** What comes before a command would be taken as this one's own options, and have no effect. */
    private static int start(CommandLine.ParseResult parsed) {
        boolean ownOptions = parsed.matchedArgs().size() > (parsed.hasMatchedOption("--debug") ? 1 : 0);
        if (parsed.hasSubcommand() && ownOptions && !parsed.isUsageHelpRequested()) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(), "the command has to come first, before options and files");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int refuse(Host host, ParameterException error, String[] given) {
        String near = given.length == 0
                ? null
                : NearName.hint(
                        given[0], error.getCommandLine().getSubcommands().keySet());
        String command = error.getCommandLine().getCommandSpec().qualifiedName();
        return Job.refuse(
                host, error.getMessage() + "\n  hint: " + (near != null ? near : "see `" + command + " --help`"));
    }

    @Override
    public Integer call() {
        if (file == null && exits) {
            return Job.refuse(host, "-x needs a file to run\n  hint: see `tlc --help`");
        }
        String near = file == null || Files.exists(file) ? null : NearName.hint(file.toString(), commands);
        if (near != null) {
            return Job.refuse(host, "`" + file + "` is neither a command nor a file\n  hint: " + near);
        }
        Settings settings = source.settings(file == null ? List.of() : List.of(file), code);
        return exits ? Job.runProgram(settings, source.adjust(host)) : Repl.run(settings, source.adjust(host));
    }
}
