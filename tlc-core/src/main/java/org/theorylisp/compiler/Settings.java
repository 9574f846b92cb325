package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.source.Report;

/**
 * What the command line compiles, and how.
 *
 * @param files one or more, which run in this order
 * @param chosen the language, if it is not to be told from the files' names
 * @param optimize off, the plainest code is made; the results are the same
 */
public record Settings(
        List<Path> files, @Nullable Language chosen, List<Path> includePath, Report report, boolean optimize) {
    public Language language() {
        return chosen != null ? chosen : Language.of(files);
    }

    Sources sources() {
        return new Sources(files, null, includePath);
    }
}
