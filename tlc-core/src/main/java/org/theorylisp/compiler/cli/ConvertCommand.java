package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.importer.ImportedFileReader;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.marking.Conversion;
import org.theorylisp.compiler.machine.marking.Criteria;
import org.theorylisp.compiler.machine.marking.Specimen;
import org.theorylisp.compiler.machine.model.Refusal;
import org.theorylisp.compiler.machine.printer.JflapPrinter;
import org.theorylisp.compiler.output.OutputFile;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc convert}. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Make the DFA, the minimal DFA or a regular expression of a regular language.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  tlc convert nfa.jff --to minimal -o minimal.jff",
            "  tlc convert dfa.tl --to regex"
        })
final class ConvertCommand implements Callable<Integer> {
    private final Host host;

    /** The formats that are written. */
    enum Format {
        TL,
        JFF
    }

    @Parameters(
            paramLabel = "SOURCE",
            description = "A finite automaton, a regular expression or grammar, or a Mealy or Moore machine.")
    private String argument = "";

    @Option(
            names = "--to",
            converter = FormName.class,
            required = true,
            paramLabel = "FORM",
            description = "dfa, minimal or regex.")
    private Conversion.Form form = Conversion.Form.DFA;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "Write this .tl or .jff file. Otherwise the text is printed.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            converter = FormatName.class,
            paramLabel = "NAME",
            description =
                    "tl or jff. Otherwise the file's name tells; a machine is printed as tl, and an expression bare.")
    private @Nullable Format format;

    @Option(names = "--complete", description = "Give a DFA a trap state, if it lacks any transition.")
    private boolean complete;

    @Option(
            names = "--alphabet",
            paramLabel = "SYMBOLS",
            description = "Symbols that words have besides those that it names.")
    private @Nullable String alphabet;

    @Option(names = "--machine", paramLabel = "NAME", description = "The machine to take, if there are several.")
    private @Nullable String machine;

    @Mixin
    private IncludeOption includes = new IncludeOption();

    static final class FormName extends Choice<Conversion.Form> {
        FormName() {
            super(Conversion.Form.values());
        }
    }

    static final class FormatName extends Choice<Format> {
        FormatName() {
            super(Format.values());
        }
    }

    ConvertCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        boolean jflap = format != null
                ? format == Format.JFF
                : String.valueOf(output).toLowerCase(Locale.ROOT).endsWith(".jff");
        String content = jflap ? "a JFLAP file" : "a program in Theory Lisp";
        if (!OutputName.accepts(output, content, List.of(jflap ? "jff" : "tl"), host)) {
            return Job.BAD_USAGE;
        }
        return new MachineJob(host) {
            @Override
            int perform() {
                MachineSource source = read(argument, "convert");

                Specimen specimen = Specimen.of(source, machine, Criteria.USUAL, includes.sandbox());
                String symbols = Objects.requireNonNullElse(CriteriaOptions.symbols(alphabet), "");
                Conversion conversion = new Conversion(argument, specimen, symbols, form, complete);
                boolean bare = output == null && format == null && form == Conversion.Form.REGEX;
                write(
                        jflap ? conversion.jflap() : bare ? conversion.expression() + "\n" : conversion.lisp(),
                        source.file());
                return DONE;
            }
        }.runToEnd();
    }

    private void write(String text, @Nullable Path source) {
        if (output == null) {
            host.output().write(text);
            return;
        }
        try {
            if (Files.isRegularFile(output)
                    && Files.size(output) > 0
                    && !ImportedFileReader.recognizes(output)
                    && !SourceReader.read(output).text().startsWith(JflapPrinter.HEADER)) {
                throw new IOException("it is a source file that tlc did not write");
            }
            OutputFile.write(
                    output, text.getBytes(StandardCharsets.UTF_8), source == null ? List.of() : List.of(source));
        } catch (IOException e) {
            throw new Refusal(MachineProblems.CANNOT_WRITE.report(output, String.valueOf(e.getMessage())));
        }
    }
}
