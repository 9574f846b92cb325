package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.driver.SourceLanguage;
import org.theorylisp.compiler.machine.diagram.Arrangement;
import org.theorylisp.compiler.machine.diagram.Format;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.output.OutputFile;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc diagram}. */
@Command(
        name = "diagram",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Draw a machine's states and transitions.",
        footer = {
            "",
            "Examples:",
            "  tlc diagram dfa.tl -o dfa.svg",
            "  tlc diagram homework.jff --layout auto -o homework.tex",
            "  tlc diagram machines.tl --machine copy -o copy.dot",
            "  tlc diagram 1RB1LB_1LA1RZ --format mermaid"
        })
final class DiagramCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(paramLabel = "SOURCE", description = SimulateCommand.SOURCE)
    private String argument = "";

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "Write this file: .svg, .png, .tex for TikZ, .dot, or .mmd for Mermaid.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description =
                    "svg, png, tikz, dot or mermaid, whatever the file's extension. Without -o, print the diagram.")
    private @Nullable String formatName;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description =
                    "author (the default) keeps the file's positions, if it has any. auto, layers and grid lay the states out afresh.")
    private Arrangement arrangement = Arrangement.AUTHOR;

    @Option(names = "--machine", paramLabel = "NAME", description = "The machine to draw, if there are several.")
    private @Nullable String machine;

    @Mixin
    private AcceptOption accept = new AcceptOption();

    @Mixin
    private SourceOptions source = new SourceOptions();

    @Mixin
    private SafetyOptions safety = new SafetyOptions();

    DiagramCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        Format format = Format.ofFileName(formatName != null ? "." + formatName : String.valueOf(output))
                .orElse(null);
        if (format == null) {
            return Job.refuse(
                    host,
                    formatName != null
                            ? MachineProblems.DIAGRAM_FORMAT.report(formatName)
                            : MachineProblems.NO_DIAGRAM_FORMAT.report());
        }
        if (!OutputName.accepts(output, "a diagram in " + format, format.extensions(), host)) {
            return Job.BAD_USAGE;
        }
        Settings settings = source.settings(List.of(), new CodeOptions());
        SourceLanguage language = settings.chosen() != null ? settings.chosen() : SourceLanguage.ofFileName(argument);
        if (language != null && language != SourceLanguage.THEORY_LISP) {
            return Job.refuse(host, MachineProblems.WRONG_LANGUAGE.report("draw"));
        }
        return new Job(settings, host) {
            @Override
            int perform(Compilation compilation) {
                try {
                    draw(format, settings);
                    return DONE;

                } catch (Refusal refusal) {
                    return refuse(host, String.valueOf(refusal.getMessage()));
                } catch (IOException e) {
                    return refuse(
                            host,
                            MachineProblems.CANNOT_WRITE.report(
                                    String.valueOf(output), String.valueOf(e.getMessage())));
                }
            }
        }.runToEnd();
    }

    private void draw(Format format, Settings settings) throws IOException {
        MachineSource read = Importer.readDraft(argument).acceptingBy(accept.acceptance());
        host.printError(read.warningReport());
        MachineSource.Chosen found =
                safety.supervisor(source.adjust(host)).inspect(read, settings.includePath(), machine);
        if (output == null) {
            host.output().write(format.draw(found.machine(), arrangement));
            return;
        }
        // Otherwise Java connects to the display that the environment names, and fails if that is gone.
        System.setProperty("java.awt.headless", "true");
        byte[] bytes = format.bytes(
                found.machine(), arrangement, warning -> host.printError("tlc: warning: " + warning + "\n"));
        OutputFile.write(output, bytes, found.files());
    }
}
