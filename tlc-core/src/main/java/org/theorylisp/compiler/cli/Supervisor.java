package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Budget;
import org.theorylisp.compiler.driver.Compilation;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.driver.Settings;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Span;
import org.theorylisp.compiler.source.Warnings;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.Position;
import org.theorylisp.runtime.report.RuntimeErrors;
import org.theorylisp.runtime.report.Trace;

/**
 * Reads one program for a command that only looks at it. Its compile-time code has a {@link Budget}, and runs no shell
 * command without leave.
 */
final class Supervisor {
    private static final long MOST_OUTPUT = 1 << 20;

    private final Host host;
    private final boolean allowsSystem;
    private final Budget budget;
    private final Set<Finding> skipped = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Stands in for the shell. */
    private final class NoShell extends Policy.Actions {
        private final boolean goesOn;

        NoShell(boolean goesOn) {
            this.goesOn = goesOn;
        }

        @Override
        public int insteadOfSystem() {
            Position call = Trace.here().innermost();
            Span form = Objects.requireNonNull(budget.place());
            Finding finding = call == null
                    ? Warnings.SKIPPED_COMMAND.warning(form)
                    : Warnings.SKIPPED_COMMAND_AT.warning(form, call);
            skipped.add(finding.withHint(goesOn ? Hint.COMMAND_GAVE_ZERO.of() : null));
            if (goesOn) {
                return 0;
            }
            throw new Stop(RuntimeErrors.SYSTEM_SKIPPED);
        }
    }

    /** With 0 seconds there is no budget. */
    Supervisor(Host host, boolean allowsSystem, double seconds) {
        this.host = host;
        this.allowsSystem = allowsSystem;
        this.budget = new Budget(seconds);
    }

    /** All errors and warnings. Compile-time code has no input, and its output is dropped. */
    List<Finding> check(Settings settings) {
        Host silent = restricted(host.silenced().withSeed(host.seed()), true);
        List<Finding> findings = new ArrayList<>();
        try {
            findings.addAll(budget.spendOn(new Compilation(settings, silent, loader())::check));
        } catch (CompileError error) {
            budget.errors().forEach(earlier -> findings.add(Finding.of(earlier)));
            findings.add(Finding.of(error));
        }
        findings.addAll(skipped);
        return findings;
    }

    /** A skipped command is an error here, since the picture could be wrong without it. */
    MachineSource.Chosen inspect(MachineSource source, List<Path> includePath, @Nullable String machine) {
        Host early = restricted((allowsSystem ? host : host.withEmptyInput()).withOutputAsErrors(MOST_OUTPUT), false);
        try {
            return budget.spendOn(() -> source.choose(machine, includePath, early, loader()));
        } catch (Stop stop) {
            throw skipped.stream().findFirst().orElseThrow(() -> stop).asError();
        } finally {
            early.printError("");
        }
    }

    private Loader loader() {
        return new Pipeline(Target.PROGRAM.withLimits(true)).watchedBy(budget);
    }

    private Host restricted(Host open, boolean goesOn) {
        Policy given = open.policy();
        return allowsSystem
                ? open
                : open.withPolicy(new Policy(
                        false, given.files(), given.input(), given.steps(), given.nanoseconds(), new NoShell(goesOn)));
    }
}
