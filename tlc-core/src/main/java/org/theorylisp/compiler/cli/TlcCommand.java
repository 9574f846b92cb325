package org.theorylisp.compiler.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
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
            "  tlc mark --against key.jff class Mark a folder of answers",
            "  tlc                              Open the REPL",
            "",
            "Exit status: 0 done, 1 run-time error, 2 wrong usage or unreadable file,",
            "4 compile-time error."
        })
final class TlcCommand implements Callable<Integer> {
    /** In the order in which the help lists them. */
    private static final List<String> COMMANDS = List.of(
            "run",
            "repl",
            "compile",
            "expand",
            "check",
            "simulate",
            "diagram",
            "import",
            "compare",
            "mark",
            "convert",
            "analyze",
            "test",
            "mexpr-env",
            "help");

    private final Host host;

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
        if (all.length == 3 && all[0].equals("compare") && !all[1].startsWith("-") && !all[2].startsWith("-")) {
            // Picocli takes as long to start as this does for thousands of states.
            return new CompareJob(processHost, words.subList(1, 3)).runToEnd();
        }
        int end = words.contains("--") ? words.indexOf("--") : all.length;
        Host host = processHost.withArguments(words.subList(Math.min(end + 1, all.length), all.length));
        StringWriter help = new StringWriter();
        CommandLine line = withCommands(new CommandLine(new TlcCommand(host)), host, words.subList(0, end))
                .setExpandAtFiles(false)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(help))
                .setExecutionStrategy(TlcCommand::start)
                .setExecutionExceptionHandler((bug, command, parsed) -> {
                    host.reportInternalError(bug, null);
                    return Runner.FAILED;
                })
                .setParameterExceptionHandler((error, given) -> refuse(host, error, given));
        int status = line.execute(Arrays.copyOf(all, end));
        return help.toString().isEmpty() ? status : Math.max(status, Job.print(host, help.toString()));
    }

    /** Picocli takes some milliseconds to read each command's options, so it gets only those that the words may mean. */
    private static CommandLine withCommands(CommandLine line, Host host, List<String> words) {
        boolean mayList = words.contains("help");
        for (String word : words) {
            mayList |= word.startsWith("--") ? word.startsWith("--help") : word.startsWith("-") && word.contains("h");
        }
        for (String name : COMMANDS) {
            if (mayList || words.contains(name)) {
                line.addSubcommand(command(name, host));
            }
        }
        return line;
    }

    private static Object command(String name, Host host) {
        return switch (name) {
            case "run" -> new RunCommand(host);
            case "repl" -> new ReplCommand(host);
            case "compile" -> new CompileCommand(host);
            case "expand" -> new ExpandCommand(host);
            case "check" -> new CheckCommand(host);
            case "simulate" -> new SimulateCommand(host);
            case "diagram" -> new DiagramCommand(host);
            case "import" -> new ImportCommand(host);
            case "compare" -> new CompareCommand(host);
            case "mark" -> new MarkCommand(host);
            case "convert" -> new ConvertCommand(host);
            case "analyze" -> new AnalyzeCommand(host);
            case "test" -> new TestCommand(host);
            case "mexpr-env" -> new MexprEnvCommand(host);
            case "help" -> new CommandLine.HelpCommand();
            default -> throw new IllegalArgumentException(name);
        };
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
        String near = given.length == 0 || error.getCommandLine().getParent() != null
                ? null
                : NearName.hint(given[0], COMMANDS);
        String command = error.getCommandLine().getCommandSpec().qualifiedName();
        return Job.refuse(
                host, error.getMessage() + "\n  hint: " + (near != null ? near : "see `" + command + " --help`"));
    }

    @Override
    public Integer call() {
        if (file == null && exits) {
            return Job.refuse(host, "-x needs a file to run\n  hint: see `tlc --help`");
        }
        String near = file == null || Files.exists(file) ? null : NearName.hint(file.toString(), COMMANDS);
        if (near != null) {
            return Job.refuse(host, "`" + file + "` is neither a command nor a file\n  hint: " + near);
        }
        Settings settings = source.settings(file == null ? List.of() : List.of(file), code);
        return exits ? Job.runProgram(settings, source.adjust(host)) : Repl.run(settings, source.adjust(host));
    }
}
