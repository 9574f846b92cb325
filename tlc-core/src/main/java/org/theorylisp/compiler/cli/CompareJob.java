package org.theorylisp.compiler.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.machine.importer.Importer;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.compiler.machine.marking.Comparison;
import org.theorylisp.compiler.machine.marking.Criteria;
import org.theorylisp.compiler.machine.marking.Difference;
import org.theorylisp.compiler.machine.marking.Sandbox;
import org.theorylisp.compiler.machine.marking.Specimen;
import org.theorylisp.compiler.machine.simulate.Outcome;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Stop;
import org.theorylisp.runtime.report.RuntimeErrors;

/** The work of {@code tlc compare}. Reading large files is most of it, so the two are read at once. */
final class CompareJob extends MachineJob {
    private final Host host;
    private final List<String> arguments;
    private final List<String> machines;
    private final Criteria criteria;
    private final Sandbox sandbox;

    /** Reads one of the files, and keeps what is to be reported until its turn. */
    private final class Reading extends Thread {
        private final int side;
        private String warnings = "";
        private @Nullable Specimen specimen;
        private @Nullable Throwable thrown;

        Reading(int side) {
            super(null, null, "reading", STACK_BYTES);
            this.side = side;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                MachineSource source = Importer.read(theoryOrMachine(arguments.get(side), "compare"));
                warnings = source.warningReportAsStandard(criteria.acceptance());
                String name = machines.isEmpty() ? null : machines.get(side * (machines.size() - 1));
                specimen = Specimen.of(source, name, criteria, sandbox);
            } catch (RuntimeException | Error failure) {
                thrown = failure;
            }
        }

        Specimen result() {
            try {
                join();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                throw new Stop(RuntimeErrors.INTERRUPTED);
            }
            host.printError(warnings);
            if (thrown instanceof Error error) {
                throw error;
            }
            if (thrown instanceof RuntimeException failure) {
                throw failure;
            }
            return Objects.requireNonNull(specimen);
        }
    }

    /** For two files and no option. */
    CompareJob(Host host, List<String> arguments) {
        this(host, arguments, List.of(), Criteria.USUAL, new Sandbox(List.of(), true));
    }

    /** The first of the machines' names is for the first file, and the last for the second. */
    CompareJob(Host host, List<String> arguments, List<String> machines, Criteria criteria, Sandbox sandbox) {
        super(host);
        this.host = host;
        this.arguments = arguments;
        this.machines = machines;
        this.criteria = criteria;
        this.sandbox = sandbox;
    }

    @Override
    int perform() {
        Reading first = new Reading(0);
        Reading second = new Reading(1);
        first.start();
        second.start();
        Comparison.Result result = Comparison.of(first.result(), second.result(), criteria);
        for (String warning : result.warnings()) {
            warn(warning);
        }
        host.output().write(line(result) + "\n");
        return result.difference() == null ? DONE : NEGATIVE;
    }

    private static String line(Comparison.Result result) {
        Difference found = result.difference();
        if (found == null) {
            return result.triedUpTo() == null ? "equal" : "agree\t" + result.triedUpTo();
        }
        return String.join(
                "\t",
                "differ",
                Outcome.field(found.word()),
                Outcome.field(found.first()),
                Outcome.field(found.second()));
    }
}
