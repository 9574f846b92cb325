package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Lists of three and four numbers of any kind, read by position, walked, joined and carried round loops, beside lists that are too short
 * or end badly; and recursive procedures that are given closures.
 */
final class ListPrograms {
    private static final String RULES = """
            digit = 1* 0 | 1* 2 | 1* 0.5 | 1 | -3 | 1.25 | (/ 1 2) | 9223372036854775807
            leaf = 2* a | 2* b | 2* @digit | (noisy @digit)
            number := 3* @leaf | 2* (+ @number @number) | 1* (* @number @number) | (- @number @number) | (/ @number 2)
                | 2* (car @triple) | 2* (car (cdr @triple)) | 2* (third-of @triple) | 1* (at @index @triple)
                | (max (list @number @number)) | (min (list @number @leaf @number)) | (max @triple)
                | (if (< @number @number) @number @number) | (rep 2 @procedure @number) | (fold - @number (range 1 3)) | (set! @name @number)
                | 1* (try (third-of @any) (catch (e) -1)) | (try (at 3 @any) (catch (e) -2)) | (try (length @any) (catch (e) -3))
                | (try (min (list @any @number)) (catch (e) -4)) | (try (branch 3 @number @leaf) (catch (e) -6))
                | (let ((r @triple)) (if (< @number 1) (car r) (if (< @number 1) (length r) (third-of r))))
                | (let ((r @any)) (if (pair? r) (if (null? (cdr r)) 1 2) 3))
                | (try (if (pair? (cdr (cdr (cdr @any)))) 1 0) (catch (e) -5))
            index = 1* 0 | 1* 1 | 1* 2 | (noisy 1)
            triple := 2* (list @leaf @leaf @leaf) | 1* (list 1 0.5 2) | 2* (vec @number @number @number) | 1* (plus @triple @triple)
                | (list @number 1 2 @leaf) | (cons @number @triple) | (append @triple @triple) | (append (list @leaf) @triple null)
                | (if (< @number 1) @triple @triple) | 2* (own-map @procedure @triple) | (twice-over @procedure @procedure @triple)
                | (map @procedure @triple) | 3* @loop | (cdr (cons @number @triple))
            any := 3* @triple | 1* (list @leaf @leaf) | (cons 1 (cons 2 @leaf)) | null | 1* @leaf | (filter {< 1 $1} @triple)
                | (cdr @triple)
            procedure = 1* (lambda (a) @number) | 2* (lambda [b] (a) (+ b @number)) | {+ $1 @digit} | noisy
                | (lambda (n) (set! b (+ b n)))
            loop = 2* (let ((go (lambda (i v) (if (> i 2) v (go (+ i 1) @next))))) (go 0 @start))
                | 1* (fold (lambda (v i) @next) @start (list 1 2.5 3)) | (pull 3 @start)
            start = 2* (vec @leaf 0 @leaf) | 1* (list 0 0 0) | 1* @triple
            next = 3* (plus v (vec i @leaf 0.5)) | 1* (vec (third-of v) (car v) @number) | (list i 1 2) | (if (= i 1) v (vec i i i))
                | (list i (at 1 v) 2 3) | (begin (noisy (length v)) (vec i i @leaf)) | (cons i v)
            name = 1* a | 1* b
            call = (try (@tried @digit @digit) (catch (e) "failed"))
            tried = 1* first-try | 1* second-try
            """;

    private static final String DEFINITIONS = """
            (define noisy (lambda (n) (begin (display n " ") n)))
            (define vec (lambda (x y z) (list x y z)))
            (define third-of (lambda (r) (car (cdr (cdr r)))))
            (define plus (lambda (p q) (vec (+ (car p) (car q)) (+ (at 1 p) (car (cdr q))) (* (third-of p) (third-of q)))))
            (define pull (lambda (n v) (if (= n 0) v (pull (- n 1) (plus v (vec n 0.25 1))))))
            (define own-map (lambda (f l) (if (null? l) null (cons (f (car l)) (own-map f (cdr l))))))
            (define twice-over (lambda (f g l) (if (null? l) null (cons (f (car (own-map g l))) (twice-over g f (cdr l))))))
            (define branch (lambda (n a b) (if (< n 1) (+ a 1) (branch (- n 1) (branch (- n 2) (noisy b) a) (branch (- n 1) a n)))))
            (define first-try (lambda (a b) (let ((n @number)) (list n (real? n)))))
            (define second-try (lambda (a b) @triple))
            """;

    private ListPrograms() {}

    static List<String> generate(Random random) {
        Grammar grammar = new Grammar(random, RULES);
        List<String> forms = new ArrayList<>(grammar.expandEach(DEFINITIONS, 2 + random.nextInt(3)));
        forms.addAll(grammar.expandEach("@call\n".repeat(5), 0));
        return forms;
    }
}
