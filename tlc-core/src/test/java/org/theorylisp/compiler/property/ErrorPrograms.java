package org.theorylisp.compiler.property;

import java.util.List;
import java.util.Random;

/** Programs whose expressions fail half way, so that what they print shows the order of effects and errors. */
final class ErrorPrograms {
    private static final String RULES = ScopePrograms.RULES + """
            int := 2* @traced | 2* (+ @int @int) | (* 2 @int @int) | (- @int @risky @int) | 4* @guarded
              | (@fun @int) | (car (cons @int @guarded)) | (let ((@var @int) (@var @guarded)) @int)
              | (if @test @int @int) | (begin @effect @int) | (set! @var @int) | (+ @var1 (set! @var1 @int) @var1)
              | ((begin (display "op ") @proc) @guarded) | (+ @int %(list @guarded @int)) | @recursion | @higher
              | @polish | ((lambda (a b c) (- a b c)) @int @guarded @int) | (begin0 @guarded @guarded)
            traced = 2* @atom | 2* (begin (display @digit1 " ") @digit1) | (inc! @var)
            guarded = 3* (try @risky (catch (e) @int)) | (try (begin (set! @var @int) @risky) (catch (e) @var))
              | (try (let ((@var @int)) @risky) (catch (e) (@fun @var)))
              | (try (try @risky (catch (e) @risky)) (catch (e) @traced))
            risky := @fault | 2* @fault | 1* @int | 1* (+ @int @risky @int) | (+ @wrong @int) | (< @wrong @int)
              | (- @int @wrong @int) | (modulo @int (- @var1 @var1)) | (quotient @int (modulo @var 2))
              | (@fun @int @int) | (if @int @int @int) | (+ @int %@int) | (let ((@var @risky)) @int)
              | (begin @risky @int) | (car (map (lambda (@var) @risky) (list @int 2))) | (@digit @int)
              | (car @int @int) | ((lambda (@var) @int)) | ({+ @item} ) | ({@int @int}) | (and @test @int)
              | (let ((i 0)) (while #t @effect (when (> (inc! i) 2) @risky)))
              | (let ((r (lambda (n k) (if (< n 1) @risky (let ((@var n)) (k (- n 1) k)))))) (r @deep r))
            wrong = null | "text" | #t | (void)
            fault = (error "stop") | (car @atom) | (/ @atom 0) | nowhere | (nowhere @traced) | (not @atom)
            """;

    private ErrorPrograms() {}

    static List<String> generate(Random random) {
        return ScopePrograms.generate(random, RULES);
    }
}
