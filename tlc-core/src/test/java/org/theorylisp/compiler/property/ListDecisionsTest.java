package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;

/** A machine of one tape decides on thousands of lists by its rules as it does on tapes at {@code -O0}, and fails alike. */
class ListDecisionsTest {
    private static final String HELPERS = """
            (define calls 0) (define bound 1)
            (define kinds (list 0 1 "a" 0 1 "a" 0 1 "a" 0 1 2 null 1.0 "ab"))
            (defun (word seed)
              (if (= 0 (modulo seed 5)) null (cons (at (modulo seed 15) kinds) (word (modulo (* seed 48271) 2147483647)))))
            (defun (tape i)
              (case-of (modulo i 97) (word (* i 7919))))
            (defun (case-of kind cells)
              (cond ((= kind 0) (make-two-way-tape %cells))
                    ((= kind 1) (make-tape %cells))
                    ((= kind 2) (cons 0 (cons left-end cells)))
                    ((= kind 3) (make-tape-noblank %(times 200 (list 0)) %cells))
                    ((> kind 70) (make-tape-noblank %(string->list (string-join cells ""))))
                    ((= kind 4) (cons (+ 1 (length cells)) (cons left-end cells)))
                    (else (make-tape-noblank %cells))))
            """;

    private static final String RULES = """
            symbol = 2* 0 | 2* 1 | "a" | "ab"
            test = 5* {= @symbol} | 1* {= k} | 1* {number?} | {= bound} | {= "0"}
            write = 1* 0 | "a" | k | bound
            rare = 6* #t | (inc! calls) | (set! bound 0)
            end = accept | reject | halt
            wrong = (cons 1 (cons left-end (cons 0 (cons 1 5)))) | (list 3 left-end 0) | (list -1 left-end) | 7
            """;

    @TempDir
    Path folder;

    @Test
    void decisionsAreThoseOfRunsOnTapes() throws IOException {
        Random random = new Random(Long.getLong("tlc.seed", 1));
        for (int round = 0; round < Effort.times(4); round++) {
            String source = HELPERS + new Grammar(random, RULES).expand(machine(random) + """
                            (define m (make 1))
                    (defun (decide machine given) (get-decision (machine given)))
                    (map (lambda (i) (decide m (tape i))) (range 1 2500))
                    (set! bound "a")
                    (define other (make "a"))
                    (map (lambda (i) (decide (if (odd? i) m other) (tape i))) (range 1 2500))
                    calls
                    (decide m @wrong)
                            """, 0);
            String file = Files.writeString(folder.resolve("words.tl"), source).toString();

            Outcome plain = Outcome.of("", "run", file, "-O0");
            assertTrue(plain.output().length() > 2500, source + plain.errors());
            assertEquals(1, plain.status(), source);
            assertEquals(plain, Outcome.of("", "run", file), source);
            assertTrue(
                    Outcome.of("", "compile", file, "--dump", "select").output().contains(":short-runs"), source);
        }
    }

    /** No state leads to an earlier one, and only a move right over a symbol to itself, so every run ends. */
    private static String machine(Random random) {
        int states = 2 + random.nextInt(12);
        StringBuilder source = new StringBuilder("(defun (make k) (automaton\\1 [k]");
        for (int i = 0; i < states; i++) {
            String later = i + 1 < states ? "q" + (i + 1) : "@end";
            source.append("\n (q" + i + " ({= blank} " + (random.nextBoolean() ? "-> " + later : ". @end") + ")");
            source.append(" (@test -> q" + random.nextInt(i, states) + ")");
            source.append(" (@test " + (random.nextBoolean() ? "<- " : "@write ") + "turn" + i + ") {@rare}");
            source.append(
                    " ({= @symbol} -> " + (random.nextInt(4) == 0 ? "@end" : "q" + random.nextInt(i, states)) + ")");
            source.append(
                    " ({else} " + (random.nextBoolean() ? ". " + later : "-> q" + random.nextInt(i, states)) + "))");
            source.append("\n (turn" + i + " (@test -> " + later + ") ({else} . @end))");
        }
        return source + "))\n";
    }
}
