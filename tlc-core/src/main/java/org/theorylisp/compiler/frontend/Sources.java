package org.theorylisp.compiler.frontend;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.theorylisp.compiler.source.SourceFile;

/**
 * What a program is read from.
 *
 * @param text if given, it stands in for the files
 */
public record Sources(List<Path> files, @Nullable SourceFile text, List<Path> includePath) {}
