package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The errors of a build, and the check goal. */
class ProblemsTest {
    private final List<String> log = new ArrayList<>();
    private Workspace project;

    @BeforeEach
    void startEmpty(@TempDir Path folder) throws IOException {
        project = new Workspace(folder);
        project.onLog = log::add;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tl | (define a (if #t 1))/(define b 2)/(define c (lambda)) | 1 3",
                "tl | (define a (+ 1 2)/(define b 2)/(define c 3) | 1",
                "tl | (define a (constexpr (car 1)))/(define b (if)) | 1 2",
                "ac | (if)/(define b 2)/(lambda) | 1 3"
            })
    void aBuildReportsEveryErrorOfAFileOnce(String extension, String text, String lines) throws IOException {
        project.write("src/app/rules." + extension, text.replace('/', '\n'));
        List<SourceError> errors = List.copyOf(project.build().errors());
        assertEquals(
                List.of(lines.split(" ")),
                errors.stream().map(error -> String.valueOf(error.line())).toList(),
                errors::toString);
    }

    @Test
    void whatMacrosPrintIsLoggedOnceAlthoughAWrongFileIsReadTwice() throws IOException {
        project.write("src/app/rules.tl", "(constexpr (display \"hello\"))\n(if)");
        project.build();
        assertEquals(1, log.stream().filter("hello"::equals).count());
    }

    @Test
    void aWarningFailsTheCheckOnlyIfThatIsAskedFor() throws Exception {
        Path shared = project.write("src/app/shared.mx", "(defun (f) (missing 1))");
        project.write("src/app/one.tl", "(include \"shared.mx\")");
        project.write("src/app/two.tl", "(include \"shared.mx\")");
        project.check(false);
        assertEquals(
                List.of(
                        "warning: " + shared + ":[1,13] `missing` is bound nowhere [unbound-name]",
                        "Checked 2 source files: 0 errors, 1 warning"),
                log);
        assertEquals(
                "Found 1 warning, and failOnWarning is set",
                assertThrows(MojoFailureException.class, () -> project.check(true))
                        .getMessage());
        assertFalse(project.has("java") || project.has("classes"));
    }

    @Test
    void aCleanProjectPassesTheStrictCheckInEveryLanguage() throws Exception {
        project.write("src/a.tl", "(defun (twin x) (cons x x))");
        project.write("src/b.ac", "(define (twin x) (cons x x))");
        project.write("src/c.mx", "twin[x] = cons[x;x]");
        project.check(true);
        assertEquals(List.of("Checked 3 source files: 0 errors, 0 warnings"), log);
    }

    @Test
    void errorsFailTheCheckAndSoDoesAnExitAtCompileTime() throws IOException {
        Path file = project.write("src/app/rules.tl", "(if #t 1)\n(constexpr (exit 0))");
        String report = assertThrows(MojoFailureException.class, () -> project.check(false))
                .getLongMessage();
        assertEquals(
                List.of("missing-else", "compile-time-exit"),
                report.lines()
                        .filter(line -> line.startsWith(file.toString()))
                        .map(line -> line.substring(line.lastIndexOf('[') + 1, line.length() - 1))
                        .toList(),
                report);
    }
}
