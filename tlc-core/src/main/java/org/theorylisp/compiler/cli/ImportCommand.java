package org.theorylisp.compiler.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.machine.importer.ImportedFileReader;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.output.OutputFile;
import org.theorylisp.compiler.source.MachineProblems;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tlc import}. */
@Command(
        name = "import",
        mixinStandardHelpOptions = true,
        versionProvider = TlcCommand.Version.class,
        description = "Translate a machine from another tool to Theory Lisp.",
        footer = {"", "Examples:", "  tlc import homework.jff -o homework.tl", "  tlc import 1RB1LB_1LA1RZ"})
final class ImportCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A JFLAP file, a turingmachine.io YAML file, a Morphett file or a bbchallenge string.")
    private String argument = "";

    @Option(names = "-o", paramLabel = "FILE", description = "Write this .tl file. Otherwise the text is printed.")
    private @Nullable Path output;

    @Mixin
    private AcceptOption accept = new AcceptOption();

    ImportCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() {
        if (!OutputName.accepts(output, "a program in Theory Lisp", List.of("tl"), host)) {
            return Job.BAD_USAGE;
        }
        return new Job(new SourceOptions().settings(List.of(), new CodeOptions()), host) {
            @Override
            int perform(Compilation compilation) {
                try {
                    return translate();
                } catch (IOException e) {
                    return refuse(
                            host,
                            MachineProblems.CANNOT_WRITE.report(
                                    String.valueOf(output), String.valueOf(e.getMessage())));
                }
            }
        }.runToEnd();
    }

    private int translate() throws IOException {
        MachineSource source = Importer.read(argument).acceptingBy(accept.acceptance());
        StateMachine machine = source.machine();
        if (machine == null || argument.toLowerCase(Locale.ROOT).endsWith(".tl")) {
            return Job.refuse(host, MachineProblems.NOTHING_TO_IMPORT.report(argument));
        }
        host.printError(source.warningReport());
        if (output == null) {
            host.output().write(LispPrinter.print(machine).text());
        } else {
            if (Files.isRegularFile(output) && Files.size(output) > 0 && !ImportedFileReader.recognizes(output)) {
                throw new IOException("it is a source file that `tlc import` did not write");
            }
            Path file = source.file();
            OutputFile.write(
                    output,
                    LispPrinter.print(machine).text().getBytes(StandardCharsets.UTF_8),
                    file == null ? List.of() : List.of(file));
        }
        return Job.DONE;
    }
}
