package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Procedures that assign, shadow and read a very few names, with a {@code set!} possible wherever a value is. The
 * helpers see their callers' variables, which keeps those dynamic. {@code z} has no global.
 */
final class AssignmentPrograms {
    private static final String RULES = """
            var = 3* x | 1* y | z
            digit = 1* 1 | 1* 2 | 3 | 5 | 7 | -4
            seen = 2* x | 1* y | 2* (peek) | (try z (catch (e) 11))
            int := 2* @leaf | 3* (set! @var @int) | 4* (let ((@var @int)) @int) | (let ((@var @int) (@var @int)) @int)
              | 2* (+ @int @int) | 2* (begin @effect @int) | (begin0 @int @effect) | (if @test @int @int)
              | (cond (@test @int) (else @int)) | (let () @int) | (poke @int) | ((lambda (@var) @int) @int)
              | ((begin @effect poke) @int) | ((lambda [x] (n) @int) @int) | (+ %(list @int @int)) | @caught | @polish
              | (fold (lambda (@var n) @int) @int (list 1 @int)) | (earlier @int)
            leaf = 3* @seen | 1* @digit | 1* (set! @var @digit) | (inc! x) | (poke @digit)
            caught = (try @int (catch (e) @int)) | 1* (try (+ @int (car @int)) (catch (e) @int))
              | 1* (try (let ((@var @int)) (car @int)) (catch (e) @int)) | (try (let ((@var (car @int))) 0) (catch (e) @int))
              | (try (car @int) (catch (@var1) (begin (set! @var1 @digit) @int)))
            polish = ({+ @item} @int) | ({- @item @item} @int @int) | ({- (begin @argument 0) -} @int @int)
              | ({(if @test + -) @item} @int) | ({+ @item bump} @int @int) | ({bump @item $2} @int @int)
            item = 1* @int | 1* @argument | $1
            argument = (set! $1 @int) | (inc! $1) | (set! $2 @int) | (retarget @int) | (let (($1 @int)) (retarget 3))
            test := (< @seen @digit) | 2* (< @int @int) | (and @test @test) | (or @test @test) | (defined? "z")
            effect := (show) | 2* (set! @var @int) | 1* (display @int " ") | (when @test @effect @effect)
              | (define y @int) | (let ((i 0)) (while (< (inc! i) 3) @effect))
              | (let ((i 0)) (while (< (+ (* 0 @int) i) 2) (inc! i) (display @int " ")))
              | (let ((i 2)) (do @effect (dec! i) while (> i 0)))
              | (let ((r (lambda (n @var) (if (< n 1) (show) (begin @effect (r (- n 1) @int)))))) (r 2 @int))
              | ((automaton\\1 (s ({= blank} . accept) ({#t} -> self) {(set! @var @int)})) (make-tape-noblank 1 2))
            parameter = 2* x | 1* y | n | z
            body = (begin (show) (display @int " ") (show) @seen) | (+ @int @seen) | (begin @effect @int)
            call = (try (list (@procedure @digit) x y) (catch (e) "failed"))
              | (try (let ((@var @digit)) (list (@procedure @digit) x y)) (catch (e) "failed"))
            procedure = 1* first-try | 1* second-try
            """;

    private static final String DEFINITIONS = """
            (define x 10)
            (define y 20)
            (define peek (lambda () (+ x y)))
            (define poke (lambda (n) (set! @var n)))
            (define show (lambda () (display x " " y " ")))
            (define bump (lambda (m n) (+ m n (try (inc! $1) (catch (e) 0)))))
            (define retarget (lambda (n) (set! $1 n)))
            (define earlier (lambda (@parameter) (let ((@var @leaf)) @leaf)))
            (define first-try (lambda (@parameter) @body))
            (define second-try (lambda (@parameter) @body))
            """;

    private AssignmentPrograms() {}

    static List<String> generate(Random random) {
        Grammar grammar = new Grammar(random, RULES);
        List<String> forms = new ArrayList<>(grammar.expandEach(DEFINITIONS, 2 + random.nextInt(3)));
        forms.addAll(grammar.expandEach("@call\n".repeat(5), 0));
        return forms;
    }
}
