package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.theorylisp.compiler.LargeProgram.each;
import static org.theorylisp.compiler.LargeProgram.nested;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that would not fit in one JVM method, signature or constant. */
class LargeProgramsTest {
    /** A zero that the compiler cannot see. */
    private static final String ZERO = "(define z (to-integer (random)))\n";

    @TempDir
    Path folder;

    private LargeProgram program(String text) throws IOException {
        return LargeProgram.write(folder.resolve("large.tl"), text);
    }

    private void expect(Object result, String text) throws IOException {
        program(text).prints(result);
    }

    private void expectLinearGrowth(int size, IntFunction<String> text) throws IOException {
        long small = program(text.apply(size)).compiledBytes();
        long large = program(text.apply(4 * size)).compiledBytes();
        assertTrue(large < 6 * small, () -> small + " bytes grew to " + large);
    }

    @Test
    @Tag("slow")
    void manyTopLevelForms() throws IOException {
        expect(1_249_975_000, "(define sum 0)" + each(50_000, i -> "(define sum (+ sum " + i + "))") + "sum");
    }

    @Test
    void manyClausesAroundATailCall() throws IOException {
        expect(
                5000,
                "(defun (walk n) (cond " + each(5000, i -> "((= n " + i + ") (walk (+ n 1)))")
                        + "(else n))) (walk 4900)");
    }

    @Test
    void manyArgumentsForABuiltinAKnownProcedureAndAValue() throws IOException {
        String arguments = each(20_000, i -> i % 2 == 0 ? "z" : "1");
        expect(
                40_000,
                ZERO + "(defun (count ...) (length va_args)) (+ (+ " + arguments + ") (count " + arguments
                        + ") ((car (list +)) " + arguments + "))");
    }

    @Test
    void longBodyThatAssignsAndCatches() throws IOException {
        expect(
                6000,
                "(defun (f x) (let ((i 0)) (begin (while (< i 2) (inc! i) "
                        + each(3000, i -> "(try (inc! x) (catch (e) 0))") + ") x))) (f 0)");
    }

    @Test
    void manyParametersAndCaptures() throws IOException, InterruptedException {
        String names = each(5000, i -> "p" + i);
        program(ZERO + "(defun (f " + names + ") (lambda [" + names + "] () (+ " + names
                        + "))) (+ ((f %(range 0 5000))) ((f " + each(5000, i -> "(+ z 1)") + ")))")
                .printsFromAJarToo(12_502_500);
    }

    @Test
    void manyCapturesArePrinted() throws IOException {
        String names = each(3000, i -> "p" + i);
        String bindings = each(3000, i -> "(p" + i + " " + i + ")");
        String closure = "(let (" + bindings + ") (lambda [" + names + "] () p0))";
        expect(closure, closure);
    }

    @Test
    void manyParametersInATailCall() throws IOException {
        expect(
                207,
                "(defun (f k " + each(500, i -> "p" + i) + ") (if (= k 0) p0 (f (- k 1) "
                        + each(500, i -> "p" + (i + 1) % 500) + "))) (f 707 %(range 0 500))");
    }

    private static String liveVariables(int count) {
        return ZERO + "(let (" + each(count, i -> "(v" + i + " (+ z 1))") + ") (begin "
                + each(count / 2, i -> "(inc! v" + 2 * i + ")") + " (+ " + each(count, i -> "v" + i) + ")))";
    }

    @Test
    @Tag("slow")
    void manyVariables() throws IOException {
        expect(15_000, liveVariables(10_000));
        expectLinearGrowth(1000, LargeProgramsTest::liveVariables);
    }

    private static String callersVariables(int depth) {
        return ZERO + each(depth, i -> "(defun (f" + i + " x" + i + ") (f" + (i + 1) + " (+ x" + i + " 1)))")
                + "(defun (f" + depth + " x) (+ " + each(depth, i -> "x" + i) + ")) (f0 z)";
    }

    @Test
    @Tag("slow")
    void aProcedureThatReadsAllItsCallersVariables() throws IOException {
        expect(44_850, callersVariables(300));
        expect(1_999_000, callersVariables(2000));
    }

    @Test
    void deepLambdas() throws IOException {
        expect(
                19_900,
                ZERO + "(defun (give f x) (f x))"
                        + nested(
                                200,
                                i -> "(give (lambda (x" + i + ")",
                                "(+ " + each(200, i -> "x" + i) + ")",
                                i -> ") (+ z " + i + "))"));
    }

    @Test
    void deepHandlers() throws IOException {
        expect(499, nested(500, i -> "(try (+ 1", "(error \"deep\")", i -> ") (catch (e) 0))"));
    }

    @Test
    @Tag("slow")
    void moreConstantsThanOnePoolHolds() throws IOException {
        expect(60_000, ZERO + "(length (list " + each(20_000, i -> "z \"s" + i + "\" " + i + ".5") + "))");
    }

    @Test
    void aTableIsStoredOnceHoweverManyUseIt() throws IOException, InterruptedException {
        IntFunction<String> table = size -> "(define-constexpr t (range 0 " + size + "))"
                + each(size / 500, i -> "(defun (f" + i + ") (car (cdr t)))") + "(+ (length t) "
                + each(size / 500, i -> "(f" + i + ")") + ")";
        program(table.apply(100_000)).printsFromAJarToo(100_200);
        expectLinearGrowth(10_000, table);
    }

    @Test
    void deepConstant() throws IOException {
        expect(
                200_000,
                "(define-constexpr t (fold (lambda (x i) (list x)) 0 (range 0 200000)))"
                        + "(defun (depth x n) (if (pair? x) (depth (car x) (+ n 1)) n)) (depth t 0)");
    }

    @Test
    void anErrorListsEachCallOfALargeProcedureOnce() throws IOException {
        String file = program(
                        "(defun (f n) (cond " + each(600, i -> "((= n " + i + ") (+ n 1))") + "\n(else (+ 1 (car n)))))"
                                + each(600, i -> "(define s" + i + " (f " + i + "))") + "\n(display (f 1000)) (f 2)")
                .file()
                .toString();
        List<String> lines = Outcome.of("", "run", file).errors().lines().toList();
        assertEquals(
                List.of("  in `f`, " + file + ":2:12", "  at top level, " + file + ":3:10"),
                lines.subList(3, lines.size()));
    }

    @Test
    void longString() throws IOException, InterruptedException {
        String text = "€".repeat(100_000) + "a😀é".repeat(30_000);
        program("(display \"" + text + "\" (newline))").printsFromAJarToo(text);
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
    void namesThatAreLongOrDifferOnlyInCaseOrPunctuation() throws IOException, InterruptedException {
        List<String> names = List.of("a?", "a!", "A?", "a".repeat(500), "a".repeat(70_000), "a".repeat(70_000) + "b");
        program(each(6, i -> "(defun (" + names.get(i) + " " + names.get(5 - i) + "-x) " + (1 << i) + ")") + "(+ "
                        + each(6, i -> "((car (list " + names.get(i) + ")) 0)") + ")")
                .printsFromAJarToo(63);
    }
}
