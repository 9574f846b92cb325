package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.theorylisp.compiler.machine.marking.Sandbox;
import picocli.CommandLine.Option;

/** Where the included files of a Theory Lisp machine are looked for. */
final class IncludeOption {
    @Option(names = "-I", paramLabel = "DIR", description = "Also look here for included files. May be repeated.")
    private List<Path> includePath = new ArrayList<>();

    Sandbox sandbox() {
        return new Sandbox(includePath, true);
    }
}
