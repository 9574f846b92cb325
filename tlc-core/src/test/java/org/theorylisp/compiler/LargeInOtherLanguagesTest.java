package org.theorylisp.compiler;

import static org.theorylisp.compiler.LargeProgram.each;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@link LargeProgramsTest} does for Theory Lisp, where the other front ends have a part in it. */
class LargeInOtherLanguagesTest {
    private static final String MUON_EQUAL = "(defun eq [a b] (with [(let :a a) (let :b b)] (>> == :a :b)))";

    @TempDir
    Path folder;

    private void expect(Object result, String file, String text) throws IOException {
        LargeProgram.write(folder.resolve(file), text).prints(result);
    }

    @Test
    @Tag("slow")
    void manyClausesAroundATailCall() throws IOException {
        // The macros that stand for cond take quadratic time.
        int count = Effort.isRaised() ? 5000 : 1250;
        int start = count - 100;
        expect(
                count,
                "a.ac",
                "(define-macro (cond c . more) (if more `(if ,@c ,(cons 'cond more)) `(if ,@c)))(define (w n) (cond "
                        + each(count, i -> "((= n " + i + ") (w (+ n 1)))") + "(#t n))) (w " + start + ")");
        expect(
                count,
                "a.mx",
                "w[n] = [" + each(count, i -> "eq[n;" + i + "] -> w[" + (i + 1) + "];") + "T -> n] w[" + start + "]");
        expect(
                count,
                "a.mu",
                MUON_EQUAL + "(defexpr (cond) 0) (defexpr (cond :t :e :more ...) (if :t :e (cond :more ...)))"
                        + "(defun w [n] (cond " + each(count, i -> "(eq n " + i + ") (w (+ n 1))")
                        + " true n)) (w " + start + ")");
    }

    @Test
    @Tag("slow")
    void manyArguments() throws IOException {
        expect(20_000, "a.ac", "(define (count . all) (length all)) (count " + each(20_000, i -> "(count)") + ")");
        expect(
                7,
                "a.mx",
                "f[" + each(20_000, i -> "p" + i + ";") + "last] = last f[" + each(20_000, i -> "car[(A)];") + "7]");
        expect(20_000, "a.mu", "(defun f [z] (+ " + each(20_000, i -> "z") + ")) (f 1)");
    }

    @Test
    void manyParametersAndCaptures() throws IOException {
        String names = each(500, i -> "p" + i);
        String numbers = each(500, String::valueOf);
        expect(
                124_750,
                "a.ac",
                "(define (f " + names + ") (lambda () (+ " + names + "))) (((head (list f)) " + numbers + "))");
        expect(
                124_750,
                "a.mu",
                "(defun f [" + names + "] (lambda [] (+ " + names + "))) (let [g f] ((g " + numbers + ")))");
    }

    @Test
    void deepLambdas() throws IOException {
        String sum = "(+ " + each(200, i -> "p" + i) + ")" + ") 1)".repeat(200);
        expect(200, "a.ac", "(define (give f x) (f x))" + each(200, i -> "(give (lambda (p" + i + ")") + sum);
        expect(200, "a.mu", "(defun give [f x] (f x))" + each(200, i -> "(give (lambda [p" + i + "]") + sum);
        expect("A", "a.mx", "lambda[[p];" + "lambda[[q];".repeat(200) + "p" + "][B]".repeat(200) + "][A]");
    }

    @Test
    void longStrings() throws IOException {
        String text = "\"" + "\u20ac".repeat(100_000) + "\"";
        expect(text, "a.ac", text);
        expect(text, "a.mu", text);
    }

    @Test
    void deepValuesAreComparedAndPrinted() throws IOException {
        String deep = "(".repeat(1_000_000) + "0" + ")".repeat(1_000_000);
        expect(
                "(#t " + deep + ")",
                "a.ac",
                "(define (d n x) (if (= n 0) x (d (- n 1) (list x))))"
                        + "(list (= (d 1000000 0) (d 1000000 0)) (d 1000000 0))");
        expect(
                "(true " + deep + ")",
                "a.mu",
                MUON_EQUAL + "(defun d [n x] (if (eq n 0) x (d (- n 1) (list x))))"
                        + "(list (eq (d 1000000 0) (d 1000000 0)) (d 1000000 0))");
    }
}
