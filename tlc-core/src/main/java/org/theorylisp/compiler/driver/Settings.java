package org.theorylisp.compiler.driver;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.Report;

/**
 * What the command line compiles, and how.
 *
 * @param files one or more, which run in this order
 * @param chosen the language, if it is not to be told from the files' names
 * @param optimize off, the plainest code is made; the results are the same
 */
public record Settings(
        List<Path> files, @Nullable SourceLanguage chosen, List<Path> includePath, Report report, boolean optimize) {
    public SourceLanguage language() {
        return chosen != null ? chosen : SourceLanguage.of(files);
    }

    /** For a program that runs by itself, and for compile-time code. */
    public Target target() {
        return Target.PROGRAM.optimizing(optimize);
    }

    public Sources sources() {
        return new Sources(files, null, includePath);
    }
}
