package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/** A result has the state and the steps that a plain walk through the machine finds, and so has a run that is fed. */
class ResultTest {
    private static final int SYMBOLS = 3;

    /** Symbol 0 is the blank. A move is -1, 0 or 1, or 2 to write the symbol 1. A target below 0 is a decision. */
    private record Rule(int move, int target) {}

    private static String ending(Machine.Result result) {
        return result.decision() + " " + result.state() + " " + result.steps();
    }

    private static String source(Rule[][] rules, String output) {
        StringBuilder text = new StringBuilder("(define n 0) (define m (automaton\\1");
        for (int state = 0; state < rules.length; state++) {
            text.append(" (s").append(state);
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                Rule rule = rules[state][symbol];
                text.append(" ({= %s} %s %s) %s"
                        .formatted(
                                symbol == 0 ? "blank" : symbol,
                                List.of("<-", ".", "->", "1").get(rule.move + 1),
                                rule.target < 0 ? "accept" : "s" + rule.target,
                                symbol == 1 ? output : ""));
            }
            text.append(')');
        }
        return text + "))";
    }

    /** Null if it runs for long. */
    private static String walk(Rule[][] rules, List<Integer> word) {
        Map<Integer, Integer> cells = new HashMap<>();
        word.forEach(symbol -> cells.put(cells.size(), symbol));
        for (int steps = 1, state = 0, head = 0; steps < 50_000; steps++) {
            Rule rule = rules[state][cells.getOrDefault(head, 0)];
            if (rule.target < 0) {
                return "ACCEPT s" + state + " " + steps;
            }
            if (rule.move == 2) {
                cells.put(head, 1);
            } else {
                head += rule.move;
            }
            state = rule.target;
        }
        return null;
    }

    @ParameterizedTest
    @CsvSource({"4, true, ''", "9, false, ''", "300, true, ''", "300, false, ''", "60, true, '{(set! n (+ n 1))}'"})
    void randomMachinesAgreeWithAPlainWalk(int size, boolean onlyReads, String output) {
        Random random = new Random(size);
        Rule[][] rules = new Rule[size][SYMBOLS];
        for (Rule[] row : rules) {
            Arrays.setAll(
                    row,
                    symbol -> new Rule(
                            random.nextInt(4) > 0 ? 1 : onlyReads ? 0 : random.nextInt(4) - 1,
                            symbol == 0 && random.nextBoolean() ? -1 : random.nextInt(size)));
        }
        Machine machine = new ScriptCompiler()
                .withoutLimits()
                .compile("random.tl", source(rules, output))
                .start()
                .machine("m");
        int ended = 0;
        for (int i = 0; i < 20; i++) {
            List<Integer> word = random.ints(i == 0 ? 20_000 : random.nextInt(40), 1, SYMBOLS)
                    .boxed()
                    .toList();
            String expected = walk(rules, word);
            if (expected != null) {
                ended++;
                assertEquals(expected, ending(machine.run(Tape.twoWay(word.toArray()))));
            }
            if (expected != null && onlyReads) {
                Machine.Run run = machine.start();
                word.forEach(run::feed);
                assertEquals(expected, run.end() + " " + run.state() + " " + run.steps());
            }
        }
        assertTrue(ended > 0);
    }

    /** Its sweeps are of every length, so that bursts, scans and single steps all take some. An empty state is no step. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongRunWithEffectsAndRandomChoicesIsCountedAndMadeOnce(boolean limits) {
        Script script = (limits ? new ScriptCompiler() : new ScriptCompiler().withoutLimits())
                .compile("tally.tl", """
                        (define n 0)
                        (define m (automaton\\1
                          (out ({= 1} -> self) {(inc! n)} ({= 2} -> mark) {(inc! n)} ({= 0} 1 pass) {(inc! n)}
                               ({#t} . accept) {(inc! n)})
                          (pass)
                          (turn ({= 7} . reject) ({#t} <- back) {(inc! n)})
                          (back (number? <- self) {(inc! n)} ({#t} -> out) {(inc! n)})
                          (mark ({< (random) 0.5} <- out) {(inc! n)} ({#t} . out) {(inc! n)})))
                        """)
                .start();
        Object[] cells =
                IntStream.range(0, 600).mapToObj(i -> i % 250 == 249 ? 2 : 0).toArray();
        Machine.Result result = script.machine("m").run(Tape.withoutBlank(cells));
        assertEquals("ACCEPT out " + script.get("n"), ending(result));
        assertTrue(result.steps() > 600 * 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(defun (late) (eval \"1\"))", "(eval \"1\")"})
    void baseMachinesAndMachinesWithoutTapesAreCounted(String more) {
        Script script = Scripts.start("""
                (define skip (automaton\\1 (over ({= "a"} -> over) ({= "!"} . reject) ({#t} . halt))))
                (define known (automaton\\1 (first : skip ({= "b"} -> last)) (last)))
                (defun (around base) (automaton\\1 [base] (first : base ({= "b"} -> last)) (last)))
                (define inner (automaton\\0 (x ({#t} y)) (y ({#t} halt))))
                (defun (chain base) (automaton\\0 [base] (p : base ({#t} q)) (q ({#t} accept))))
                """ + more);
        for (Object machine : List.of(script.machine("known"), script.call("around", script.machine("skip")))) {
            assertEquals("HALT last 4", ending(((Machine) machine).run(Tape.withoutBlank("a", "a", "b"))));
            assertEquals("REJECT first/over 2", ending(((Machine) machine).run(Tape.withoutBlank("a", "!"))));
        }
        Machine.Result result = ((Machine) script.call("chain", script.machine("inner"))).run();
        assertEquals("ACCEPT q 4", ending(result));
        Machine.Result made = new Machine.Result(Machine.Decision.ACCEPT, List.of());
        assertEquals(made, result);
        assertEquals("ACCEPT null -1", ending(made));
    }
}
