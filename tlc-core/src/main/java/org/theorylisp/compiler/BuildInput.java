package org.theorylisp.compiler;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.theorylisp.compiler.driver.Budget;
import org.theorylisp.compiler.driver.CompilerThread;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.frontend.Diagnostics;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.SourceFiles;
import org.theorylisp.compiler.frontend.SourceProgram;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.printer.LispPrinter;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceReader;
import org.theorylisp.compiler.source.UnreadableFile;
import org.theorylisp.runtime.Bridge;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.host.Host;

/** A file that a build gives to {@link ClassCompiler}: a program, or a machine from another tool. */
record BuildInput(Path file, Language language, Path home, List<Path> includePath) {
    private static final List<String> MACHINE_EXTENSIONS = List.of(".jff", ".jflap", ".yaml", ".yml");

    /** For each form, once the file is known to be wrong: code that lacks a definition may well run for ever. */
    private static final double SECONDS_AFTER_AN_ERROR = 5;

    private static final Comparator<Diagnostic> BY_PLACE = Comparator.comparing(Diagnostic::file)
            .thenComparingInt(Diagnostic::line)
            .thenComparingInt(Diagnostic::column);

    /** {@code twoWayTapes} is whether its machine comes from a tool whose tapes have no left end. */
    record Read(SourceProgram program, boolean twoWayTapes) {}

    static boolean isMachine(Path file) {
        return MACHINE_EXTENSIONS.stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Macros may read files, but have no input and cannot use {@code system}. */
    static Host host(OutputStream printed) {
        return Bridge.compileTimeHost(
                Environment.standard().allowingFiles().withOutput(printed).withErrorOutput(printed));
    }

    /** What diagnostics call the file. */
    String name() {
        return file.toAbsolutePath().normalize().toString();
    }

    /** Throws the first error. */
    Read read(Loader loader, Host host) {
        if (!holdsMachine()) {
            return new Read(language.internal().frontEnd().read(sources(), loader, host, false), false);
        }
        StateMachine machine = Objects.requireNonNull(importMachine().machine());
        // Positions at run time are those in the text that `tlc import` prints, so it must not pass for the file.
        String listingName = file.getFileName() + " (imported)";
        Sources listing = new Sources(
                List.of(),
                SourceReader.of(listingName, LispPrinter.print(machine).text()),
                List.of(),
                home,
                home);
        return new Read(
                language.internal().frontEnd().read(listing, loader, host, false),
                machine.convention().dialect().hasTwoWayTapes());
    }

    ClassCompiler.Findings check() {
        return check(new Budget(0), true);
    }

    /** The error that stopped a compilation, and after it those that a check finds in other places. */
    List<Diagnostic> errorsStartingWith(Diagnostic first) {
        List<Diagnostic> errors = new ArrayList<>(List.of(first));
        if (!holdsMachine()) {
            errors.addAll(check(new Budget(SECONDS_AFTER_AN_ERROR), false).errors().stream()
                    .filter(other -> BY_PLACE.compare(first, other) != 0)
                    .toList());
        }
        return List.copyOf(errors);
    }

    private ClassCompiler.Findings check(Budget budget, boolean reportsBeingCutShort) {
        Set<Path> read = new ConcurrentSkipListSet<>(Set.of(SourceReader.canonical(file)));
        CompilerThread<List<Finding>> thread = CompilerThread.run(() -> budget.spendOn(() -> findings(budget, read)));
        List<Finding> found = thread.result();
        List<Diagnostic> errors = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Finding finding : found != null
                ? found
                : budget.errors().stream().map(Finding::of).toList()) {
            (finding.isError() ? errors : warnings).add(Diagnostic.of(finding));
        }
        if (reportsBeingCutShort) {
            errors.addAll(Diagnostic.of(name(), thread));
        }
        return new ClassCompiler.Findings(inOrder(errors), inOrder(warnings), Set.copyOf(read));
    }

    private List<Finding> findings(Budget budget, Set<Path> read) {
        if (holdsMachine()) {
            return importMachine().warnings();
        }
        Host host = host(OutputStream.nullOutputStream());
        Loader loader = new Pipeline(Target.PROGRAM.withLimits(true)).watchedBy(budget);
        SourceProgram program = language.internal()
                .frontEnd()
                .read(new SourceFiles(sources(), false, host), loader, host, new Diagnostics(true));
        List<Finding> findings = program.check();
        read.addAll(program.sources());
        return findings;
    }

    private static List<Diagnostic> inOrder(List<Diagnostic> diagnostics) {
        return diagnostics.stream().distinct().sorted(BY_PLACE).toList();
    }

    private boolean holdsMachine() {
        return language == Language.THEORY_LISP && isMachine(file);
    }

    private Sources sources() {
        return new Sources(List.of(file), null, includePath, home, home);
    }

    private MachineSource importMachine() {
        try {
            return Importer.of(SourceReader.read(file));
        } catch (NoClassDefFoundError missing) {
            if (String.valueOf(missing.getMessage()).contains("snakeyaml")) {
                throw new UnreadableFile(file.toString(), "YAML needs the library org.snakeyaml:snakeyaml-engine");
            }
            throw missing;
        }
    }
}
