package org.theorylisp.compiler.property;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers that are kept without boxes, in tuples and in vectors, are to a program what they are at {@code -O0}. */
class UnboxedDataTest {
    private static final String POINTS = """
            odd = 1* 0 | 1* 0.5 | -3 | (- 0.0 0.0) | (/ 4 2) | (/ 1 3) | 9223372036854775807 | "s" | null | (/ 0.0 0.0)
            number := 3* a | 3* b | 1* @odd | 2* (+ @number b) | (* a @number) | 2* (x @point) | 2* (y @point) | (z @point)
              | 2* (+ (car @pair) (cdr @pair)) | (at 3 (list a b (+ a b) @number)) | (length @point)
              | (try (w @point) (catch (e) 1))
            point := 2* (make a b a) | 2* (make @number @number @number) | 2* (plus @point @point) | (list 1 2 3) | (list 0.5 1.5 2.5)
              | (cons @number @point) | (list (+ a 1) (+ b 1) (* a b) (- a b)) | (reverse @point) | (if (= @point @point) @point @point)
            pair := 2* (join a b) | 2* (join @number @number) | 1* (turn @pair) | (cons 1 2) | (if (= @pair @pair) @pair (cons 1.5 2.5))
            shown = 1* @number | 1* @point | 1* @pair | (list? @pair) | (cdr @point) | (hash-table-ref/default (hash-table @pair 1) @pair 0)
              | (+ 1 (cadr (list (+ a b) (* a b))))
            argument = 3* 2 | 2* 1.5 | 1* -700 | 1* @odd
            call = (try (tried @argument @argument) (catch (e) e))
            """;

    private static final String POINT_PROGRAM = """
            (defun (make x y z) (if (< (random) -1) (make x y z) (list x y z)))
            (defun (join x y) (if (< (random) -1) (join x y) (cons x y)))
            (defun (x p) (car p))
            (defun (y p) (cadr p))
            (defun (z p) (at 2 p))
            (defun (w p) (+ 0 (at 3 p)))
            (defun (plus p q) (make (+ (x p) (x q)) (+ (y p) (y q)) (+ (z p) (z q))))
            (defun (turn p) (join (- (cdr p) 1) (+ (car p) 1)))
            (defun (tried a b) (list @shown @shown (turn (join a b)) (plus (make a b a) @point)))
            """;

    /** Each store goes to a list as well, and {@code same} compares the kinds of the items too. */
    private static final String VECTORS = """
            item = 3* i | 2* (* i 0.5) | 2* (= i 1) | 1* "s" | (/ 4 2) | 9223372036854775808 | (list i) | -4294967296 | 140737488355328 | (- -140737488355326 i) | (/ 1.0 0.0) | (vector-ref v i)
            index = 6* i | 1* (- 2 i) | 0 | 3 | -1 | 1.0 | (/ 2 2) | 4294967297 | "i"
            load = 8* (vector-ref v @index) | 1* (vector-ref @item @item) | (vector-set! (< i 1) @item @item)
            use = 2* (+ 1 @load) | 2* (if @load 1 2) | 1* (car @load) | 1* (list @load) | (vector-ref @load 0)
            step = 3* (let ((k @index) (e @item)) (vector-set! v k e) (set! mirror (put mirror (to-integer k) e))) | 2* (display @use)
            turns = (let ((i 0)) (while (< i 3) (try @step (catch (e) (display e))) (inc! i)) (same v mirror))
            start = 1* 0 | 1* 0.5 | 1* #t | 1* "s" | (/ 4 2)
            call = (tried @start)
            """;

    private static final String VECTOR_PROGRAM = """
            (defun (put items k e) (if (= k 0) (cons e (cdr items)) (cons (car items) (put (cdr items) (- k 1) e))))
            (defun (kinds items) (map (lambda (e) (list e (integer? e) (real? e))) items))
            (defun (same v mirror) (println (if (= (kinds (vector->list v)) (kinds mirror)) v "DIFFERENT")))
            (defun (tried start) (let ((v (make-vector 3 start)) (mirror (list start start start))) @turns @turns @turns @turns @turns))
            """;

    private static final String ACTINIDE = """
            item = 3* i | 1* 4294967296 | 1* 'a | (cons i (+ i 1)) | 1.5 | @load | (- 0 i)
            index = 6* i | 1* (- 2 i) | 3 | 4 | -1 | 4294967297 | 'a
            load = 1* (vector-get v @index)
            step = 3* (vector-set v i @item) | 1* (vector-add v @item) | 2* (list (vector-get v i)) | (+ 1 @load)
              | 2* (if (vector-get v i) 1 2) | (let ((p (join i @item))) (list (eq? p p) (eq? p (join i (tail p))) (= p (join i (tail p)))))
              | (sum (join (+ i 1) (* i 4611686018427387904)))
            call = (tried (vector 1 2 3) 0)
            """;

    private static final String ACTINIDE_PROGRAM = """
            (define (join x y) (if (eq? x 'never) (join x y) (cons x y)))
            (define (sum p) (+ (head p) (tail p)))
            (define (tried v i) (if (< i 3) (cons (list @step @step (sum (join (+ i 1) (+ i 2)))) (tried v (+ i 1))) v))
            """;

    @TempDir
    Path folder;

    @Test
    void smallRecordsOfNumbers() throws IOException {
        Differential.check(folder.resolve("points.tl"), POINTS, POINT_PROGRAM, "NumberTuples.of");
    }

    @Test
    void vectorsOfChangingKinds() throws IOException {
        Differential.check(folder.resolve("vectors.tl"), VECTORS, VECTOR_PROGRAM, "[integers");
    }

    @Test
    void vectorsThatStartWithIntegersAndAreGivenReals() throws IOException {
        Differential.check(folder.resolve("reals.tl"), VECTORS, VECTOR_PROGRAM + "(tried 7)\n", "makeForReals");
    }

    @Test
    void inActinide() throws IOException {
        Differential.check(folder.resolve("both.ac"), ACTINIDE, ACTINIDE_PROGRAM, "[integers");
    }
}
