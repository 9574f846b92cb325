package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that would not fit in one JVM method, signature or constant. */
class LargeProgramsTest {
    @TempDir
    Path folder;

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(" "));
    }

    private void expect(Object result, String program) throws IOException {
        String file = Files.writeString(folder.resolve("large.tl"), program).toString();
        assertEquals(new Outcome(result + "\n", "", 0), Outcome.of("", "run", file));
        assertEquals(new Outcome(result + "\n", "", 0), Outcome.of("", "run", file, "-O0"));
    }

    @Test
    void manyTopLevelForms() throws IOException {
        expect(12_497_500, "(define sum 0)" + each(5000, i -> "(define sum (+ sum " + i + "))") + "sum");
    }

    @Test
    void manyClausesAroundATailCall() throws IOException {
        expect(
                1999,
                "(defun (walk n) (cond " + each(1999, i -> "((= n " + i + ") (walk (+ n 1)))") + "(else n))) (walk 0)");
    }

    @Test
    void manyArguments() throws IOException {
        expect(
                10_000,
                "(defun (count ...) (length va_args)) (let ((x (random))) (count " + each(10_000, i -> "x") + "))");
    }

    @Test
    void longBodyThatAssignsAndCatches() throws IOException {
        expect(
                6000,
                "(defun (f x) (let ((i 0)) (begin (while (< i 2) (inc! i) "
                        + each(3000, i -> "(try (inc! x) (catch (e) 0))") + ") x))) (f 0)");
    }

    @Test
    void manyParameters() throws IOException {
        String names = each(500, i -> "p" + i);
        expect(124_750, "(defun (f " + names + ") (lambda [" + names + "] () (+ " + names + "))) ((f %(range 0 500)))");
    }

    @Test
    void manyVariables() throws IOException {
        expect(
                1000,
                "(let ((zero (to-integer (random))) " + each(1000, i -> "(v" + i + " (+ zero 1))") + ") (+ "
                        + each(1000, i -> "v" + i) + "))");
    }

    @Test
    void longString() throws IOException {
        expect(100_000, "(strlen \"" + "€".repeat(100_000) + "\")");
    }

    @Test
    void manyStates() throws IOException {
        String states = each(2000, i -> "(s" + i + " ({= blank} " + i % 3 + " self) ({#t} -> next))");
        expect(2002, "(get-head (cadr ((automaton\\1 (start:R) " + states + ") (make-tape))))");
    }

    @Test
    void manyStatesWithOutputs() throws IOException {
        String states = each(1000, i -> "(s" + i + " {(inc! seen)} ({#t} -> . next))");
        expect(1000, "(let ((seen 0)) (begin ((automaton\\2 " + states + ") (make-tape) (make-tape)) seen))");
    }

    @Test
    void namesThatDifferOnlyInCaseOrPunctuation() throws IOException {
        expect(
                10,
                "(defun (a?) 1) (defun (a!) 2) (defun (A?) 3) (defun (" + "a".repeat(500) + ") 4) (+ (a?) (a!) (A?) ("
                        + "a".repeat(500) + "))");
    }
}
