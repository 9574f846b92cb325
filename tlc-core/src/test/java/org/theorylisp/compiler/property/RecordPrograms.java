package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Small procedures that build lists as records, take them apart and are given procedures, called from loops whose sums
 * start as integers and may turn real, and from chains of {@code map} and its kin. Effects and errors among the operands show their order.
 */
final class RecordPrograms {
    private static final String RULES = """
            digit = 1* 0 | 1* 2 | 1* 0.5 | 1 | -3 | 1.25 | (/ 1 2) | 9223372036854775807
            leaf = 2* a | 2* b | 2* @digit | (noisy @digit)
            number := 3* @leaf | 2* (+ @number @number) | 1* (* @number @digit) | (- @number @number) | (- @number)
              | 2* (first-of @record) | 1* (second-of @record) | (car @record) | (if (< @number 1) @number @number)
              | 1* (let ((r @record)) (+ (first-of r) (begin @effect (second-of r)))) | (apply-twice @procedure @number)
              | (sum-of @procedure @number) | (set! @name @number) | (try (first-of (cdr (cdr @record))) (catch (e) @number))
              | (try (+ @number (third-of @record)) (catch (e) a)) | 2* @loop | (let ((@name @number)) @number)
              | 2* (try (fold @combine @number @items) (catch (e) -1)) | 1* (try (length @items) (catch (e) -2))
            items := 2* (range -1 3) | 1* (list @leaf 4 @leaf) | 2* (map @procedure @items) | 2* (filter @keep @items)
              | (cons @number @items) | (cons 1 (cons 2 @leaf)) | null | (range 3 1) | (begin @effect @items)
            keep = 1* (lambda (a) (< @number 2)) | 1* {< 0 $1} | (lambda (n) (if (= n 2) n (< (noisy n) 2)))
            combine = 1* (lambda (a n) (+ a n @number)) | 1* + | {- $2 $1} | (lambda (sum n) (+ sum (* 0.5 (noisy n))))
            record := 2* (list @leaf @leaf) | 2* (make @number @number) | 1* (swap @record) | 1* (plus @record @record)
              | (cons @number @record) | (if (< @number 1) @record @record) | (begin @effect @record)
              | (let ((r @record)) (begin (set! r (swap r)) r)) | (let ((r @record)) (begin (noisy (length r)) r))
              | (cdr (cons @number @record))
            procedure = 1* (lambda (a) @number) | 1* (lambda [b] (a) (+ b @number)) | {+ $1 @digit} | noisy
              | (lambda (n) (set! b (+ b n)))
            loop = 1* (let ((sum @digit) (i 0)) (begin (while (< (inc! i) 5) @step @step) sum))
              | 1* (let ((sum 0) (i 0)) (begin (try (while (< (inc! i) 5) @step (when (= i 3) (car sum))) (catch (e) 0)) sum))
              | 1* (let ((go (lambda (i sum) (if (> i 3) (+ sum @number) (go (+ i 1) @next))))) (go 0 @digit))
              | (let ((i 0)) (begin (while (< (inc! i) 4) (set! a (+ a 0.5)) (set! b (* a b))) b))
            next = 2* (+ sum 0.5) | 1* (+ sum @number) | (* sum i) | (if (= i 2) (+ sum 0.25) sum) | (if (= i 3) 7 (* sum 1.5))
              | (let ((t (* sum 0.5))) (+ t i)) | (try (+ sum (car @digit)) (catch (e) (+ sum 1.5)))
            step = 3* (set! sum @next) | 1* (when (= i 2) (set! sum @next)) | (noisy (real? sum)) | @effect
            effect = 1* (noisy @number) | 1* (set! @name @number)
            name = 1* a | 1* b
            call = (try (let ((r (@tried @digit @digit))) (list r (real? r))) (catch (e) "failed"))
            tried = 1* first-try | 1* second-try
            """;

    private static final String DEFINITIONS = """
            (define noisy (lambda (n) (begin (display n " ") n)))
            (define make (lambda (x y) (list x y)))
            (define first-of (lambda (r) (car r)))
            (define second-of (lambda (r) (car (cdr r))))
            (define third-of (lambda (r) (second-of (cdr r))))
            (define swap (lambda (r) (make (second-of r) (first-of r))))
            (define plus (lambda (p q) (make (+ (first-of p) (first-of q)) (+ (second-of p) (second-of q)))))
            (define apply-twice (lambda (f n) (f (f n))))
            (define sum-of (lambda (f n) (let ((all 0) (k 0)) (begin (while (< (inc! k) 4) (set! all (+ all (f n)))) all))))
            (define first-try (lambda (a b) @number))
            (define second-try (lambda (a b) @number))
            """;

    private RecordPrograms() {}

    static List<String> generate(Random random) {
        Grammar grammar = new Grammar(random, RULES);
        List<String> forms = new ArrayList<>(grammar.expandEach(DEFINITIONS, 2 + random.nextInt(3)));
        forms.addAll(grammar.expandEach("@call\n".repeat(5), 0));
        return forms;
    }
}
