package org.theorylisp.compiler.machine.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.machine.model.Nfa;
import org.theorylisp.compiler.machine.model.Sketch;
import org.theorylisp.compiler.source.Finding;
import org.theorylisp.compiler.source.SourceFile;

/**
 * A file with machines, or a bbchallenge string, that has been read.
 *
 * @param original the text as it was given
 * @param translation null for Theory Lisp
 */
public record MachineSource(SourceFile original, @Nullable Translation translation, List<Finding> warnings) {
    /**
     * A machine from another tool.
     *
     * @param name what its definition is called
     * @param sketch if it is JFLAP's
     * @param nfa if it is finite
     * @param lisp writes it as Theory Lisp, which for an NFA may take long
     */
    public record Translation(
            String name, @Nullable Sketch sketch, @Nullable Nfa nfa, Supplier<String> lisp) {}

    public boolean imported() {
        return translation != null;
    }

    /** Where it was read from, unless it was given on the command line. */
    public @Nullable Path file() {
        return original.path();
    }

    /** The machine as it was drawn, if it is JFLAP's. It can be shown with no translation. */
    public @Nullable Sketch sketch() {
        return translation == null ? null : translation.sketch();
    }

    public String name() {
        return original.name() + (imported() ? " (imported)" : "");
    }

    /** As Theory Lisp. Each call translates anew. */
    public SourceFile text() {
        return translation == null
                ? original
                : new SourceFile(name(), translation.lisp().get());
    }

    /** A Theory Lisp file goes by its path, so that what it includes is found beside it. */
    public Sources sources(List<Path> includePath) {
        Path file = file();
        return imported() || file == null
                ? new Sources(List.of(), text(), includePath)
                : new Sources(List.of(file), null, includePath);
    }

    /** The warnings, a line each, with their hints. */
    public String warningReport() {
        return warnings.stream().map(Finding::asWarning).collect(Collectors.joining());
    }
}
