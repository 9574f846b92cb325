package org.theorylisp.compiler.machine.importer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lang.theory.TheoryProgram;
import org.theorylisp.compiler.machine.algorithms.MachineChecks;
import org.theorylisp.compiler.machine.algorithms.RuleExpansion;
import org.theorylisp.compiler.machine.model.Acceptance;
import org.theorylisp.compiler.machine.model.Blocks;
import org.theorylisp.compiler.machine.model.StateMachine;
import org.theorylisp.compiler.machine.model.StateMachine.Kind;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.host.Host;

/**
 * A file with machines, or a bbchallenge string, that has been read.
 *
 * @param original the text as it was given
 * @param machine null for Theory Lisp, whose machines are known only when its compile-time code has run, unless it is
 *     a table that {@code tlc import} wrote
 */
public record MachineSource(SourceFile original, @Nullable StateMachine machine, List<Finding> warnings) {
    /** A machine, and every file that was read for it. */
    public record Chosen(StateMachine machine, Set<Path> files) {}

    /** Without a name, the one machine that there is. Of a program, only compile-time code runs, with this host. */
    public Chosen choose(@Nullable String name, List<Path> includePath, Host host, Loader loader) {
        Path file = file();
        Set<Path> files = new HashSet<>(file == null ? Set.of() : Set.of(file));
        if (machine == null) {
            TheoryProgram program = new TheoryProgram(sources(includePath), loader, host, false);
            files.addAll(program.sources());
            return new Chosen(new WrittenMachines(file, program.syntax()).machine(name), files);
        }
        Map<String, StateMachine> named = new LinkedHashMap<>(Map.of(machine.name(), machine));
        Blocks.within(machine).forEach(inner -> named.putIfAbsent(inner.name(), inner));
        StateMachine chosen = name == null ? machine : named.get(name);
        if (chosen == null) {
            throw WrittenMachines.missing(file, name, named.keySet());
        }
        return new Chosen(chosen, files);
    }

    /** For a source that is not Theory Lisp: its machine, which has to have this name if one is given. */
    public StateMachine imported(@Nullable String name) {
        StateMachine only = Objects.requireNonNull(machine);
        if (name != null && !name.equals(only.name())) {
            throw WrittenMachines.missing(file(), name, Set.of(only.name()));
        }
        return only;
    }

    /** See {@link StateMachine#acceptingBy}. */
    public MachineSource acceptingBy(@Nullable Acceptance acceptance) {
        return machine == null ? this : new MachineSource(original, machine.acceptingBy(acceptance), warnings);
    }

    /** The warnings, and those of likely slips that only {@code tlc check} gives. */
    public List<Finding> check() {
        List<Finding> all = new ArrayList<>(warnings);
        all.addAll(machine == null ? List.of() : MachineChecks.warnings(machine));
        return all;
    }

    /** The same machine with plain rules, unless its model may not say all that a run of it does. */
    public @Nullable StateMachine certain(@Nullable String name, Host host, Loader loader) {
        if (machine != null) {
            return machine.kind() == Kind.TURING
                    ? RuleExpansion.expand(imported(name), new ArrayList<>())
                    : imported(name);
        }
        WrittenMachines written =
                new WrittenMachines(file(), new TheoryProgram(sources(List.of()), loader, host, false).syntax());
        return written.certain(written.nameOf(name));
    }

    /** Where it was read from, unless it was given on the command line. */
    public @Nullable Path file() {
        return original.path();
    }

    /** For Theory Lisp. A file goes by its path, so that what it includes is found beside it. */
    public Sources sources(List<Path> includePath) {
        Path file = file();
        return file == null
                ? new Sources(List.of(), original, includePath)
                : new Sources(List.of(file), null, includePath);
    }

    /** The warnings, a line each, with their hints. */
    public String warningReport() {
        return warnings.stream().map(Finding::asWarning).collect(Collectors.joining());
    }

    /** For a machine that others are held to: also that it lacks a final state, since any two that do would agree. */
    public String warningReportAsStandard(@Nullable Acceptance acceptance) {
        StringBuilder report = new StringBuilder(warningReport());
        if (machine != null && (machine.origin() == null || machine.origin() instanceof Blocks)) {
            for (Finding lack : MachineChecks.finalStates(machine.acceptingBy(acceptance))) {
                report.append(lack.asWarning());
            }
        }
        return report.toString();
    }
}
