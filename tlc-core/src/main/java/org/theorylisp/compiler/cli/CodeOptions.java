package org.theorylisp.compiler.cli;

import org.theorylisp.compiler.source.Report;
import picocli.CommandLine.Option;

/** The options that shape the compiled code. */
final class CodeOptions {
    @Option(
            names = {"-q", "--quiet"},
            description = "Do not print the value of each top-level form.")
    private boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print each form's expansion before it runs, and its value after.")
    private boolean verbose;

    @Option(names = "-O0", description = "Turn the optimisations off. Results stay the same.")
    private boolean plain;

    Report report() {
        return verbose ? Report.VERBOSE : quiet ? Report.NOTHING : Report.ECHO;
    }

    boolean optimize() {
        return !plain;
    }
}
