package org.theorylisp.compiler;

import java.nio.file.Path;
import java.util.List;
import org.theorylisp.compiler.source.Report;

/**
 * What the command line compiles, and how.
 *
 * @param files one or more, which run in this order
 * @param optimize off, the plainest code is made; the results are the same
 */
public record Settings(List<Path> files, List<Path> includePath, Report report, boolean optimize) {}
