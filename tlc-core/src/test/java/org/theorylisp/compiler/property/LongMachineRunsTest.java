package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Outcome;

/**
 * Learned tests and writes, tallies, lanes, inner loops, the window cache with its exits, and packed tapes do just what {@code -O0} does
 * in single steps. The runs are too long for the {@link Evaluator}, since those mechanisms start only after a while.
 */
class LongMachineRunsTest {
    private static final List<String> MECHANISMS =
            List.of("by-table", "lanes", "scan", "window-cache", "learned-write", "inner-loop");

    private static final String HELPERS = """
            (define n 0) (define m 0) (define log 0) (define mark 1) (define set (list 0 2)) (define hook (lambda (...) 0))
            (defun (member? x items) (cond ((null? items) #f) ((= x (car items)) #t) (else (member? x (cdr items)))))
            (defun (small? x) (and (number? x) (< x 2)))
            (defun (mix sum x) (modulo (+ (* sum 31) (cond ((integer? x) x) ((string? x) 5) ((null? x) 7) (else 9))) 1000003))
            (defun (note x) (set! log (mix (mix log n) x)))
            (defun (digest tape) (list (get-head tape) (length tape) (fold mix 0 (get-contents tape))))
            (defun (noise count seed symbols cells)
              (if (= count 0) cells
                (noise (- count 1) (modulo (* seed 48271) 2147483647) symbols
                       (cons (at (modulo seed (length symbols)) symbols) cells))))
            (defun (again machine tapes count)
              (if (= count 0) (map digest tapes)
                (let ((result (machine %tapes)))
                  (again machine (map (lambda (tape) (cons 1 (cdr tape))) (get-tapes result)) (- count 1)))))
            """;

    private static final String RULES = """
            symbol = 3* 0 | 3* 1 | 2 | "s"
            key = 4* @symbol | k | mark
            written = 5* @symbol | k | mark | (car set) | (if (= k 1) 0 2) | (modulo m 2)
            read = $1
            test = 4* {= @read @key} | {!= @read @key} | {number? @read} | {(small? @read)} | {(member? @read set)}
                | {list-contains set @read} | {= @read @read} | {and = @read @key != @read @key} | {= 0 modulo m 3}
                | {(< (modulo m 5) 2)} | {(begin (inc! m) (= @read (modulo m 3)))} | {(= k (modulo m 2))}
                | {(and (number? @read) (small? @read))} | {(begin (note @read) (= @read 2))}
            output = 4* {(inc! n)} | 2* {(set! m (- m 2))} | {(begin (inc! n) (inc! m))} | {(note @read)} | {(hook)}
                | 2* {(begin (inc! n) (when (> n m) (set! m (+ m (modulo (quotient m 7) 5)))))} | 2* {(set! m (modulo (* (+ m 2) 3) 1009))}
                | 2* {(begin (inc! m) (set! n (- n (if (= @read 1) 1 m))))} | {(set! m (+ m (if (number? k) 1 2)))}
            cells = 2* (noise @length @seed (list 0 1) null) | 1* (noise @length @seed (list 0 1 1 1 1 2 "s") null)
                | 2* (times @length (list @symbol)) | 1* (times 40 (list @symbol @symbol @symbol))
            length = 1* 30 | 1* 77 | 1* 200 | 1* 333
            seed = 1* 1 | 1* 77 | 1* 12345
            rarely = 12* null | (list 1.0)
            tape = 1* (make-tape-noblank %(append @cells @rarely @cells @cells))
            change = 1* (set! mark @symbol) | 1* (set! set (list @symbol @symbol)) | (set! n 0.5) | (set! n 9223372036854775000)
                | 1* (set! hook (lambda (...) (set! mark (modulo (inc! m) 3)))) | 1* (set! n 0)
            """;

    @TempDir
    Path folder;

    @Test
    void fastRunsEndAsSingleStepsDo() throws IOException {
        check(1, 4);
    }

    @Test
    @Tag("slow")
    void manyMoreDo() throws IOException {
        check(Long.getLong("tlc.seed", 2), Integer.getInteger("tlc.rounds", 60));
    }

    private void check(long seed, int rounds) throws IOException {
        Random random = new Random(seed);
        Set<String> fired = new TreeSet<>();
        for (int round = 0; round < rounds; round++) {
            String source = program(random, List.of(1, 2, 1, 3).get(round % 4));
            String file =
                    Files.writeString(folder.resolve("machine.tl"), source).toString();
            Outcome plain = Outcome.of("", "run", file, "-O0");
            assertEquals(0, plain.status(), source + plain.errors());
            Outcome fast = Outcome.of("", "run", file);
            assertEquals(plain.output(), fast.output(), source + fast.errors());
            if (!fired.containsAll(MECHANISMS)) {
                String chosen =
                        Outcome.of("", "compile", file, "--dump", "select").output();
                MECHANISMS.stream().filter(chosen::contains).forEach(fired::add);
            }
        }
        assertTrue(fired.containsAll(MECHANISMS), fired::toString);
    }

    /** The machine goes to the end of its first tape and back, and runs again and again on the tapes that it has left. */
    private static String program(Random random, int tapes) {
        String reads = List.of("", "read = 1* $1 | 1* $2", "read = 1* $1 | 1* $2 | 1* $3")
                .get(tapes - 1);
        Grammar grammar = new Grammar(random, RULES + reads);
        StringBuilder source = new StringBuilder(HELPERS + "(defun (make k) (automaton\\" + tapes + " [k]");
        source.append(pass(random, tapes, "out", "->", "{null? $1} <-" + " .".repeat(tapes - 1) + " back0"));
        source.append(pass(random, tapes, "back", "<-", "{void? $1}" + " .".repeat(tapes) + " halt"));
        source.append("))\n");
        for (int i = 0; i < 3; i++) {
            source.append("(let ((tapes (list")
                    .append(" @tape".repeat(tapes))
                    .append(")) (machine (make (car (list @symbol)))))");
            source.append(" (begin (again machine tapes 1) @change (list (again machine tapes ");
            source.append(tapes == 1 ? 150 : 3).append(") n m log mark)))\n");
        }
        return grammar.expand(source.toString(), 0);
    }

    /** States that always move the first head on, perhaps after a write, or a write to the cell behind. */
    private static String pass(Random random, int tapes, String name, String way, String end) {
        int states = 1 + random.nextInt(tapes == 1 ? 3 : 2);
        String still = " .".repeat(tapes - 1);
        String others = "";
        for (int tape = 1; tape < tapes; tape++) {
            others += " " + List.of(way, way, ".", "->").get(random.nextInt(4));
        }
        StringBuilder deciding = new StringBuilder();
        StringBuilder moving = new StringBuilder();
        for (int i = 0; i < states; i++) {
            deciding.append("\n (" + name + i + output(random, 10) + " (" + end + ")");
            for (int left = 1 + random.nextInt(3); left >= 0; left--) {
                String next = name + (random.nextBoolean() ? i : random.nextInt(states));
                String helper = name + i + "-" + left;
                deciding.append(left == 0 ? " ({#t} " : " (@test ");
                int kind = random.nextInt(7);
                if (kind < 4) {
                    deciding.append(way + others + " " + next + ")");
                } else if (kind < 6 || tapes > 1 || way.equals("<-")) {
                    deciding.append((tapes > 1 && kind == 4 ? "." + " @written".repeat(tapes - 1) : "@written" + still)
                            + " " + helper + ")");
                    moving.append("\n (" + helper + " ({#t} " + way + others + " " + next + "))");
                } else {
                    deciding.append("<- " + helper + ")");
                    moving.append("\n (" + helper + " (void? . next) ({#t} @written " + helper + "b))");
                    moving.append(
                            " (" + helper + "a ({#t} -> " + next + ")) (" + helper + "b:R ({#t} -> " + next + "))");
                }
                deciding.append(output(random, 5));
            }
            deciding.append(")");
        }
        return deciding.toString() + moving;
    }

    private static String output(Random random, int rarity) {
        return random.nextInt(rarity) == 0 ? " @output" : "";
    }
}
