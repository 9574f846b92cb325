package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;

/** The commands that run and convert machines. */
final class MachineCommands {
    /** What a command's help says of its machine. */
    static final String SOURCE = "A .tl file, a JFLAP file, a turingmachine.io YAML file or a bbchallenge string.";

    private MachineCommands() {}

    static void addTo(picocli.CommandLine line, Host host) {
        line.addSubcommand(new SimulateCommand(host)).addSubcommand(new ImportCommand(host));
    }
}
