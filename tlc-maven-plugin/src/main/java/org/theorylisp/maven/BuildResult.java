package org.theorylisp.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What a run of an {@link IncrementalBuild} did.
 *
 * @param sources all that were selected
 * @param compiled those that were out of date
 * @param needingCompiler those that can reach {@code eval} or {@code load}
 * @param changedOutputs the files that were written or deleted
 */
record BuildResult(
        List<Path> sources,
        List<Path> compiled,
        List<Path> needingCompiler,
        Set<Path> changedOutputs,
        Set<SourceError> errors) {}
