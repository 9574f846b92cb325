package org.theorylisp.compiler.property;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Programs that bind a few names in every way there is. {@code a b c z} hold numbers and {@code f g h} procedures. */
final class ScopePrograms {
    static final String RULES = """
            var = 3* a | 2* b | c
            name = 6* @var | z
            fun = 1* f | 1* g | h
            digit = 1* 1 | 1* 2 | 0 | 3 | 5 | 7 | -4
            deep = 3 | 47 | 48 | 49 | 50 | 1* 97 | 130
            atom = 8* @var | 4* @digit | @optional
            optional = (if (defined? "z") z 9) | (if (defined? "$1") $1 8) | (try nargs (catch (e) 6))
              | (try $2 (catch (e) 4)) | (try z (catch (e) 11))
            captures = [@var] | [a b] | [@fun] | [c @fun]
            int := 4* @atom | 2* (+ @int @int) | (- @int @int) | 2* (@fun @int) | (@proc @int) | (if @test @int @int)
              | 2* (let ((@var @int)) @int) | (let ((@var @int) (@name @int)) @int) | (let () (begin @effect @int))
              | 2* (begin @effect @int) | (begin0 @int @effect) | (set! @name @int) | (inc! @var)
              | (cond (@test @int) (@test @int) (else @int)) | (let ((@fun1 @proc)) (+ (@fun1 @int) @int))
              | (let ((@fun @proc)) @int) | ((lambda (@fun @var) @int) @proc @int) | @recursion | @higher | @polish
              | (try @int (catch (e) @int)) | (try (+ @int (car @var)) (catch (@var1) (begin (set! @var1 2) @int)))
              | (let ((list @int)) (car (list list))) | ((make @int) @int) | (twice @proc @int)
            recursion = (let ((r (lambda (n @var1) (if (< n 1) @int (r (- n 1) (+ @var1 @atom)))))) (r @deep @int))
              | (let ((r (lambda (n) (if (< n 1) @int (+ @atom (r (- n 1))))))) (r 3))
              | (let ((r (lambda (n) (if (< n 1) @int (let ((@name (+ @atom 1))) (s (- n 1))))))
                      (s (lambda (n) (if (< n 1) @int (begin @effect (r (- n 1))))))) (r @deep))
              | (let ((r (lambda (n k) (if (< n 1) @int (let ((@var (+ n @atom))) (k (- n 1) k)))))) (r @deep r))
              | (let ((r {if-zero $1 (wrap (lambda (n) (let ((@var n)) (r (- n 1)))))})) (r @deep))
              | 1* (ping @deep @int)
            higher = (fold (lambda (@var n) @int) @int @list) | (fold + 0 (map @proc @list)) | (+ %@list)
              | (fold {+ $1 @item} @int @list) | ((lambda (@var ...) (+ @int %va_args)) @int %@list)
              | ((lambda (...) (let ((r (lambda () (length va_args)))) (+ (r) @int))) %@list @int)
              | (@fun %(list @int))
            list = (list @int @int) | (list @atom 2 3) | null | (cons @int (list @atom)) | (map @proc (list 1 @atom))
            polish = ({+ @item} @int) | ({- @item @item} @int @int) | ({-} @int @int) | ({@fun} @int)
              | ({$1 $2} @proc @int) | ({+ $1 $2} @int @int) | ({+ 1 $1 $2} @proc @int) | ({@captures + @item} @int)
              | ({(begin @effect $1)} @int) | ({(+ (set! $1 @int) (@fun nargs))} @int 4)
              | (car ({map (wrap @proc) $1} (list @int))) | (try ({@item $1 $2} @either @either) (catch (e) -2))
              | ({{\\2 - $2 @item} @item} @int)
            either = 1* @int | 1* @proc
            item := 2* @atom | 1* $1 | nargs | @int | + @item @item | @fun @item | (lambda (@var) @int) @item
            proc := (lambda (@var) @atom) | 3* (lambda (@var) @int) | (lambda @captures (n) (+ n @int)) | @fun
              | (lambda [@var1] (n) (begin (set! @var1 (+ @var1 n)) @int)) | {\\1 + @item} | {\\1 @item} | abs
              | (let ((@var @int)) @proc) | (if @test @proc @proc) | (make @int) | (lambda (@var ...) @int)
            test := (< @atom @atom) | 2* (< @int @int) | (= @int @int) | (defined? "@name") | (not @test)
              | (and @test @test) | (or @test @test)
            effect := (display @var " ") | 2* (display @int " ") | 2* (set! @name @int) | (define @name @int)
              | (set! @fun @proc) | (define @fun @proc) | (when @test @effect @effect) | (@fun @int)
              | (let ((i 0)) (while (< i 3) @effect (inc! i))) | (let ((i 2)) (do @effect (dec! i) while (> i 0)))
            form = 5* (try @int (catch (e) "failed")) | 1* (try (begin @effect (list a b c)) (catch (e) "failed"))
              | (try (let ((@var @int)) (list @int a b)) (catch (e) "failed")) | (define @name @digit)
              | (define @fun (lambda (@var) @int))
            base = (lambda (@var) (+ @atom @atom)) | (lambda (@var) (set! @name (+ @atom 1))) | {\\1 + @atom}
              | (lambda (n) (begin (display @var " ") n))
            """;

    /** Puts the weight on {@code z}, which has no global unless the program comes to make one. */
    private static final String CREATING_RULES = """
            name = 1* @var | 3* z
            atom = 3* @var | 2* @digit | 1* (if (defined? "z") z 9) | 1* (try z (catch (e) 11)) | 1* (set! z @digit)
            """;

    private static final String DEFINITIONS = """
            (define a 10)
            (define b 20)
            (define c 30)
            (define h @base)
            (define g (lambda (@var) (let ((@name @atom)) (h @atom))))
            (define f (lambda (@var) (if (> (dec! fuel) 0) @int (g @atom))))
            """;

    /** Each is in the program only if something calls it. */
    private static final String HELPERS = """
            (define make (lambda (@var1) (lambda [@var1] (n) (+ n (set! @var1 (+ @var1 @atom))))))
            (define twice (lambda (k @var1) (k (k @var1))))
            (define if-zero (lambda (n k) (if (= n 0) @atom (k n))))
            (define ping (lambda (n @var) (if (< n 1) (g @atom) (pong (- n 1)))))
            (define pong (lambda (n) (let ((@name (+ @atom 1))) (ping n @atom))))
            """;

    private ScopePrograms() {}

    static List<String> generate(Random random) {
        return generate(random, RULES);
    }

    /** The rules must include {@link #RULES}. */
    static List<String> generate(Random random, String rules) {
        Grammar grammar = new Grammar(random, random.nextInt(3) == 0 ? rules + CREATING_RULES : rules);
        List<String> forms = new ArrayList<>(grammar.expandEach(DEFINITIONS, 2));
        int definitions = forms.size();
        for (int i = 2 + random.nextInt(5); i > 0; i--) {
            forms.add(grammar.expand("@form", 2 + random.nextInt(3)));
        }
        if (random.nextInt(8) == 0) {
            String text = grammar.expand("@int", 2);
            String eval = "(eval \"" + (text.contains("\"") ? "(set! z (+ a b))" : text) + "\")";
            forms.add(definitions, grammar.expand("(define @fun (lambda (@var) (+ " + eval + " @atom)))", 0));
        }
        if (random.nextInt(4) == 0) {
            Collections.swap(forms, random.nextInt(definitions), definitions);
        }
        for (String helper : grammar.expandEach(HELPERS, 0)) {
            String name = helper.split(" ")[1];
            if (forms.stream().anyMatch(form -> form.contains(name))) {
                forms.add(0, helper);
            }
        }
        forms.add(0, "(define fuel 12)");
        forms.add(grammar.expand("(list a b c (defined? \"z\") @int)", 1));
        return forms;
    }
}
