package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.cli.Main;

/** Input past a limit, and programs that run away, in a JVM with little memory. */
class SmallHeapTest {
    @TempDir
    Path folder;

    private Outcome run(String name, String text) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(name), text);
        return tlc("", "run", name);
    }

    private Outcome tlc(String input, String... arguments) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of("-Xmx96m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        words.addAll(List.of(arguments));
        return Jvm.run(folder, input, words.toArray(String[]::new));
    }

    private void refused(String name, String text, String limit) throws IOException, InterruptedException {
        Outcome outcome = run(name, text);
        assertEquals(4, outcome.status(), outcome.errors());
        assertTrue(outcome.errors().startsWith(name + ":1:") && outcome.errors().contains(limit), outcome.errors());
        assertTrue(outcome.errors().length() < 1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.tl", "a.ac", "a.lisp", "a.mu"})
    void nesting(String name) throws IOException, InterruptedException {
        refused(name, "(list ".repeat(1_000_000), "limit of 50000 levels");
    }

    @Test
    void growingMacros() throws IOException, InterruptedException {
        String doubling = "(define-syntax-rule (m x ...) (m x ... x ...)) (m 1)";
        refused("a.tl", doubling, "`m` goes past the limit");
        refused("a.tl", "(define-syntax-rule (m x) (m (x))) (m 1)", "`m` goes past the limit");
        refused("a.ac", doubling, "goes past the limit");
        refused("a.mu", "(defexpr (m :x) (m (:x :x))) (m 1)", "past the limit");
    }

    @Test
    void aRunawayEndsInOneLineAndKeepsTheOutput() throws IOException, InterruptedException {
        Outcome expected = new Outcome("1\n", "error: the program ran out of memory [out-of-memory]\n", 1);
        assertEquals(expected, run("a.tl", "1 (defun (f l) (f (cons 1 l))) (f null)"));
        assertEquals(expected, run("a.tl", "1 (define l null) (while #t (push! l (lambda [l] () l)))"));
        assertEquals(expected, run("a.tl", "1 ((automaton\\1 (a ({#t} -> a))) (make-tape))"));
    }

    @Test
    void theReplGoesOnAfterARunaway() throws IOException, InterruptedException {
        String entries = "(defun (f n l) (f (+ n 1) (cons n l)))\n(f 0 null)\n(length (range 0 1200000))\n";
        assertEquals(
                new Outcome("1200000\n", "error: the program ran out of memory [out-of-memory]\n", 0),
                tlc(entries, "repl"));
    }

    /** Each list takes three quarters of the heap, and is made while the last one still lies there. */
    @Test
    void garbageDoesNotCountAsLive() throws IOException, InterruptedException {
        assertEquals(new Outcome("4400000\n", "", 0), run("a.tl", """
                (defun (size n) (length (range 0 n)))
                (fold + 0 (map size (list 1450000 1475000 1475000)))"""));
    }
}
