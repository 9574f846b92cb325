package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTest {
    @TempDir
    Path folder;

    @Test
    void theCompilerIsKnownByItsVersionAndItsContent() throws IOException {
        assertEquals(identity("1", "code"), identity("1", "code"));
        assertNotEquals(identity("1", "code"), identity("2", "code"));
        assertNotEquals(identity("1", "code"), identity("1", "mended"));
    }

    private String identity(String version, String content) throws IOException {
        Artifact jar = new DefaultArtifact("g", "a", version, "compile", "jar", null, new DefaultArtifactHandler());
        jar.setFile(Files.writeString(folder.resolve("a.jar"), content).toFile());
        return Options.identityOf(List.of(jar));
    }
}
