package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code tlc compile --explain} names each place and its cause. */
class ExplainTest {
    @TempDir
    Path folder;

    @Test
    void theManualShowsWhatItPrints() throws IOException {
        Matcher example = Pattern.compile("(?s)```lisp\n(.*?)```.*?--explain\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/explain.md")));
        assertTrue(example.find());
        assertEquals(example.group(2), explain("slow.tl", example.group(1)));
    }

    @Test
    void aCallOfAValueIsNamedAsTheCause() throws IOException {
        assertEquals("""
                p.tl:2:37: note: `k` stays a dynamic variable [dynamic-variable]
                  cause: this may mean the binding at p.tl:2:11; the call at p.tl:1:18 is of a value, which cannot be handed a variable
                """, notes("""
                (defun (call f) ((car f)))
                (defun (g k) (call (list (lambda () k))))
                (g 1)
                """));
    }

    @Test
    void anEvalKeepsItsCallersVariablesDynamic() throws IOException {
        assertEquals("""
                p.tl:1:19: note: `text` and `limit` stay dynamic variables [dynamic-variable]
                  cause: this call may look at any variable by name, so the procedures that lead to it are not optimised
                """, notes("""
                (defun (run text) (eval text))
                (defun (apart x) (+ x 1))
                (let ((limit (apart 1))) (run "limit"))
                """));
    }

    @Test
    void aStateSaysWhyItTakesSingleSteps() throws IOException {
        String said = notes("""
                (define m (automaton\\1 (look ({= blank} . accept) ((lambda (s) (< (random) 2)) -> self))))
                (m (make-tape-noblank 1 2))
                """);
        assertTrue(said.contains("state `look` takes single steps: its test has effects [single-steps]"), said);
    }

    @Test
    void aClassForJavaIsExplainedAndWritten() throws IOException {
        String library = "(defun (all f n) (if (= n 0) 0 (begin (f n) (all f (- n 1)))))";
        assertEquals("no notes\n", explain("p.tl", library));
        Path jar = folder.resolve("p.jar");
        String said = explain("p.tl", library, "--class", "P", "-o", jar.toString());
        assertTrue(said.startsWith("p.tl:1:39: note: this call is of an unknown procedure"), said);
        assertTrue(Files.exists(jar));
    }

    @Test
    void otherLanguagesHaveNotesToo() throws IOException {
        String said = explain("p.ac", """
                (define (run steps x) (if (nil? steps) x (run (tail steps) ((head steps) x))))
                (run (list head tail) '((1 2)))
                """);
        assertTrue(said.startsWith("p.ac:1:60: note: this call is of an unknown procedure"), said);
    }

    private String notes(String program) throws IOException {
        return explain("p.tl", program)
                .lines()
                .filter(line -> line.contains(": note: ") || line.startsWith("  cause: "))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private String explain(String name, String program, String... options) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "compile", Files.writeString(folder.resolve(name), program).toString(), "--explain"));
        words.addAll(List.of(options));
        Outcome outcome = Outcome.of("", words.toArray(String[]::new));
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output().replace(folder + File.separator, "");
    }
}
