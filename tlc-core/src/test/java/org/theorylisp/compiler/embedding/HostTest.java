package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.CompiledProgram;
import org.theorylisp.compiler.Diagnostic;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** What a host supplies, what it must allow, and how it hears of failure. */
class HostTest {
    private static final Environment STANDARD = Environment.standard();

    @TempDir
    Path folder;

    private static List<Diagnostic> diagnostics(String source, Environment environment) {
        return new ScriptCompiler()
                .withEnvironment(environment)
                .compile("test.tl", source)
                .diagnostics();
    }

    @Test
    void suppliesOutputInputAndArguments() {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        Environment environment = STANDARD.withOutput(output)
                .withErrorOutput(errors)
                .withArguments(List.of("word"))
                .withInput(new ByteArrayInputStream("é😀\nnext".getBytes(StandardCharsets.UTF_8)));
        Script script = Scripts.start(
                "(display (read-line)) (defun (more) (time (display (read-line) %(command-line))))", environment);
        assertEquals("é😀", output.toString(StandardCharsets.UTF_8));
        script.call("more");
        assertEquals("é😀nextword", output.toString(StandardCharsets.UTF_8));
        assertNotEquals(0, errors.size());
    }

    @Test
    void textOutputKeepsCharactersWhole() {
        StringBuilder output = new StringBuilder();
        Scripts.start("(map (lambda (i) (display \"€😀\")) (range 0 9000))", STANDARD.withTextOutput(output));
        assertEquals("€😀".repeat(9000), output.toString());
    }

    @Test
    void aFaultOfTheOutputFailsOnlyThatCall() {
        StringBuilder written = new StringBuilder();
        List<IOException> faults = new ArrayList<>(List.of(new IOException("Broken pipe")));
        OutputStream flaky = new OutputStream() {
            @Override
            public void write(int unit) throws IOException {
                if (!faults.isEmpty()) {
                    throw faults.remove(0);
                }
                written.append((char) unit);
            }
        };
        Script script = Scripts.start("(defun (say x) (display x))", STANDARD.withOutput(flaky));
        assertInstanceOf(
                IOException.class,
                Scripts.error("cannot write", () -> script.call("say", 1)).getCause());
        script.call("say", 2);
        assertEquals("2", written.toString());
    }

    @Test
    void suppliesActions() {
        Script script = Scripts.start("(defun (go name) (>> name 1 \"a\"))", STANDARD.withAction("list", List::of));
        assertEquals(List.of(1L, "a"), script.call("go", "list"));
        Scripts.error("no action `other`", () -> script.call("go", "other"));
    }

    @Test
    void outputComesBeforeAnActionThatFollowsIt() {
        StringBuilder log = new StringBuilder();
        Scripts.start(
                "(display 1) (>> \"log\") (display 3)",
                STANDARD.withTextOutput(log).withAction("log", given -> log.append(2)));
        assertEquals("123", log.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "(eval (strcat %2$s))",
                "(constexpr %s)",
                "(define-syntax m (lambda (s) (begin %s \"1\"))) (m)"
            })
    void programsAndMacrosNeedPermission(String form) throws IOException {
        Path file = Files.writeString(folder.resolve("other.tl"), "(define other 1)");
        Map<String, Environment> uses = Map.of(
                "(system \"exit 0\")",
                STANDARD.allowingSystem(),
                "(begin (load \"" + file + "\") 1)",
                STANDARD.allowingFiles(),
                "(getchar)",
                STANDARD.withInput(new ByteArrayInputStream(new byte[] {'a'})));
        uses.forEach((use, allowing) -> {
            String source = form.formatted(use, '"' + use.replace("\"", "\" (quotation-mark) \"") + '"');
            Scripts.assertContains(
                    "host",
                    assertThrows(RuntimeException.class, () -> Scripts.start(source))
                            .getMessage());
            Scripts.start(source, allowing);
        });
    }

    @Test
    void includesNeedPermissionUnlessTheyAreTheLibrarys() throws IOException {
        Path file = Files.writeString(folder.resolve("other.tl"), "(define other 1)");
        Scripts.assertContains(
                "host",
                diagnostics("(include \"" + file + "\")", STANDARD).get(0).message());
        assertEquals(List.of(), diagnostics("(include \"automata.tl\")", STANDARD));
        ScriptCompiler allowed =
                new ScriptCompiler().withEnvironment(STANDARD.allowingFiles()).withIncludePath(List.of(folder));
        assertEquals(
                1L, allowed.compile("test.tl", "(include \"other.tl\")").start().get("other"));
    }

    @Test
    void macrosOfAGeneratedClassCannotUseSystem() throws IOException {
        Path file = Files.writeString(folder.resolve("shell.tl"), "(constexpr (system \"exit 0\"))");
        Scripts.assertContains(
                "`system`",
                ClassCompiler.compile(file, "Shell", List.of(), false)
                        .diagnostics()
                        .get(0)
                        .message());
        Outcome outcome = Outcome.of(
                "",
                "compile",
                file.toString(),
                "--class",
                "Shell",
                "-o",
                folder.resolve("shell.jar").toString());
        Scripts.assertContains("`system`", outcome.errors());
    }

    @Test
    void exitEndsOnlyTheCall() {
        Script script = Scripts.start("(define one 1)\n(defun (leave) (try (exit 3) (catch (e) 0)))");
        TheoryException exit =
                Scripts.failure(TheoryException.Kind.EXIT, "`exit` with status 3", () -> script.call("leave"));
        assertEquals(List.of(3, 2), List.of(exit.exitStatus(), exit.line()));
        assertEquals(1L, script.get("one"));
        Scripts.failure(TheoryException.Kind.EXIT, "`exit` with status 0", () -> Scripts.start("(exit)"));
        Scripts.assertContains(
                "`exit`", diagnostics("(constexpr (exit))", STANDARD).get(0).message());
    }

    @Test
    void failuresHaveTheirPositionAndLeaveNoBindingsBehind() {
        Script script = Scripts.start("""
                (define x "global")
                (defun (peek) x)
                (defun (fail x)
                  (car (peek)))
                (defun (deep x) (+ (strlen (peek)) (deep x)))
                """);
        TheoryException error = Scripts.error("car", () -> script.call("fail", 1));
        assertEquals("test.tl:4:3: " + error.reason(), error.getMessage());
        assertEquals(List.of("test.tl", 4, 3), List.of(error.file(), error.line(), error.column()));
        Scripts.assertContains("(car (peek))", error.report());
        assertEquals("global", script.call("peek"));
        for (int i = 0; i < 2; i++) {
            TheoryException overflow = Scripts.error("deep", () -> script.call("deep", "local"));
            assertEquals("test.tl", overflow.file());
            assertTrue(Set.of(2, 5).contains(overflow.line()), overflow::report);
            assertEquals("global", script.call("peek"));
        }
    }

    @Test
    void diagnosticsAreValues() {
        CompiledProgram program = new ScriptCompiler().compile("bad.tl", "1\n  (if)");
        Diagnostic diagnostic = program.diagnostics().get(0);
        assertEquals(List.of("bad.tl", 2), List.of(diagnostic.file(), diagnostic.line()));
        Scripts.assertContains(
                diagnostic.message(),
                assertThrows(IllegalStateException.class, program::start).getMessage());
    }
}
