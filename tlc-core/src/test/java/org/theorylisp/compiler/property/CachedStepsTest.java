package org.theorylisp.compiler.property;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/**
 * Windows with counters and modes, windows on several tapes, passes and the tables of Markov chains end as the single steps of {@code -O0} do,
 * with the same random numbers left. The heads roam freely, over cell 0 and on two-way tapes, until a count of steps ends the run.
 */
class CachedStepsTest {
    private static final int STEPS = 150_000;

    private static final String HELPERS = """
            (define steps 0) (define n 0) (define most 0) (define log 0) (define bound 7) (define flag #f) (define mode "none") (define extra 0)
            (defun (mix sum x) (modulo (+ (* sum 31) (cond ((integer? x) x) ((null? x) 7) (else 9))) 1000003))
            (defun (note x) (set! log (mix (mix log steps) x)))
            (defun (digest tape) (list (get-head tape) (length tape) (fold mix 0 (get-contents tape))))
            (defun (noise count seed cells)
              (if (= count 0) cells (noise (- count 1) (modulo (* seed 48271) 2147483647) (cons (modulo seed 2) cells))))
            """;

    private static final String RULES = """
            symbol = 3* 0 | 3* 1 | null
            read = $1
            count = 1* {= n 0} | 1* {> n bound} | {<= (* 2 n) k} | {(< (- n most) -3)} | {(and (> n 2) (< n 40))}
                | {(> (inc! n) 3000)} | {>= n most}
            test = 8* {= @read @symbol} | {= @read @read} | {number? @read} | {(equal-sum? @read @read)} | 1* @count
                | {and = @read 1 > n 0} | {= @read left-end} | @asked
            move = 5* -> | 3* <- | 1* . | 3* @symbol | k
            output = 3* {(inc! n)} | 3* {(set! n (- n 1))} | 1* {(begin (inc! n) (when (> n most) (set! most n)))}
                | 1* {(if (> n 0) (set! n (- n 1)) (inc! n))} | {(when (= n 5) (note n))}
              | 1* {(set! mode @name)} | 1* {(set! flag (not flag))} | {(set! flag (> n 1))} | 1* {(inc! extra)}
              | {(if flag (inc! n) (set! mode @name))} | {(begin (set! flag #t) (when (= mode 1) (note mode)))}
            asked = {(= mode @name)} | 1* {not flag} | {= mode @name} | {(and flag (= mode @name))} | {(= mode 0)}
            name = 1* "x" | 1* 0 | 1* 1 | null
            cells = 1* (noise 900 @seed null) | 1* (times 300 (list @symbol @symbol @symbol)) | null
                | (append (noise 40 @seed null) (list 1.0) (noise 40 3 null))
            seed = 1* 1 | 1* 12345
            tape = 3* (make-tape-noblank %@cells) | 1* (make-two-way-tape %@cells) | (cons 0 (cons left-end @cells))
            change = 3* (set! bound 2) | (set! bound 2.5) | (set! most 0.5) | (set! n -30) | (set! n 9223372036854775000)
              | (set! mode 1.0) | (set! mode "y")
            """;

    private static final String CHAIN_RULES = """
            weight = 1* 0.3 | 1* 0.5 | 1/3 | 0.001 | 0 | w | 1* (- 1 w) | (/ 1 k) | 1* (/ bound 20) | (* w (+ bound -6))
            test = 5* {p @weight} | 1* @count | 1* @asked
            """;

    private static final String BARE_CHAIN_RULES = CHAIN_RULES + """
            test = 2* {< (random) @weight} | 2* {(>= @weight (random))} | {(> (random) @weight)} | 1* @count | @asked
            """;

    @TempDir
    Path folder;

    @Test
    void cachedRunsEndAsSingleStepsDo() throws IOException {
        check(1, 2);
    }

    @Test
    @Tag("slow")
    void manyMoreDo() throws IOException {
        check(Long.getLong("tlc.seed", 2), Integer.getInteger("tlc.rounds", 12));
    }

    /** Its windows do not repeat, so after some tens of thousands of moves it goes by passes. */
    @Test
    void passesOverRandomCellsEndAsSingleStepsDo() throws IOException {
        Random random = new Random(Long.getLong("tlc.seed", 3));
        for (int round = 0; round < Effort.times(2); round++) {
            String definitions = HELPERS + shuttle(random);
            String source = definitions + "(list (map digest (get-tapes (m "
                    + (round % 2 == 0 ? "(make-tape-noblank %cells)" : "(make-two-way-tape 9 %cells)")
                    + "))) steps n most log)";
            String file = Files.writeString(folder.resolve("passes.tl"), source).toString();
            Outcome plain = Outcome.of("", "run", file, "-O0");
            assertEquals(0, plain.status(), source + plain.errors());
            assertEquals(plain.output(), Outcome.of("", "run", file).output(), source);
            Script script = new ScriptCompiler()
                    .compile("passes.tl", "(include \"library.tl\")" + definitions)
                    .start();
            long counted = script.machine("m")
                    .run(Tape.withoutBlank(random.ints(3000, 0, 5).boxed().toArray()))
                    .steps();
            assertEquals(script.get("steps"), counted, source);
        }
    }

    /** Goes to and fro with two transducers of three states each, and counts every step. */
    private static String shuttle(Random random) {
        StringBuilder source = new StringBuilder("""
   (define cells (map (lambda (i) (modulo (quotient (modulo (* i i i 48271) 2147483647) 7) 5)) (range 0 3001)))
   (define m (automaton\\1
     (start {(inc! steps)} ({= most 100} . halt) ({#t} . r0))
   """);
        for (String way : List.of("r", "l")) {
            String move = way.equals("r") ? "->" : "<-";
            for (int i = 0; i < 3; i++) {
                source.append("(" + way + i + " {(inc! steps)}");
                int shift = random.nextInt(5);
                for (int symbol = 0; symbol < 5; symbol++) {
                    source.append(
                            " ({= " + symbol + "} " + (symbol + shift) % 5 + " to-" + way + random.nextInt(3) + ")");
                    source.append(random.nextInt(4) == 0 ? " {(inc! n)}" : "");
                }
                source.append(
                        way.equals("r")
                                ? " ({null?} <- l0) {(note n)} ({#t} -> self))\n"
                                : " ({#t} -> start) {(inc! most)})\n");
                source.append("(to-" + way + i + " {(inc! steps)} ({#t} " + move + " " + way + i + "))\n");
            }
        }
        return source + "))\n";
    }

    private void check(long seed, int rounds) throws IOException {
        Random random = new Random(seed);
        int cached = 0;
        for (int round = 0; round < rounds; round++) {
            int tapes = List.of(0, 2, 1, 3).get(round % 4);
            Grammar grammar = grammar(random, tapes, round % 8 == 4);
            String definitions = HELPERS + machine(random, grammar, tapes, round % 8 == 0, round % 3 == 1);
            String source = definitions + grammar.expand(run(tapes) + "@change" + run(tapes), 0);
            String file =
                    Files.writeString(folder.resolve("machine.tl"), source).toString();
            Outcome plain = Outcome.of("", "run", file, "--seed", "5", "-O0");
            assertEquals(0, plain.status(), source + plain.errors());
            Outcome fast = Outcome.of("", "run", file, "--seed", "5");
            assertEquals(plain.output(), fast.output(), source + fast.errors());
            String chosen = Outcome.of("", "compile", file, "--dump", "select").output();
            cached += chosen.contains(tapes == 0 ? "chain-table" : "window-cache") ? 1 : 0;
            if (rounds > 2 && round % 3 == 0) {
                checkCount(definitions, tapes, round % 2 == 0);
            }
        }
        assertTrue(2 * cached > rounds, cached + " were cached");
    }

    private static void checkCount(String definitions, int tapes, boolean limits) {
        Script script = (limits ? new ScriptCompiler() : new ScriptCompiler().withoutLimits())
                .compile("machine.tl", "(include \"library.tl\")" + definitions + "(define m (make 2 0.25))")
                .start();
        Tape[] given = Stream.generate(() -> Tape.withoutBlank(0, 1, 1, 0))
                .limit(tapes)
                .toArray(Tape[]::new);
        assertEquals(STEPS, script.machine("m").run(given).steps(), definitions);
    }

    private static Grammar grammar(Random random, int tapes, boolean isBare) {
        List<String> more = List.of(
                isBare ? BARE_CHAIN_RULES : CHAIN_RULES, "", "read = 1* $1 | 1* $2", "read = 1* $1 | 1* $2 | $3");
        return new Grammar(random, RULES + more.get(tapes));
    }

    private static String run(int tapes) {
        return "(set! steps 0) (list (map digest (get-tapes ((make (car (list 2)) (car (list 0.25)))"
                + " @tape".repeat(tapes) + "))) steps n most log flag mode extra (random))\n";
    }

    /** Each state counts its step first, and the last of them halts. A large machine is kept in sections. */
    private static String machine(Random random, Grammar grammar, int tapes, boolean draws, boolean isLarge) {
        int states = (isLarge ? 12 : 2) + random.nextInt(3);
        StringBuilder source =
                new StringBuilder("(defun (equal-sum? a b) (and (number? a) (number? b) (= (+ a b) 1)))\n");
        source.append("(defun (make k w) (automaton\\" + tapes + " [k w]");
        for (int i = 0; i < states; i++) {
            source.append("\n (q" + i + (draws ? ":P" : "") + " {(inc! steps)} ({>= steps " + STEPS + "}"
                    + " .".repeat(tapes) + " halt)");
            for (int left = 1 + random.nextInt(3); left >= 0; left--) {
                source.append(left == 0 ? " ({#t}" : " (@test").append(" @move".repeat(tapes));
                source.append(" q" + random.nextInt(states) + ")"
                        + (random.nextInt(tapes == 0 ? 2 : 5) == 0 ? " @output" : ""));
            }
            source.append(")");
        }
        return grammar.expand(source + "))\n", 0);
    }
}
