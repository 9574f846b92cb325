package org.theorylisp.compiler.machine.marking;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.driver.Budget;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.lang.theory.TheoryProgram;
import org.theorylisp.compiler.lang.theory.syntax.Node;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.host.Policy;

/**
 * How a stranger's Theory Lisp file is read. Only its compile-time code runs: with no shell, no input and no output, and
 * within a {@link Budget}.
 *
 * @param includes whether it may include files other than the library's
 */
public record Sandbox(List<Path> includePath, boolean includes) {
    private static final double SECONDS_PER_FORM = 5;

    /** Its top-level forms, after macros. */
    public List<Node> syntax(MachineSource source) {
        Budget budget = new Budget(SECONDS_PER_FORM);
        Pipeline loader = new Pipeline(Target.PROGRAM.withLimits(true)).watchedBy(budget);
        return budget.spendOn(() -> new TheoryProgram(source.sources(includePath), loader, host(), false).syntax());
    }

    /** Its random numbers are always the same, and so are the marks. */
    Host host() {
        return Host.of(InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream())
                .withSeed(0)
                .withPolicy(new Policy(false, includes, true, Policy.ENDLESS, Policy.ENDLESS, new Policy.Actions()));
    }
}
