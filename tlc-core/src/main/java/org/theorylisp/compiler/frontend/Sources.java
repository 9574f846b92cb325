package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;

/**
 * What a program is read from.
 *
 * @param text if given, it stands in for the files
 * @param home stands for the current folder, when files are looked for
 * @param root the folder from which classes name their sources
 */
public record Sources(List<Path> files, @Nullable SourceFile text, List<Path> includePath, Path home, Path root) {
    /** Classes name their sources from the first file's folder, so they are the same wherever tlc is started. */
    public Sources(List<Path> files, @Nullable SourceFile text, List<Path> includePath) {
        this(
                files,
                text,
                includePath,
                Path.of(""),
                files.isEmpty() ? Path.of("") : files.get(0).resolveSibling(""));
    }
}
