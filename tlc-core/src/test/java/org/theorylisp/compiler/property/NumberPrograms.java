package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Arithmetic near the edges of {@code long}, on integers alone or on the whole tower. */
final class NumberPrograms {
    private static final String INTEGER_RULES = """
            edge = 1* 9223372036854775807 | 1* -9223372036854775808 | 9223372036854775806 | -9223372036854775807
              | 9223372036854775808 | -9223372036854775809 | 4611686018427387904 | -4611686018427387904
              | 3037000500 | -3037000499 | 4294967296 | 2147483647 | -2147483648 | 9007199254740993
              | 18446744073709551616
            small = 1* 1 | 1* -1 | 1* 2 | 0 | -2 | 3 | 7 | 8 | -10 | 1024
            constant = 1* @edge | 1* @small
            atom = 2* @constant | 1* x | 1* y
            ring = 1* + | 1* - | 1* *
            op = 4* @ring | modulo | quotient
            order = < | <= | > | >= | = | !=
            number := 2* @atom | 5* (@op @number @number) | (@ring @number @number @number) | 1* (- @number)
              | 1* (abs @number) | (if @test @number @number) | (let ((x @number)) @number) | (set! y @number)
              | (known @number @number) | (unknown @op @number @number) | ({@op $1 @atom} @number) | (inc! x)
              | (dec! y) | (fold @ring @number (list @atom @atom)) | (@ring %(list @number @number)) | @loop | @extra
            extra = (modulo @number @small) | (quotient @number @small)
            test := (@order @atom @atom) | 3* (@order @number @number) | (not @test) | (and @test @test)
              | (integer? @number) | (rational? @number) | (real? @number) | (= @number @number @number)
              | (unknown @order @number @number)
            loop = (let ((i 0) (x @number)) (begin (while (< i 5) (set! x (@op x @atom)) (inc! i)) x))
              | (let ((r (lambda (i x y) (if (= i 0) x (r (- i 1) (@op x y) @atom))))) (r 6 @number @atom))
              | (let ((r (lambda (i) (if (= i 0) @atom (@op (r (- i 1)) @atom))))) (r 4))
              | (let ((x (- @edge1 3)) (y 0)) (begin (while (<= x (+ @edge1 2)) (set! y (+ y x)) (inc! x)) y))
              | (let ((r (lambda (x y) (if (< x (- @edge1 2)) y (r (- x 1) (- y x)))))) (r (+ @edge1 2) 0))
              | (let ((i 0) (x 1)) (begin (while (< i 70) (set! x (* x @small)) (inc! i)) x))
            result = 4* @number | 1* @test | (list @number @test)
            form = 1* (try (let ((x @constant) (y @constant)) @result) (catch (e) "failed"))
              | (try (map (lambda (x) @result) (list @constant @constant @constant)) (catch (e) "failed"))
              | (try @result (catch (e) "failed"))
              | (try (let ((p (lambda (x y) @result))) (list (p @constant @constant) (p @constant @constant)))
                  (catch (e) "failed"))
            """;

    private static final String TOWER_RULES = INTEGER_RULES + """
            constant = 2* @edge | 2* @small | 2* @real | 1* @rational
            real = 1.0 | 0.5 | -2.5 | 0.0 | -0.0 | 1e18 | 9223372036854775808.0 | 9007199254740992.0 | 1e308
              | 1* (/ 0.0 0.0) | (/ 1.0 0) | (/ -1 0.0)
            rational = 1/2 | -7/3 | 4/2 | 1/9223372036854775807 | (/ @edge 1)
            op = 12* @ring | 3* / | modulo | quotient
            extra = (/ @number) | (floor @number) | (sqrt @number)
            """;

    private static final String DEFINITIONS = """
            (define x @constant)
            (define y @constant)
            (define known (lambda (x y) (@op (@ring x @atom) y)))
            (define unknown (lambda (operation left right) (operation left right)))
            """;

    private NumberPrograms() {}

    static List<String> generate(Random random) {
        Grammar grammar = new Grammar(random, random.nextBoolean() ? INTEGER_RULES : TOWER_RULES);
        List<String> forms = new ArrayList<>(grammar.expandEach(DEFINITIONS, 0));
        for (int i = 0; i < 10; i++) {
            forms.add(grammar.expand("@form", 1 + random.nextInt(3)));
        }
        return forms;
    }
}
