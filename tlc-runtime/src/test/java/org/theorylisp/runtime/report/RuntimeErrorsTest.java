package org.theorylisp.runtime.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Codes never change, and the manual lists the catalogue as it is. */
class RuntimeErrorsTest {
    private static final Path MANUAL = Path.of("../docs/run-time-errors.md");

    /** Applications test for these. A code may be added, but none changed or removed. */
    private static final String CODES = """
            argument-count bad-base-machine bad-model bad-tape builtin-compiled-in cannot-compile cannot-step
            command-failed division-by-zero exit input-failed interrupted java-exception missing-class no-compiler
            no-input no-limit-checks no-match no-solution no-such-action no-tapes no-token no-transition no-value
            not-a-machine not-callable not-in-list not-serializable out-of-memory out-of-range output-failed overflow
            program-error search-too-deep stack-overflow step-limit system-forbidden test-failed time-limit
            unbound-logic-variable unbound-name unconvertible-value unreadable-machine unreadable-text value-count
            version-mismatch wrong-type bad-format file-failed no-such-key not-allowed cannot-feed no-such-state
            """;

    private static String cell(String text) {
        return text == null
                ? ""
                : text.replace("|", "\\|").replace("\\\\", "\\\\\\\\").replace("\\\"", "\\\\\"");
    }

    @Test
    void theCodesAreThoseThatWerePublished() {
        assertEquals(
                new TreeSet<>(List.of(CODES.split("\\s+"))),
                Stream.of(RuntimeErrors.values())
                        .map(RuntimeErrors::code)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    void theManualHasEveryRow() throws IOException {
        assertEquals(
                Stream.of(RuntimeErrors.values())
                        .map(row -> "| `" + row.code() + "` | " + cell(row.wording()) + " | " + cell(row.hint()) + " |")
                        .collect(Collectors.joining("\n")),
                Files.readAllLines(MANUAL).stream()
                        .filter(line -> line.startsWith("| `"))
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void factsAreOnlyText() {
        assertEquals("`{kind}` needs %s, not $1 \\", RuntimeErrors.WRONG_TYPE.message("{kind}", "%s", "$1 \\"));
    }
}
