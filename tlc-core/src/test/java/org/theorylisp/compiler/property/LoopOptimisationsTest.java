package org.theorylisp.compiler.property;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loops give what they give at {@code -O0}, without their tests for overflow and without the lists between them. */
class LoopOptimisationsTest {
    private static final String RANGES = """
            edge = 2* 0 | 2* 1 | 3 | 9 | -1 | -7 | 46341 | 1073741824 | 2147483645 | 2147483647 | -2147483646 | -2147483648 | 4294967296
              | 576460752303423487 | 2305843009213693951 | 4611686018427387904 | 9223372036854775805 | -9223372036854775806
            odd = 6* @edge | 0.5 | (/ 4 2) | (/ 0.0 0.0) | 18446744073709551616
            variable = 3* i | 2* j | 1* n | total | g
            number := 4* @variable | 2* @edge | 2* (+ @number @number) | 2* (- @number @number) | 2* (* @number @number) | (+ @variable 1)
              | (- @variable 8) | (modulo @number @number) | (modulo @number 7) | (quotient @number @number) | (quotient @number 3)
              | (min @number @number) | (max @number @number) | (abs @number) | (- @number) | (length (list i j)) | (twice @number)
              | 2* (if @test @number @number) | (begin (set! j @edge) @number) | (vector-ref v @number) | (count-of box)
            compare = 2* < | 1* <= | > | >= | = | !=
            test := 4* (@compare @variable @number) | 2* (@compare @number @variable) | (and @test @test) | (or @test @test) | (not @test)
            step = 2* (inc! j) | 1* (dec! j) | (set! j @number) | (set! total (modulo @number 1000003)) | (set! g (+ g 8)) | (set-count! box @number)
              | 3* (println @number) | 2* (when @test (println @number) (set! j (+ j 1)))
            safely = (try @step (catch (e) (println e)))
            walk = 1* (let ((i @edge)) (let ((end (+ i 3))) (while (< i end) @safely @safely (inc! i))))
              | (let ((i n) (turns 0)) (while (and (< turns 3) @test) @safely (set! i (- i 2)) (inc! turns)))
              | (for-each (lambda (i) @safely) (range 0 3))
            call = (try (tried @edge) (catch (e) e))
            """;

    private static final String RANGE_PROGRAM = """
            (define-record-type counter (make-counter count) counter? (count count-of set-count!))
            (define g @edge)
            (defun (twice k) (if (< (random) -1) (twice k) (+ k k)))
            (defun (tried n) (let ((j @edge) (total @odd) (v (make-vector 4 1)) (box (make-counter @edge))) @walk @walk @walk (list j total g)))
            """;

    private static final String FOLDS = """
            item = 6* 2 | 2* 0.5 | 1* -3 | (- 0.0 0.0) | (* -1 0.0) | (/ 1 3) | 9223372036854775807 | "s" | (void) | (cons 1 2) | (/ 0.0 0.0)
            made = 3* x | 2* (* x 2) | 2* (begin (display x) x) | (cons x x) | (if (= x 2) (error "two") x) | (begin (inc! k) (+ k 1))
            list = 3* (map (lambda (x) @made) xs) | 1* (filter (lambda (x) (begin (display "?") (!= x 2))) xs) | (map (lambda (x y) @made) xs (cdr xs))
              | (map (lambda (x) @made) (range 0 3))
            step = 2* (+ a b) | 1* (max a b) | (if (< a b) b a) | (- b (* a k)) | (+ a (car b)) | (cons b a) | b | (void) | (begin (display b) a) | (/ a b)
            fold = 1* (apply + @list) | (apply * @list) | (length @list) | (min @list) | (max @list) | (total @list) | (fold {+ $1 $2} 0 @list)
              | 3* (fold (lambda (a b) @step) @item @list) | 2* (let ((all @list)) (display "between") (fold (lambda (a b) @step) (car all) (cdr all)))
              | (let ((all @list) (late (length xs))) (fold (lambda (a b) (+ a b late)) late all))
            safely = (try @fold (catch (e) e))
            call = 3* (tried (list @item @item @item)) | 1* (tried (list @item)) | (tried null)
            """;

    private static final String FOLD_PROGRAM = """
            (defun (add-up items sum) (if (null? items) sum (add-up (cdr items) (+ sum (car items)))))
            (defun (total items) (add-up items 0))
            (defun (tried xs) (let ((k 1)) (list @safely @safely @safely (try (apply + (map (lambda (x) x) xs)) (catch (e) e)))))
            """;

    private static final String ACTINIDE_FOLDS = """
            item = 8* 2 | 2* -5 | 2* 1.5 | 2* 9223372036854775807 | 1* 'a
            made = 3* x | 2* (* x 2) | 1* (begin (vector-add seen x) x) | (/ x 2)
            list = 3* (map (lambda (x) @made) xs) | 1* (filter (lambda (x) (!= x 2)) xs) | (cons 0 (map (lambda (x) @made) xs))
            step = 3* + | 1* * | (lambda (a b) (if (> a b) a b)) | (lambda (a b) (cons a b)) | (lambda (a b) (/ (- a b) 3))
            fold = (reduce @step @list)
            call = (tried (list 1 @item @item) (vector))
            """;

    @TempDir
    Path folder;

    @Test
    void integersNearTheEdgesOfIntsAndLongs() throws IOException {
        Differential.check(folder.resolve("ranges.tl"), RANGES, RANGE_PROGRAM, "[unchecked-longs]");
    }

    @Test
    void foldsOfNewLists() throws IOException {
        Differential.check(folder.resolve("folds.tl"), FOLDS, FOLD_PROGRAM, "(assign total");
    }

    @Test
    void foldsInActinide() throws IOException {
        Differential.check(
                folder.resolve("folds.ac"),
                ACTINIDE_FOLDS,
                "(define (tried xs seen) (list @fold @fold seen))\n",
                "(assign total");
    }
}
