package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What programs/check.cases cannot say: that sound programs get no warning, and the form of the JSON. */
class CheckTest {
    @Test
    void theSamplesHaveNoWarning() throws IOException {
        List<String> words = new ArrayList<>(List.of("check", "--strict", "-I", "../samples/maven-app/src/main/tl"));
        try (Stream<Path> files = Files.walk(Path.of("../samples"))) {
            files.map(Path::toString)
                    .filter(file -> Language.ofFileName(file) != null)
                    .forEach(words::add);
        }
        assertTrue(words.size() > 20);
        assertEquals(new Outcome("", "", 0), Outcome.of("", words.toArray(String[]::new)));
    }

    @Test
    void jsonKeepsTextAsText(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.tl"), "(include \"\\\\\u00e9\")");
        Outcome outcome = Outcome.of("", "check", "--format", "json", file.toString());
        assertEquals(4, outcome.status());
        Map<?, ?> finding = (Map<?, ?>)
                ((List<?>) new Load(LoadSettings.builder().build()).loadFromString(outcome.output())).get(0);
        assertEquals(
                List.of(file.toString(), 1, 10, "error"),
                Stream.of("file", "line", "column", "severity")
                        .map(finding::get)
                        .toList());
        assertTrue(finding.get("message").toString().matches("cannot find the file \".*\u00e9\""), outcome.output());
    }
}
