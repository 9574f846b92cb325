package org.theorylisp.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;

/** All that a compilation depends on, besides files. {@code compiler} differs between any two builds of tlc. */
record Options(String compiler, Path project, List<Path> includePath, boolean limits) {
    /** The folder where Maven was started comes last, so that it decides only where nothing else has the file. */
    List<Path> searchPath() {
        List<Path> folders = new ArrayList<>(includePath);
        folders.add(Path.of("").toAbsolutePath());
        return folders;
    }

    /** Takes in the jars' content, because a snapshot changes while its version does not. */
    static String identityOf(List<Artifact> compilerArtifacts) throws IOException {
        Digest digest = new Digest();
        for (Artifact artifact : compilerArtifacts) {
            digest.add(artifact.getId()).addContent(artifact.getFile().toPath());
        }
        return digest.finish();
    }
}
