package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A pom that was written for a release must keep working: add to these rows, and take nothing away. */
class ReleasedGoalsTest {
    private static final String COMMON = "sourceDirectory includeDirectories skip ";

    @ParameterizedTest
    @CsvSource({
        "compile, limits includes excludes outputDirectory",
        "testCompile, limits testSourceDirectory testIncludes testExcludes testOutputDirectory",
        "check, failOnWarning includes excludes testSourceDirectory testIncludes testExcludes"
    })
    void aGoalKeepsItsParameters(String goal, String own) throws Exception {
        Set<String> present = new TreeSet<>();
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            new PluginDescriptorBuilder()
                    .build(descriptor).getMojo(goal).getParameters().stream()
                            .filter(parameter -> parameter.isEditable())
                            .forEach(parameter -> present.add(parameter.getName()));
        }
        assertEquals(new TreeSet<>(List.of((COMMON + own).split(" "))), present);
    }
}
