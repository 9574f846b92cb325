package org.theorylisp.compiler.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.Outcome;

/** Machines that would not fit in one JVM method, run plainly and counted. */
class LargeMachinesTest extends Commands {
    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining("\n"));
    }

    private void expect(String printed, String program) {
        assertEquals(new Outcome(printed + "\n", "", 0), Outcome.of("", "run", file("m.tl", program)));
    }

    @Test
    @Tag("slow")
    void twentyThousandStates() {
        String states = each(20_000, i -> "(s" + i + " ({= blank} " + i % 3 + " self) ({#t} <- next))");
        assertEquals(
                "halt\t40000\t\t20000 non-blank\n",
                simulate(file("m.tl", "(define m (automaton\\1 " + states + "))"), "--two-way", "--show=count"));
    }

    @Test
    void twentyThousandStatesThatOnlyGoOn() {
        expect("2", "(get-head (cadr ((automaton\\1 " + each(20_000, i -> "(s)") + " (last:R)) (make-tape))))");
    }

    @Test
    void manyBaseMachinesWithSymbolsThatAreNotConstant() {
        expect(
                "4000",
                "(define x (to-integer (+ 2 (random)))) (define m (automaton\\1 " + each(2000, i -> "(w:(W x)) (r:R)")
                        + ")) (reduce + (filter number? (get-contents (cadr (m (make-tape))))))");
    }

    @Test
    void thousandsOfTransitionsInOneState() {
        String machine = "(define entries 0) (define m (automaton\\1 (s {(inc! entries)} "
                + each(3000, i -> "({= " + i + "} " + (i + 500) + " s)") + ")))";
        expect(
                "\"no transition of state `s` fits 3007\"\n7",
                machine + "(try (m (make-tape-noblank 7)) (catch (e) e)) entries");
        assertEquals("stuck\t6\t7\t3007\n", simulate(file("m.tl", machine), "7"));
    }

    @Test
    void manyTransitionsInAStateOfATable() {
        String wide = each(600, i -> "({= $1 " + i % 100 + "} " + (i + 1) + " s)");
        String program = "(define m (automaton\\1 (a:R) (b:L) (s " + wide + " ({#t} . accept))))";
        assertEquals(
                "accept\t103\t0\t100\n",
                outcome(file("m.tl", program), List.of("0", "--no-leading-blank"))
                        .output());
    }
}
