package org.theorylisp.compiler.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.Settings;
import org.theorylisp.runtime.host.Host;
import picocli.CommandLine.Option;

/** The options of every command that reads a program. */
final class SourceOptions {
    @Option(names = "-I", paramLabel = "DIR", description = "Also look here for included files. May be repeated.")
    private List<Path> includePath = new ArrayList<>();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Make `random` repeat from run to run of tlc. A jar draws afresh.")
    private @Nullable Long seed;

    Host adjust(Host host) {
        return seed == null ? host : host.withSeed(seed);
    }

    Settings settings(List<Path> files, CodeOptions code) {
        return new Settings(files, includePath, code.report(), code.optimize());
    }
}
