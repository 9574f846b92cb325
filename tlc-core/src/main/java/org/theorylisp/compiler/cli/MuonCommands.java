package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;

/** The commands that only this language has. */
final class MuonCommands {
    private MuonCommands() {}

    static void addTo(picocli.CommandLine line, Host host) {
        line.addSubcommand(new TestCommand(host));
    }
}
