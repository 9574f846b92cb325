package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;

/** Machines that remember symbols and flags in variables, and write what they work out, even more numbers than there are codes, end in an inner loop as they do at {@code -O0}. */
class HeldSymbolsTest {
    private static final String HELPERS = """
            (define steps 0) (define n 0) (define held 0) (define other "a") (define flag #f) (define wanted #t)
            (defun (noise count seed kinds)
              (if (= count 0) null
                (cons (at (modulo seed (length kinds)) kinds) (noise (- count 1) (modulo (* seed 48271) 2147483647) kinds))))
            """;

    private static final String RULES = """
            symbol = 3* 0 | 2* 1 | "a" | null
            read = $1
            name = 2* held | other
            test = 4* {= @read @symbol} | 3* {= @read @name} | {(= @name @symbol)} | {(= held other)} | {= n 0}
                | {(and (= @read @name) (> n 1))} | {(and (= held 1) (> held n))} | 1* {not flag} | {and = @read 1 flag} | {(if wanted flag #t)}
                | 1* {(and (integer? @read1) (odd? @read1))} | 1* {= @read @read} | {(and (number? @read1) (> @read1 200))}
            move = 6* -> | 3* <- | 1* . | @symbol | 4* @name | n | (modulo (+ n 1) 3) | (- n 1) | (* n 100) | 1* (modulo steps 700)
            output = 5* {(set! @name @read)} | {(set! other held)} | {(set! @name @symbol)} | 2* {(set! n (modulo (+ n 1) 4))}
                | {(begin (set! other held) (set! held @read))} | {(let ((old held)) (set! held @read) (set! other old))}
              | 1* {(set! flag (not flag))} | {(set! flag (= @read @name))} | {(if flag (set! other "b") (display n))}
              | {(set! n (min 3 (max 0 (- 2 n))))} | {(set! n (modulo 7 (+ 1 (abs n))))} | {(set! n (quotient 5 (+ n 2)))}
            kinds = 3* (list 0 1 2) | 2* (list 0 1 "a" "b") | (list 0 1 300 -4 0.5 (list 1 2)) | (list 0 1 1 0 1 0 0 1 1.0)
                  | 2* (range -20 500) | (cons 0.5 (range 0 400))
            tape = 3* (make-tape-noblank %(noise 600 7 @kinds)) | (make-two-way-tape %(noise 90 5 @kinds))
            change = (set! held 1.0) | (set! held "z") | (set! other (list 1 2)) | (set! held 1000000) | (set! held 499) | (set! other (sqrt 2))
            """;

    @TempDir
    Path folder;

    @Test
    void burstsEndAsSingleStepsDo() throws IOException {
        check(1, 4);
    }

    @Test
    @Tag("slow")
    void manyMoreDo() throws IOException {
        check(Long.getLong("tlc.seed", 2), Integer.getInteger("tlc.rounds", 30));
    }

    private void check(long seed, int rounds) throws IOException {
        Random random = new Random(seed);
        int looping = 0;
        for (int round = 0; round < rounds; round++) {
            int tapes = 1 + round % 2;
            Grammar grammar = new Grammar(random, RULES + (tapes == 2 ? "read = 1* $1 | 1* $2" : ""));
            String run = "(set! steps 0) (list (m" + " @tape".repeat(tapes) + ") n held other flag)\n";
            String source = HELPERS
                    + grammar.expand(machine(random, tapes, round % 3 == 2 ? 14 : 3) + run + "@change" + run, 0);
            String file = Files.writeString(folder.resolve("held.tl"), source).toString();

            Outcome plain = Outcome.of("", "run", file, "-O0");
            assertEquals(0, plain.status(), source + plain.errors());
            assertEquals(plain.output(), Outcome.of("", "run", file).output(), source);
            looping +=
                    Outcome.of("", "compile", file, "--dump", "select").output().contains("inner-loop") ? 1 : 0;
        }
        assertTrue(2 * looping > rounds, looping + " had an inner loop");
    }

    private static String machine(Random random, int tapes, int states) {
        StringBuilder source = new StringBuilder("(define m (automaton\\" + tapes);
        for (int i = 0; i < states; i++) {
            source.append("\n (q" + i + " {(inc! steps)} ({>= steps 5000}" + " .".repeat(tapes) + " halt)");
            for (int left = random.nextInt(3); left >= 0; left--) {
                source.append(left == 0 ? " ({#t}" : " (@test").append(" @move".repeat(tapes));
                source.append(" q" + random.nextInt(states) + ")" + (random.nextBoolean() ? " @output" : ""));
            }
            source.append(")");
        }
        return source + "))\n";
    }
}
