package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc check}. */
@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Report all errors and likely mistakes, without running the program.",
        footer = {
            "",
            "Examples:",
            "  tlc check *.tl",
            "  tlc check --format json dfa.tl",
            "",
            "Exit status: 0 no errors, 2 a file cannot be read, 4 errors."
        })
final class CheckCommand implements Callable<Integer> {
    private final Host host;
    private final Findings findings = new Findings();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Programs or machines, each of which is checked by itself.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--together", description = "Take the files as one program, as `tlc run` does.")
    private boolean together;

    @Option(names = "--format", paramLabel = "NAME", description = "text, or json for editors.")
    private String format = "text";

    @Option(names = "--strict", description = "Exit with status 4 after warnings too.")
    private boolean strict;

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private SafetyOptions safety = new SafetyOptions();

    @Mixin
    private AcceptOption accept = new AcceptOption();

    CheckCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        boolean json = format.equalsIgnoreCase("json");
        if (!json && !format.equalsIgnoreCase("text")) {
            return Job.refuse(host, "`" + format + "` is not text or json");
        }
        return new Job(source.settings(files, new CodeOptions()), host) {
            @Override
            int perform(Compilation unused) {
                boolean readable = true;
                for (List<Path> program :
                        together ? List.of(files) : files.stream().map(List::of).toList()) {
                    readable &= check(source.settings(program, new CodeOptions()));
                }
                if (json) {
                    host.output().write(findings.json());
                } else {
                    host.printError(findings.text());
                }
                boolean fails = findings.hasErrors() || (strict && !findings.isEmpty());
                return !readable ? BAD_USAGE : fails ? BAD_PROGRAM : DONE;
            }
        }.runToEnd();
    }

    /** Gives false if a file cannot be read. */
    private boolean check(Settings settings) {
        Path first = settings.files().get(0);
        try {
            findings.add(
                    settings.chosen() == null
                                    && !together
                                    && SourceLanguage.ofFileName(first.toString()) == null
                                    && Importer.isForeign(first)
                            ? Importer.read(first.toString())
                                    .acceptingBy(accept.acceptance())
                                    .check()
                            : safety.supervisor(source.adjust(host)).check(settings));
        } catch (CompileError error) {
            findings.add(List.of(Finding.of(error)));

        } catch (UnreadableFile unreadable) {
            findings.add(first, unreadable);
            return false;
        }
        return true;
    }
}
