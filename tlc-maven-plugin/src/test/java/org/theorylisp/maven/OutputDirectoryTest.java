package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java source that goes outside the build folder, where people's own files are. */
class OutputDirectoryTest {
    private Workspace project;
    private Path source;

    @BeforeEach
    void buildOnce(@TempDir Path folder) throws IOException {
        project = new Workspace(folder);
        source = project.write("src/app/rules.tl", "(define x 1)");
        project.javaFolder = "first";
        project.build();
    }

    @Test
    void aSourceMovesWithTheDirectory() throws IOException {
        project.javaFolder = "second";
        assertEquals(Set.of(), project.build().errors());
        assertTrue(project.has("second/app/Rules.java"));
        assertFalse(project.has("first/app"));
        assertEquals(List.of(), project.build().compiled());
    }

    @Test
    void aHandWrittenFileIsNeitherReplacedNorDeleted() throws IOException {
        Path own = project.write("first/app/Rules.java", "class Rules {}");
        String error = project.build().errors().iterator().next().format();
        assertTrue(error.startsWith(source + ": its class would replace " + own), error);
        Files.delete(source);
        assertEquals(Set.of(), project.build().errors());
        assertEquals("class Rules {}", Files.readString(own));
    }
}
