package org.theorylisp.compiler.machine.diagram;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.lang.theory.stage.TheoryProgram;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.machine.importer.MachineSource;
import org.theorylisp.runtime.host.Host;

/** Reads a machine's program for the commands that look at it and do not run it. */
public final class Inspection {
    private final MachineSource source;
    private final @Nullable TheoryProgram program;

    /** Compile-time code has {@code host} as its surroundings. */
    public Inspection(MachineSource source, List<Path> includePath, Host host) {
        this(source, includePath, host, new Pipeline(Target.PROGRAM));
    }

    public Inspection(MachineSource source, List<Path> includePath, Host host, Loader loader) {
        this.source = source;
        this.program =
                source.sketch() != null ? null : new TheoryProgram(source.sources(includePath), loader, host, false);
    }

    /** Without a name, the graph of the program's one machine. */
    public StateGraph graph(@Nullable String machine) {
        return program == null
                ? WrittenMachines.sketched(source, machine)
                : new WrittenMachines(source, program.syntax()).graph(machine);
    }

    /** Every file that was read. */
    public Set<Path> files() {
        Set<Path> files = new HashSet<>(program == null ? Set.of() : program.sources());
        if (source.file() != null) {
            files.add(source.file());
        }
        return files;
    }
}
