package org.theorylisp.compiler.machine.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;

/**
 * A machine as Theory Lisp text.
 *
 * @param imported whether the text was translated from another format
 * @param file where it was read from, unless it was given on the command line
 */
public record MachineSource(
        SourceFile text, boolean imported, @Nullable Path file, List<Finding> warnings) {
    /** A Theory Lisp file goes by its path, so that what it includes is found beside it. */
    public Sources sources(List<Path> includePath) {
        return imported || file == null
                ? new Sources(List.of(), text, includePath)
                : new Sources(List.of(file), null, includePath);
    }

    /** The warnings, a line each, with their hints. */
    public String warningReport() {
        return warnings.stream().map(Finding::asWarning).collect(Collectors.joining());
    }
}
