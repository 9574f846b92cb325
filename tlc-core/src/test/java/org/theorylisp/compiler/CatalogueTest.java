package org.theorylisp.compiler;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.cli.Main;
import org.theorylisp.compiler.source.Errors;
import org.theorylisp.compiler.source.Hint;
import org.theorylisp.compiler.source.Problem;

/** The catalogue of compile-time problems. {@code -Dtlc.snapshots=write} pins new codes and rewrites the manual's tables. */
class CatalogueTest {
    private static final boolean WRITES = "write".equals(System.getProperty("tlc.snapshots"));
    private static final Path PINNED = Path.of("src/test/resources/problem-codes.txt");
    private static final Path MANUAL = Path.of("../docs/errors.md");
    private static final Pattern WORD = Pattern.compile("\\{\\p{L}+}");
    private static final Pattern LITERAL = Pattern.compile("\"(?:[^\"\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)'");

    private static List<Problem> problems() {
        return Stream.of(Problem.class.getPermittedSubclasses())
                .flatMap(rows -> Stream.of(rows.getEnumConstants()))
                .map(Problem.class::cast)
                .toList();
    }

    /** Each code is pinned with its first wording, so that it cannot pass to another problem unnoticed. */
    @Test
    void noCodeIsRemovedOrReused() throws IOException {
        Map<String, String> codes = new TreeMap<>();
        for (Problem problem : problems()) {
            String earlier = codes.putIfAbsent(problem.code(), problem.row().wording());
            boolean namesCode = problem.toString().replace('_', '-').equalsIgnoreCase(problem.code());
            assertFalse(namesCode && earlier != null, problem + " takes another problem's code");
        }
        List<String> lines = new ArrayList<>();
        codes.forEach((code, wording) -> lines.add(code + " " + wording));
        for (String pinned : Files.readAllLines(PINNED)) {
            assertTrue(lines.contains(pinned), "a code has gone or has another meaning: " + pinned);
        }
        assertHolds(PINNED, String.join("\n", lines) + "\n");
    }

    @Test
    void eachRowIsUsedWithTheFactsThatItsWordingNeeds() throws IOException {
        Map<Enum<?>, String> templates = new LinkedHashMap<>();
        problems()
                .forEach(row -> templates.put(
                        (Enum<?>) row, row.row().wording() + row.row().hint()));
        Stream.of(Hint.values()).forEach(hint -> templates.put(hint, hint.wording()));
        String code = mainCode();
        templates.forEach((row, template) -> {
            String name = row.getDeclaringClass().getSimpleName() + "." + row.name();
            long facts = WORD.matcher(template)
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .count();
            Matcher use = Pattern.compile(
                            Pattern.quote(name) + "\\b(?:\\)?\\s*\\.(?:(at|warning)|message|report|of)\\()?")
                    .matcher(code);
            assertTrue(use.find(), name + " is not used");
            do {
                if (use.group().endsWith("(")) {
                    assertEquals(facts + (use.group(1) == null ? 0 : 1), arguments(code, use.end()), name);
                }
            } while (use.find());
        });
    }

    @Test
    void factsStayTextAndMustFit() {
        assertEquals("{name} states are called `$1 %s`", Errors.AMBIGUOUS_STATE.message("{name}", "$1 %s"));
        assertThrows(IllegalArgumentException.class, () -> Errors.AMBIGUOUS_STATE.message(2));
        assertThrows(IllegalArgumentException.class, () -> Errors.EMPTY_PN.message(2));
    }

    @Test
    void theManualListsEveryRow() throws IOException {
        String manual = Files.readString(MANUAL);
        StringBuilder page = new StringBuilder(manual.substring(0, manual.indexOf("\n## Errors\n")));
        for (Class<?> rows : Problem.class.getPermittedSubclasses()) {
            String title = rows.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ");
            page.append("\n## " + title + "\n\n| Code | Wording | Hint |\n|---|---|---|\n");
            problems().stream()
                    .filter(rows::isInstance)
                    .map(Problem::row)
                    .sorted((one, other) -> one.code().compareTo(other.code()))
                    .forEach(row -> page.append("| `" + row.code() + "` | " + markdown(row.wording()) + " | "
                            + markdown(row.hint()) + " |\n"));
        }
        page.append("\n## Hints for particular cases\n\n");
        page.append(Stream.of(Hint.values())
                .map(hint -> "- " + markdown(hint.wording()) + "\n")
                .collect(joining()));
        assertHolds(MANUAL, page.toString());
    }

    @Test
    void aDiagnosticGivesItsCodeApartFromItsMessage(@TempDir Path folder) {
        Diagnostic error = new ScriptCompiler()
                .compile("a.tl", "(include \"x] [y\")")
                .diagnostics()
                .get(0);
        assertEquals("the host does not allow reading files such as \"x] [y\"", error.message());
        assertEquals("files-forbidden", error.code());
        assertTrue(error.report().startsWith("a.tl:1:10: error: " + error.message() + " [files-forbidden]\n"));
        assertEquals("", new Diagnostic("a.tl", 0, 0, "made by a host", "", "").code());
        Outcome absent = Outcome.of(
                "", "check", "--format", "json", folder.resolve("a.tl").toString());
        assertTrue(absent.output().contains("\"code\": \"error\", \"problem\": \"unreadable-file\""), absent.output());
    }

    @Test
    void aSoundProgramDoesNotLoadTheCatalogue(@TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("a.tl"), "(defun (f x) (lambda () x)) (let ((x 1)) (display ((f 2))))");
        String classPath = System.getProperty("java.class.path");
        Outcome outcome =
                Jvm.run(folder, "", "-Xlog:class+load", "-cp", classPath, Main.class.getName(), "run", "a.tl");
        assertEquals(0, outcome.status(), outcome.errors());
        assertTrue(outcome.output().contains("compiler.source.Span "));
        Stream.concat(Stream.of(Problem.class.getPermittedSubclasses()), Stream.of(Hint.class))
                .forEach(rows -> assertFalse(outcome.output().contains(rows.getName() + " "), rows.getName()));
    }

    private static void assertHolds(Path file, String text) throws IOException {
        if (WRITES) {
            Files.writeString(file, text);
        }
        assertEquals(text, Files.readString(file), "-Dtlc.snapshots=write brings " + file + " up to date");
    }

    /** All of the compiler's source, with its literals emptied. */
    private static String mainCode() throws IOException {
        StringBuilder code = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(LITERAL.matcher(Files.readString(file)).replaceAll("0"));
            }
        }
        return code.toString();
    }

    /** How many a call has, whose opening bracket is just before {@code start}. */
    private static int arguments(String code, int start) {
        int count = code.charAt(start) == ')' ? 0 : 1;
        for (int at = start, depth = 1; depth > 0; at++) {
            char c = code.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            count += c == ',' && depth == 1 ? 1 : 0;
        }
        return count;
    }

    private static String markdown(String text) {
        String[] parts = text.split("`", -1);
        for (int outside = 0; outside < parts.length; outside += 2) {
            parts[outside] = parts[outside].replaceAll("[\\\\<*_]", "\\\\$0");
        }
        return String.join("`", parts).replace("|", "\\|");
    }
}
