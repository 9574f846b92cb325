package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;

/** The commands that look at a program without running it. */
final class InspectionCommands {
    private InspectionCommands() {}

    static void addTo(picocli.CommandLine line, Host host) {
        line.addSubcommand(new CheckCommand(host)).addSubcommand(new DiagramCommand(host));
    }
}
