package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.Effort;
import org.theorylisp.compiler.Outcome;
import org.theorylisp.compiler.machine.markov.ChainSolver;
import org.theorylisp.compiler.machine.markov.MarkovChain;
import org.theorylisp.compiler.machine.markov.Quantity;
import org.theorylisp.compiler.machine.model.Verdict;

/** {@code tlc analyze}, against closed forms and against plain Gaussian elimination. */
class AnalyzeTest extends Commands {
    private static final MathContext FINE = new MathContext(60);

    private Outcome outcome(String program, String... options) {
        Stream<String> start =
                Stream.of("analyze", file("chain.tl", "(include \"automata.tl\")\n" + program), "--format", "tsv");
        return Outcome.of("", Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }

    private String analyze(String states, String... options) {
        Outcome outcome =
                outcome(states.startsWith("(define") ? states : "(define m (automaton\\0 " + states + "))", options);
        assertEquals(0, outcome.status(), outcome.errors());
        return outcome.output().strip().replace('\t', ' ').replace("\n", ", ");
    }

    /** A walk from 1 that goes up with this chance. At its ends it stays, or else it is rejected at 0 and accepted on top. */
    private static String walk(int size, String up, boolean stays) {
        return IntStream.rangeClosed(1, size)
                .mapToObj(i -> "(s" + i + ":P ({p " + up + "} " + (i < size ? "next" : stays ? "self" : "accept")
                        + ") ({#t} " + (i > 1 ? "s" + (i - 1) : stays ? "self" : "reject") + "))\n")
                .collect(Collectors.joining());
    }

    @Test
    void endingsAndSteps() {
        assertEquals("accept 4/19, reject 15/19, steps 35/19", analyze(walk(2, "2/5", false)));
        assertEquals(
                "accept 0.210526315789, reject 0.789473684211, steps 1.84210526316", analyze(walk(2, "0.4", false)));
        assertEquals("accept 4/19, reject 15/19, steps 35/19", analyze(walk(2, "0.4", false), "--exact"));
        assertEquals("accept 1/201, reject 200/201, steps 200", analyze(walk(200, "1/2", false)));
    }

    @Test
    void weightsAreTakenAsARunTakesThem() {
        assertEquals("accept 3/4, reject 1/4, steps 1", analyze("(s:P ({p 3/4} accept) ({p 3/4} reject) ({#t} halt))"));
        assertEquals("halt 1/2, stuck 1/2, steps 3/2", analyze("(a) (b:P ({p 1/2} self) ({p 1/4} next)) (c)"));
        assertEquals("halt 1, steps 1.42857142857", analyze("(s:P ({p 0.1} s) ({p 0.2} s) ({p 0.7} halt))"));
    }

    @Test
    void weightsMayBeWorkedOutFromConstants() {
        assertEquals("accept 1/3, reject 1/6, halt 1/2, steps 1", analyze("""
                (define half (/ 1 2))
                (defun (game w) (automaton\\0 [w] (s:P ({p w} accept) ({p - half w} reject) ({(p half)} halt))))
                (define m (game 1/3))"""));
    }

    @Test
    void closedClassesHaveALongRun() {
        assertEquals(
                "never 1, steps inf, settling 0, long-run a 8/15, long-run b 7/15",
                analyze("(a:P ({p 3/10} a) ({#t} b)) (b:P ({p 1/5} b) ({#t} a))"));
        assertEquals(
                "accept 1/4, never 3/4, steps inf, settling 1, long-run a 1/4, long-run b 1/4, long-run c 1/4",
                analyze("(s:P ({p 1/4} accept) ({p 1/2} a) ({#t} c)) (a ({#t} b)) (b ({#t} a)) (c ({#t} c))"));
    }

    /** The chance of reaching the top is 8 / (9^401 - 1), and the share of the lowest state 8 / (9^400 - 1). */
    @Test
    void chancesBeyondTheRangeOfADouble() {
        MathContext eight = new MathContext(8);
        BigDecimal top = BigDecimal.valueOf(8).divide(BigDecimal.valueOf(9).pow(401), eight);
        assertEquals(
                0, top.compareTo(new BigDecimal(analyze(walk(400, "0.1", false)).split("[ ,]")[1])));
        String[] rows = analyze(walk(400, "0.9", true)).split(", ");
        BigDecimal lowest = BigDecimal.valueOf(8).divide(BigDecimal.valueOf(9).pow(400), eight);
        assertEquals(0, lowest.compareTo(new BigDecimal(rows[3].split(" ")[2])));
        assertEquals("long-run s400 0.88888889", rows[402]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(s:P ({p w} s) ({#t} halt))|2:57: error: this is not a constant weight",
                "(s:P ({< w 3} s) ({#t} halt))|this condition is neither",
                "(s ({p 1/2} s) ({#t} halt))|has not drawn",
                "(s:P ({p -1/2} s) ({#t} halt))|a weight cannot be negative",
                "(s:P ({p / 1 0} s) ({#t} halt))|a weight cannot be divided by zero",
                "(s:R ({#t} halt))|has the base machine `P`, or none"
            })
    void whatIsNoChainIsAnError(String states, String message) {
        Outcome outcome = outcome("(define w 0) (set! w 1) (define m (automaton\\0 " + states + "))");
        assertEquals(4, outcome.status());
        assertTrue(outcome.errors().contains(message), outcome.errors());
    }

    @Test
    void randomChainsAgreeWithGaussianElimination() {
        Random random = new Random(6);
        for (int i = 0; i < Effort.times(24); i++) {
            int size = i % 8 == 0 ? 70 : 1 + random.nextInt(12);
            int bits = i % 3 == 0 ? 70 : 3;
            List<MarkovChain.Row> rows = new ArrayList<>();
            for (int state = 0; state < size; state++) {
                Map<Integer, BigInteger> moves = new HashMap<>(Map.of((state + 1) % size, BigInteger.ONE));
                random.ints(4, 0, size)
                        .forEach(target -> moves.put(target, new BigInteger(bits, random).add(BigInteger.ONE)));
                Verdict ending = state == 0 || random.nextBoolean() ? Verdict.ACCEPT : Verdict.REJECT;
                rows.add(new MarkovChain.Row(
                        "s", state, moves, state % 3 == 0 ? Map.of(ending, BigInteger.ONE) : Map.of()));
            }
            BigDecimal[] expected = chanceAndSteps(rows);
            for (ChainSolver.Precision precision : ChainSolver.Precision.values()) {
                ChainSolver.Solution solution = ChainSolver.solve(new MarkovChain(rows, true), precision);
                assertEquals(precision != ChainSolver.Precision.DECIMAL, solution.isExact());
                assertClose(expected[0], solution.endings().get(Verdict.ACCEPT));
                assertClose(expected[1], solution.steps());
            }
        }
    }

    private static void assertClose(BigDecimal expected, Quantity actual) {
        BigDecimal ratio = actual.numerator().divide(actual.denominator().multiply(expected), FINE);
        assertEquals(0, ratio.subtract(BigDecimal.ONE).doubleValue(), actual.isExact() ? 1e-30 : 1e-13);
    }

    /** From the start, by the equations that look one step ahead. */
    private static BigDecimal[] chanceAndSteps(List<MarkovChain.Row> rows) {
        int size = rows.size();
        BigDecimal[][] matrix = new BigDecimal[size][size + 2];
        for (int i = 0; i < size; i++) {
            MarkovChain.Row row = rows.get(i);
            BigInteger total = Stream.concat(row.moves().values().stream(), row.endings().values().stream())
                    .reduce(BigInteger.ZERO, BigInteger::add);
            for (int j = 0; j < size; j++) {
                matrix[i][j + 2] = new BigDecimal(
                        (i == j ? total : BigInteger.ZERO).subtract(row.moves().getOrDefault(j, BigInteger.ZERO)));
            }
            matrix[i][0] = new BigDecimal(row.endings().getOrDefault(Verdict.ACCEPT, BigInteger.ZERO));
            matrix[i][1] = new BigDecimal(total);
        }
        for (int k = size - 1; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                BigDecimal factor = matrix[i][k + 2].divide(matrix[k][k + 2], FINE);
                for (int j = 0; j < k + 2 && factor.signum() != 0; j++) {
                    matrix[i][j] = matrix[i][j].subtract(factor.multiply(matrix[k][j]), FINE);
                }
            }
        }
        return new BigDecimal[] {matrix[0][0].divide(matrix[0][2], FINE), matrix[0][1].divide(matrix[0][2], FINE)};
    }
}
