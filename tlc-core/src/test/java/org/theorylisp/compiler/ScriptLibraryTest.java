package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.lang.theory.library.Library;
import org.theorylisp.compiler.lang.theory.library.ScriptLibrary;

/** The library for scripts, where a program's output is not enough to tell. */
class ScriptLibraryTest {
    private static final Path MANUAL = Path.of("../docs/library.md");

    @TempDir
    Path folder;

    private Outcome run(String program) throws IOException {
        Path file = Files.writeString(folder.resolve("a.tl"), program.replace("DIR", folder.toString()));
        return Outcome.of("", "run", file.toString());
    }

    @Test
    void theManualHasEveryRow() throws IOException {
        String manual = Files.readString(MANUAL);
        StringBuilder page = new StringBuilder(manual.substring(0, manual.indexOf("-->\n") + 4));
        String topic = "";
        for (ScriptLibrary.Row row : ScriptLibrary.rows()) {
            page.append(
                    row.topic().equals(topic) ? "" : "\n### " + row.topic() + "\n\n| Call | Meaning |\n|---|---|\n");
            page.append("| `(" + row.usage() + ")` | " + row.meaning() + " |\n");
            topic = row.topic();
            assertTrue(Library.givesWay(row.usage().split(" ", 2)[0]), row.usage());
        }
        if ("write".equals(System.getProperty("tlc.snapshots"))) {
            Files.writeString(MANUAL, page);
        }
        assertEquals(page.toString(), Files.readString(MANUAL));
    }

    @Test
    void linesAreTheSameHoweverAFileIsSaved() throws IOException {
        // The first line ends just where a buffer does.
        String text = "x".repeat(65_535) + "\ncafé €\n\nlast";
        List<byte[]> savings = List.of(
                text.getBytes(StandardCharsets.UTF_8),
                ("\ufeff" + text + "\n").getBytes(StandardCharsets.UTF_8),
                text.replace("\n", "\r\n").getBytes("windows-1252"),
                text.replace("\n", "\r").getBytes(StandardCharsets.UTF_16),
                ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE));
        for (int i = 0; i < savings.size(); i++) {
            Files.write(folder.resolve("f" + i), savings.get(i));
        }
        Outcome outcome = run("""
            (for-each (lambda (i) (let ((lines (read-lines (strcat "DIR/f" i)))) (println (strlen (car lines)) (string-join (cdr lines) "|"))))
                      (range 0 5))
            """);
        assertEquals("65535café €||last\n".repeat(5), outcome.output(), outcome.errors());
    }

    @Test
    void writingReplacesAFileAndLeavesNothingElse() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), Files.writeString(folder.resolve("out"), "old and longer"));
        Outcome outcome = run("""
            (write-file "DIR/link" "é")
            (append-file "DIR/link" "!")
            (try (write-file "DIR/out" 5) (catch (e) (println e)))
            (write-file "DIR/none/out" "")
            """);
        assertEquals("`write-file` needs a string, not 5\n", outcome.output());
        assertTrue(outcome.errors().contains("its folder does not exist [file-failed]"), outcome.errors());
        assertEquals("é!", Files.readString(folder.resolve("out")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(3, files.count());
        }
    }

    @Test
    void theSamplesWorkAndPassTheirTests() {
        String log = "../samples/scripts/log-summary.tl";
        String csv = "../samples/scripts/validate-csv.tl";
        assertEquals("2 passed, 0 failed\n", Outcome.of("", "test", log).output());
        assertEquals("2 passed, 0 failed\n", Outcome.of("", "test", csv).output());
        assertTrue(Outcome.of("", "run", log, "--", "../samples/scripts/access.log")
                .output()
                .contains("2  50.0%  /search"));
        Outcome checked = Outcome.of("", "run", csv, "--", "../samples/scripts/orders.csv", "price=decimal");
        assertEquals(1, checked.status());
        assertTrue(
                checked.output().contains("orders.csv:4: price is \"1.2.3\", which is no decimal"), checked.output());
    }
}
