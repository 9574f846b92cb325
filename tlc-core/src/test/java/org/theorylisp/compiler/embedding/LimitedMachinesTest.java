package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;

/** Steps that a machine takes many at once count as those that it takes singly, and none keeps a limit from stopping it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitedMachinesTest {
    /** Enough states that never run for the machine to get a table. */
    private static final String PADDING = IntStream.range(0, 300)
            .mapToObj(i -> "(p" + i + " ({= 7} -> p" + (i + 1) % 300 + ") ({= 8} <- self) ({#t} 7 self))")
            .collect(Collectors.joining());

    private static String program(String states, String size, int cells) {
        return "(include \"library.tl\") (define m (automaton\\1 (start ({= 9} . "
                + (size.equals("large") ? "p0" : "halt")
                + ") ({#t} -> go)) " + states + (size.equals("large") ? PADDING : "") + "))"
                + "(define tape (make-tape %(zeros " + cells + "))) (defun (run) (begin (m tape) 1))";
    }

    private static String counter(String onOverflow) {
        return "(go ({= 1} 0 next) ({= 0} 1 back) ({= blank} . " + onOverflow + ")) (next ({#t} -> go))"
                + "(back ({= blank} -> go) ({#t} <- self))";
    }

    /** It crosses the tape for each cell that it marks. */
    private static final String SHUTTLE = "(go ({= blank} <- back) ({#t} -> self))"
            + "(back ({= 0} 1 home) ({= blank} . halt) ({#t} <- self)) (home ({= blank} -> go) ({#t} <- self))";

    private static void assertTakesAbout(long steps, String source) {
        // The calls around the machine are steps too.
        Script enough = Scripts.start(source, Environment.standard().withStepLimit(steps + 5));
        Script tooFew = Scripts.start(source, Environment.standard().withStepLimit(steps));
        for (int run = 0; run < 2; run++) {
            assertEquals(1L, enough.call("run"));
            Scripts.outOfSteps(steps, () -> tooFew.call("run"));
            List<?> given = (List<?>) enough.get("tape");
            Tape tape = Tape.of(1, given.subList(1, given.size()));
            assertEquals(steps, enough.machine("m").run(tape).steps());
            Scripts.outOfSteps(steps, () -> tooFew.machine("m").run(tape));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "large"})
    void aWindowCacheCountsEachStep(String size) {
        int bits = 20;
        long steps = 1 + 2 * bits + 1;
        for (int count = 1; count < 1 << bits; count++) {
            steps += 3L * Integer.numberOfTrailingZeros(count) + 3;
        }
        assertTakesAbout(steps, program(counter("halt"), size, bits));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "large"})
    void aScanCountsEachCell(String size) {
        int cells = 3000;
        assertTakesAbout(1 + cells * (2L * cells + 3) + 2L * (cells + 1), program(SHUTTLE, size, cells));
    }

    @ParameterizedTest
    @ValueSource(strings = {"small", "large"})
    void theClockStopsAnEndlessRun(String size) {
        for (String states : new String[] {
            counter("halt"),
            "(go ({= blank} <- back) ({#t} -> self)) (back ({= blank} -> go) ({#t} <- self))",
            "(go ({#t} . go))"
        }) {
            Script script = Scripts.start(
                    program(states, size, 100), Environment.standard().withTimeLimit(Duration.ofMillis(150)));
            assertTrue(Scripts.failure(TheoryException.Kind.LIMIT, "150", () -> script.call("run"))
                            .line()
                    > 0);
            Tape zeros = Tape.withBlank(Collections.nCopies(100, 0).toArray());
            Scripts.failure(
                    TheoryException.Kind.LIMIT, "150", () -> script.machine("m").run(zeros));
        }
    }
}
