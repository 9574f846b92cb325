package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What {@link ClassCompiler} made of a file. If there are diagnostics, there is no source and there are no classes.
 *
 * @param diagnostics the error that stopped the compiler, and then the others in the order of the text
 * @param javaSource the class for applications to use, in ASCII
 * @param classFiles the classes that it finds at run time, by their relative paths
 * @param sources the absolute paths of all the files that were read
 * @param needsCompiler whether the program can reach {@code eval} or {@code load}, and so needs tlc-core when it runs
 * @param output what its macros printed
 */
public record CompiledClass(
        List<Diagnostic> diagnostics,
        String javaSource,
        Map<String, byte[]> classFiles,
        Set<Path> sources,
        boolean needsCompiler,
        String output) {}
