package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.compiler.source.SourceReader;

/**
 * What a program is read from.
 *
 * @param text if given, it stands in for the files
 * @param home stands for the current folder, when files are looked for and when they are named in classes
 */
public record Sources(List<Path> files, @Nullable SourceFile text, List<Path> includePath, Path home) {
    public Sources(List<Path> files, @Nullable SourceFile text, List<Path> includePath) {
        this(files, text, includePath, Path.of(""));
    }

    /** With {@code portable}, for classes that are kept, the file's name leaves out the folders above the home. */
    public SourceFile read(Path file, boolean portable) {
        return portable ? SourceReader.readPortably(file, home) : SourceReader.read(file, file.toString());
    }
}
