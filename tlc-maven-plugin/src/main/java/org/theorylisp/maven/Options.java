package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.theorylisp.compiler.ClassCompiler;

/** All that a compilation depends on, besides files. {@code compiler} differs between any two builds of tlc. */
record Options(String compiler, Path project, List<Path> searchPath, Set<ClassCompiler.Option> flags) {
    /** Takes in the jars' content, because a snapshot changes while its version does not. */
    static String identityOf(List<Artifact> compilerArtifacts) throws IOException {
        Digest digest = new Digest();
        for (Artifact artifact : compilerArtifacts) {
            digest.add(artifact.getId()).addContent(artifact.getFile().toPath());
        }
        return digest.finish();
    }
}
