package org.theorylisp.compiler.cli;

import org.theorylisp.runtime.host.Host;

/** The commands that only this language has. */
final class Lisp15Commands {
    private Lisp15Commands() {}

    static void addTo(picocli.CommandLine line, Host host) {
        line.addSubcommand(new MexprEnvCommand(host));
    }
}
