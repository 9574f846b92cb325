package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.machine.algorithms.MachineChecks;
import org.theorylisp.compiler.machine.algorithms.search.Search;
import org.theorylisp.compiler.machine.decide.StopCondition;
import org.theorylisp.compiler.machine.diagram.Format;
import org.theorylisp.compiler.machine.diagram.RunPage;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.RecordedRun;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.simulate.CountedProgram;
import org.theorylisp.compiler.machine.simulate.MachineList;
import org.theorylisp.compiler.machine.simulate.Outcome;
import org.theorylisp.compiler.machine.simulate.Progress;
import org.theorylisp.compiler.machine.simulate.Recorder;
import org.theorylisp.compiler.machine.simulate.Searcher;
import org.theorylisp.compiler.machine.simulate.Show;
import org.theorylisp.compiler.machine.simulate.Simulator;
import org.theorylisp.compiler.machine.simulate.SpaceTime;
import org.theorylisp.compiler.machine.simulate.Watcher;
import org.theorylisp.compiler.machine.simulate.WordList;
import org.theorylisp.compiler.machine.simulate.WordWarnings;
import org.theorylisp.compiler.output.OutputFile;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tlc simulate}. */
@Command(
        name = "simulate",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Run a machine on words, and count its steps.",
        customSynopsis = {"tlc simulate [OPTION...] SOURCE [WORD...]", "       tlc simulate [OPTION...] --machines FILE"
        },
        sortOptions = false,
        footer = {
            "",
            "Each word gets a line: verdict, steps, word and output, with tabs between.",
            "Verdicts: accept, reject, halt, stuck, limit, and loops if that is proved.",
            "Words that start with - go after `--`.",
            "",
            "Examples:",
            "  tlc simulate dfa.tl 1001 10",
            "  tlc simulate homework.jff --words tests.txt --max-steps 100000",
            "  tlc simulate 1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA --picture run.png",
            "  tlc simulate palindromes.jff abba --html run.html",
            "  tlc simulate --machines list.txt --decide --max-steps 10000"
        })
final class SimulateCommand implements Callable<Integer> {
    /** What a command's help says of its machine. */
    static final String SOURCE =
            "A .tl file, a JFLAP file, a turingmachine.io YAML file, a Morphett file or a bbchallenge string.";

    private static final Duration PROGRESS_INTERVAL = Duration.ofMillis(400);

    private final Host host;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(index = "0", arity = "0..1", paramLabel = "SOURCE", description = SOURCE)
    private @Nullable String sourceName;

    @Parameters(
            index = "1..*",
            paramLabel = "WORD",
            description = "With none, the empty word, or the input that a YAML or Morphett file gives.")
    private List<String> given = new ArrayList<>();

    @Option(names = "--machine", paramLabel = "NAME", description = "The machine to run, if there are several.")
    private @Nullable String machine;

    @Option(
            names = "--words",
            paramLabel = "FILE",
            description = "Take a word from each line of this file, or for - of the standard input.")
    private @Nullable Path wordFile;

    @Option(
            names = "--machines",
            paramLabel = "FILE",
            description = "Run the bbchallenge string on each line of this file, or for - of the standard input.")
    private @Nullable Path machineFile;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            converter = StepCount.class,
            description = "Give each word at most this many steps, such as 5000 or 1e100.")
    private @Nullable BigInteger maxSteps;

    @Option(names = "--decide", description = "Look for a proof that a run never ends, in spite of --max-steps.")
    private boolean decide;

    @Option(names = "--plain", description = "Take plain steps only, however long the run is.")
    private boolean plain;

    @Option(names = "--trace", description = "Print the state, the tapes and the heads at each step.")
    private boolean trace;

    @Option(names = "--picture", paramLabel = "PNG", description = "Draw the space-time diagram of one word's run.")
    private @Nullable Path picture;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Write a page that plays one word's run on the machine's diagram.")
    private @Nullable Path page;

    @Option(
            names = "--show",
            paramLabel = "WHAT",
            converter = ShowName.class,
            description = "The output: printed, tape, head (up to a blank), count (of non-blanks) or nothing.")
    private @Nullable Show show;

    @Option(names = "--two-way", description = "Give a Theory Lisp machine tapes that have no left end.")
    private boolean twoWay;

    @Option(
            names = "--leading-blank",
            negatable = true,
            description = "Start on a blank before the word, as make-tape does. Otherwise a machine does if its"
                    + " start state has a base machine.")
    private @Nullable Boolean leadingBlank;

    @Option(
            names = "--digits",
            paramLabel = "TYPE",
            converter = DigitsName.class,
            description = "Give a word's digits as integers or as strings. Otherwise the machine's code tells.")
    private Machine.@Nullable Digits digits;

    @Option(
            names = "--sandbox",
            description =
                    "For other people's files: no `system`, no `load`, and a limit on the steps of the top level.")
    private boolean sandbox;

    @Mixin
    private AcceptOption accept = new AcceptOption();

    @Mixin
    private SourceOptions source = new SourceOptions();

    /** Takes a whole number, also with separators or an exponent. */
    static final class StepCount implements CommandLine.ITypeConverter<BigInteger> {
        private static final int MOST_DIGITS = 1_000_000;

        @Override
        public BigInteger convert(String text) {
            try {
                BigDecimal count =
                        new BigDecimal(text.replaceAll("[,_](?=\\d{3})", "").replaceFirst("^10\\^", "1e"));
                long digits = (long) count.precision() - count.scale();
                if (count.signum() == 0 || (count.signum() > 0 && digits > 0 && digits <= MOST_DIGITS + 1)) {
                    return count.signum() == 0 ? BigInteger.ZERO : count.toBigIntegerExact();
                }
            } catch (NumberFormatException | ArithmeticException reportedBelow) {
                // It is no more a count than a negative number is.
            }
            throw new CommandLine.TypeConversionException(
                    "`" + text + "` is not a whole number from 0 to 1e" + MOST_DIGITS);
        }
    }

    /** Takes the name in any case. */
    static final class ShowName implements CommandLine.ITypeConverter<Show> {
        @Override
        public Show convert(String name) {
            for (Show known : Show.values()) {
                if (known.name().equalsIgnoreCase(name)) {
                    return known;
                }
            }
            throw new CommandLine.TypeConversionException(
                    "`" + name + "` is not printed, tape, head, count or nothing");
        }
    }

    /** Takes the name in any case. */
    static final class DigitsName implements CommandLine.ITypeConverter<Machine.Digits> {
        @Override
        public Machine.Digits convert(String name) {
            for (Machine.Digits known : Machine.Digits.values()) {
                if (known.name().equalsIgnoreCase(name)) {
                    return known;
                }
            }
            throw new CommandLine.TypeConversionException("`" + name + "` is not integers or strings");
        }
    }

    SimulateCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        Settings settings = source.settings(List.of(), new CodeOptions());
        if (machineFile != null) {
            return simulateList(settings, machineFile);
        }
        String argument = sourceName;
        if (argument == null) {
            throw new ParameterException(spec.commandLine(), "Missing required parameter: 'SOURCE'");
        }
        SourceLanguage language = settings.chosen() != null ? settings.chosen() : SourceLanguage.ofFileName(argument);
        if (language != null && language != SourceLanguage.THEORY_LISP) {
            return Job.refuse(host, MachineProblems.WRONG_LANGUAGE.report("simulate"));
        }
        if (picture != null && !picture.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            return Job.refuse(host, MachineProblems.PICTURE_NAME.report(picture));
        }
        if (page != null && !page.toString().matches("(?is).*\\.html?")) {
            return Job.refuse(host, MachineProblems.PAGE_NAME.report(page));
        }
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                try {
                    simulate(argument, settings, compilation);
                    return DONE;
                } catch (Refusal missing) {
                    return refuse(host, String.valueOf(missing.getMessage()));
                }
            }
        }.runToEnd();
    }

    private int simulateList(Settings settings, Path file) {
        if (sourceName != null || !host.arguments().isEmpty()) {
            throw new ParameterException(spec.commandLine(), "--machines takes the place of a SOURCE and its words");
        }
        for (String option : List.of("--machine", "--words", "--trace", "--picture", "--html", "--plain")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new ParameterException(spec.commandLine(), option + " is for one machine, not for --machines");
            }
        }
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                Progress progress = Progress.hasTerminal() ? new Progress(host, PROGRESS_INTERVAL) : null;
                new MachineList(host, new StopCondition(maxSteps, decide), show, progress).run(file);
                return DONE;
            }
        }.runToEnd();
    }

    private void simulate(String argument, Settings settings, Compilation compilation) {
        if (picture != null) {
            Format.requireImaging();
        }
        MachineSource read = Importer.read(argument).acceptingBy(accept.acceptance());
        host.printError(read.warningReport());
        List<String> words = new ArrayList<>(given);
        words.addAll(host.arguments());
        host.printError(WordWarnings.ofArguments(words));
        if (wordFile != null) {
            words.addAll(WordList.read(wordFile, host));
        }
        if (words.isEmpty() && wordFile == null && read.machine() != null) {
            words.add(read.machine().convention().input());
        }
        List<Path> sources = new ArrayList<>(
                Stream.of(read.file(), wordFile).filter(Objects::nonNull).toList());
        if (read.machine() != null && Search.suits(read.machine())) {
            search(read.imported(machine), words, sources);
        } else {
            run(
                    read,
                    CountedProgram.load(
                            read,
                            machine,
                            settings.includePath(),
                            compilation.instance(),
                            source.adjust(host),
                            sandbox),
                    words,
                    sources);
        }
    }

    private void search(StateMachine model, List<String> words, List<Path> sources) {
        if (picture != null) {
            throw new Refusal(
                    MachineProblems.UNSUPPORTED_MACHINE.report("pictures of runs that are found by a search"));
        }
        requireOneWordToDraw(words);
        if (model.isDrawnPushdown() && accept.acceptance() == null) {
            MachineChecks.finalStates(model).forEach(warning -> host.printError(warning.asWarning()));
        }
        Searcher searcher = new Searcher(model, stop(), show);
        for (String word : words) {
            Outcome outcome = searcher.run(word, trace ? List.of(searcher.tracer(host.output())) : List.of());
            host.output().write(outcome.line());
            if (page != null) {
                writePage(page, Recorder.replay(model, stop(), outcome), sources);
            }
        }
    }

    private void run(MachineSource read, CountedProgram.Loaded program, List<String> words, List<Path> sources) {
        sources.addAll(program.sources());
        Simulator simulator = program.simulator();
        simulator.configure(stop(), show, twoWay, leadingBlank, digits);
        if (words.isEmpty() && wordFile == null) {
            words.add(simulator.ownWord());
        }
        if (simulator.tapeCount() == 0
                && (picture != null || !String.join("", words).isEmpty())) {
            throw new Refusal(MachineProblems.NO_TAPE.report(picture != null ? "draw" : "put a word on"));
        }
        requireOneWordToDraw(words);
        host.printError(simulator.digitsWarning(words));
        if (decide && simulator.cannotBeDecided()) {
            warn(MachineProblems.NO_TABLE.report(String.valueOf(sourceName)));
        }
        SpaceTime diagram = simulator.spaceTime();
        List<Watcher> watchers = new ArrayList<>(picture == null ? List.of() : List.of(diagram));
        if (trace) {
            watchers.add(simulator.tracer(host.output()));
        } else if (Progress.hasTerminal()) {
            watchers.add(new Progress(host, PROGRESS_INTERVAL));
        }
        Recorder recorder = page == null || read.machine() != null
                ? null
                : Recorder.watching(program.model().get(), words.get(0), simulator);
        if (recorder != null) {
            watchers.add(recorder);
        }
        for (String word : words) {
            Outcome outcome = simulator.run(word, watchers, !plain && !trace && picture == null);
            host.output().write(outcome.line());
            if (page != null) {
                writePage(
                        page,
                        recorder != null
                                ? recorder.recorded(outcome)
                                : Recorder.replay(program.model().get(), stop(), outcome),
                        sources);
            }
        }
        if (picture != null) {
            write(picture, diagram.png(), sources);
        }
    }

    private StopCondition stop() {
        return new StopCondition(maxSteps, decide);
    }

    private void requireOneWordToDraw(List<String> words) {
        if ((picture != null || page != null) && words.size() != 1) {
            throw new Refusal(
                    (picture != null ? MachineProblems.ONE_PICTURE : MachineProblems.ONE_PAGE).report(words.size()));
        }
    }

    private void writePage(Path file, RecordedRun run, List<Path> sources) {
        write(file, RunPage.bytes(run, this::warn), sources);
    }

    private static void write(Path file, byte[] bytes, List<Path> sources) {
        try {
            OutputFile.write(file, bytes, sources);
        } catch (IOException e) {
            throw new Refusal(MachineProblems.CANNOT_WRITE.report(file, String.valueOf(e.getMessage())));
        }
    }

    private void warn(String report) {
        host.printError("tlc: warning: " + report + "\n");
    }
}
