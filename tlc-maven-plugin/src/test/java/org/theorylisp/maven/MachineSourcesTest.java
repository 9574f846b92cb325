package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Machines from other tools as sources. The project in src/it/packaging runs them. */
class MachineSourcesTest {
    private static final Path SAMPLES = Path.of("src/it/packaging/rules/src/main/tl/it/rules");

    private final List<String> log = new ArrayList<>();
    private Workspace project;
    private String jflap;

    @BeforeEach
    void startEmpty(@TempDir Path folder) throws IOException {
        project = new Workspace(folder);
        project.onLog = log::add;
        jflap = Files.readString(SAMPLES.resolve("even-ones.jff"));
    }

    private String java(String name) throws IOException {
        return Files.readString(project.root.resolve("java/" + name + ".java"));
    }

    @Test
    void aMachineBecomesAClassWithItsOwnToolsTapesAndIsRebuiltWhenEdited() throws IOException {
        Path turing = project.write("src/bracket.YML", Files.readString(SAMPLES.resolve("bracket.yaml")));
        Path finite = project.write("src/even ones.jff", jflap);
        assertEquals(List.of(turing, finite), project.build().compiled());
        assertTrue(java("Bracket").contains("withTwoWayTapes(true)"));
        assertTrue(java("EvenOnes").contains("Machine evenOnes()"));
        assertFalse(java("EvenOnes").contains("withTwoWayTapes"));
        assertEquals(List.of(), project.build().compiled());
        project.write("src/even ones.jff", jflap.replace("<read>0", "<read>2"));
        assertEquals(List.of(finite), project.build().compiled());
    }

    @Test
    void faultsHaveTheirPlaceInTheMachinesOwnFile() throws Exception {
        Path file = project.write("src/m.jff", jflap.replaceFirst("<read>0", "<read>a,b"));
        project.check(false);
        assertTrue(log.get(0).startsWith("warning: " + file + ":[7,"), log::toString);
        project.write("src/m.jff", jflap.replaceFirst("<to>1", "<to>9"));
        List<SourceError> errors = List.copyOf(project.build().errors());
        assertEquals(1, errors.size());
        assertTrue(errors.get(0).format().startsWith(file + ":[8,"), errors::toString);
    }

    @Test
    void otherYamlAndAMachineBesideItsTranslationGetNoClass() throws IOException {
        Path settings = project.write("src/settings.yaml", "database:\n  table: orders\n");
        Path machine = project.write("src/even-ones.jff", jflap);
        Path program = project.write("src/even-ones.tl", "(define edited 1)");
        BuildResult result = project.build();
        assertEquals(Set.of(), result.errors());
        assertEquals(List.of(program), result.compiled());
        assertEquals(
                List.of(
                        settings + " gets no class, as it has no machine",
                        machine + " gets no class, as EvenOnes comes from " + program),
                log.subList(0, 2));
    }
}
