package org.theorylisp.compiler.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.marking.Expectation;
import org.theorylisp.compiler.machine.marking.Mark;
import org.theorylisp.compiler.machine.marking.MarkFormat;
import org.theorylisp.compiler.machine.marking.Marker;
import org.theorylisp.compiler.machine.marking.Requirement;
import org.theorylisp.compiler.machine.marking.Scheme;
import org.theorylisp.compiler.machine.marking.Submission;
import org.theorylisp.compiler.machine.marking.WordTable;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.source.CourseworkProblems;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc mark}. */
@Command(
        name = "mark",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Mark answers against a key, a list of words, or both.",
        sortOptions = false,
        footer = {
            "",
            "Each file gets a row: `pass`; `fail` with a word, the right verdict and its",
            "own; or `error` with the cause. The status is 1 unless all pass.",
            "",
            "Examples:",
            "  tlc mark --against key.jff --require dfa class",
            "  tlc mark class --words words.csv --format csv > marks.csv"
        })
final class MarkCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "The answers. A folder is searched to any depth.")
    private List<Path> places = new ArrayList<>();

    @Option(names = "--against", paramLabel = "KEY", description = "A machine that is right.")
    private @Nullable String key;

    @Option(
            names = "--words",
            paramLabel = "FILE",
            description = "A table of words with their verdicts or outputs, or - for the standard input.")
    private @Nullable Path wordFile;

    @Option(
            names = "--require",
            converter = KindName.class,
            paramLabel = "KIND",
            description = "Fail any other kind: ${COMPLETION-CANDIDATES}.")
    private @Nullable Requirement requirement;

    @Option(names = "--format", converter = FormatName.class, paramLabel = "NAME", description = "text, csv or json.")
    private MarkFormat format = MarkFormat.TEXT;

    @Option(names = "--machine", paramLabel = "NAME", description = "The machine to take, if a file has several.")
    private @Nullable String machine;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = SafetyOptions.Seconds.class,
            description = "The time for each answer. The default is 10, and 0 is no limit.")
    private double seconds = 10;

    @Mixin
    private CriteriaOptions options = new CriteriaOptions();

    @Mixin
    private IncludeOption includes = new IncludeOption();

    static final class KindName extends Choice<Requirement> {
        KindName() {
            super(Requirement.values());
        }
    }

    static final class FormatName extends Choice<MarkFormat> {
        FormatName() {
            super(MarkFormat.values());
        }
    }

    MarkCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        if (key == null && wordFile == null && requirement == null) {
            return Job.refuse(host, CourseworkProblems.NO_STANDARD.report());
        }
        return new MachineJob(host) {
            @Override
            int perform() {
                List<Submission> submissions = submissions();
                Marker marker = new Marker(scheme(), host);
                List<Mark> marks = new ArrayList<>();
                host.output().write(format.start);
                marker.mark(submissions, mark -> {
                    host.output().write((marks.isEmpty() ? "" : format.between) + format.row(mark));
                    marks.add(mark);
                });
                host.output().write(format.end);
                marks.stream()
                        .flatMap(mark -> mark.warnings().stream())
                        .distinct()
                        .forEach(this::warn);
                return marks.stream().allMatch(mark -> mark.result() == Mark.Result.PASS) ? DONE : NEGATIVE;
            }
        }.runToEnd();
    }

    private List<Submission> submissions() {
        List<Path> teachers = new ArrayList<>(wordFile == null ? List.of() : List.of(wordFile));
        if (key != null && new File(key).isFile()) {
            teachers.add(Path.of(key));
        }
        List<Submission> submissions = Submission.in(places, teachers);
        if (submissions.isEmpty()) {
            throw new Refusal(CourseworkProblems.NOTHING_TO_MARK.report(places.get(0)));
        }
        return submissions;
    }

    private SourceFile text(Path file) {
        if (!file.toString().equals("-")) {
            return SourceReader.read(file);
        }
        int[] points =
                IntStream.generate(host::read).takeWhile(point -> point >= 0).toArray();
        return SourceReader.of("-", new String(points, 0, points.length));
    }

    private Scheme scheme() {
        List<Expectation> words = List.of();
        if (wordFile != null) {
            List<Finding> warnings = new ArrayList<>();
            words = WordTable.read(text(wordFile), key != null, warnings);
            warnings.forEach(warning -> host.printError(warning.asWarning()));
        }
        List<String> folders =
                includes.sandbox().includePath().stream().map(Path::toString).toList();
        String keyName = key == null ? null : MachineJob.theoryOrMachine(key, "mark");
        return new Scheme(keyName, words, requirement, machine, folders, options.criteria(), seconds);
    }
}
