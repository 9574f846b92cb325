package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;

/** The commands that run and convert machines. */
final class MachineCommands {
    private MachineCommands() {}

    static void addTo(picocli.CommandLine line, Host host) {}
}
