package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.theorylisp.compiler.embedding.Scripts.error;
import static org.theorylisp.compiler.embedding.Scripts.failure;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Stepper;
import org.theorylisp.runtime.Stepper.Action;
import org.theorylisp.runtime.Stepper.Value;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheorySymbol;

/** Muon as Java applications use it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MuonTest {
    private static final String SOURCE = """
            (defun same [x] x)
            (defun shown [x] (with [(let :x x)] (>> strcat :x)))
            (defun sum [a b] (+ a b))
            (defun ask [] (do (println "name?") (list (>> name) (>> age))))
            (defun spin [] (do (>> start) (loop)))
            (defun loop [] (loop))
            """;

    private static Script start(String text, Environment environment) {
        return new ScriptCompiler()
                .withLanguage(Language.MUON)
                .withEnvironment(environment)
                .compile("test.mu", text)
                .start();
    }

    private static Action action(String name, Object... arguments) {
        return new Action(name, List.of(arguments));
    }

    @Test
    void valuesCross() {
        Script script = start(SOURCE, Environment.standard());
        Object mixed = Arrays.asList(1, new Object[] {"a", TheorySymbol.of("b")}, null, new int[0], true);
        assertEquals("(1 [a b] () [] true)", script.call("shown", mixed));
        assertEquals("(1 [a b] () [] true)", script.call("shown", script.call("same", mixed)));
        assertEquals(
                List.of(1L, List.of("a", TheorySymbol.of("b")), List.of(), List.of(), true),
                script.call("same", mixed));
        error("no value for", () -> script.call("same", BigInteger.TWO.pow(63)));
    }

    @Test
    void aHostsActionReplacesANativeOne() {
        assertEquals(5L, start(SOURCE, Environment.standard()).call("sum", 2, 3));
        assertEquals(
                "2+3",
                start(SOURCE, Environment.standard().withAction("+", given -> given[0] + "+" + given[1]))
                        .call("sum", 2, 3));
    }

    @Test
    void aStepperAnswersOrPerforms() {
        StringBuilder output = new StringBuilder();
        Script script =
                start(SOURCE, Environment.standard().withTextOutput(output).withAction("age", given -> 36));
        try (Stepper run = Stepper.ofCall(script, "ask")) {
            assertEquals(action("println", "name?"), run.step());
            assertEquals(action("name"), run.perform());
            assertEquals("name?\n", output.toString());
            assertEquals(3L, script.call("sum", 1, 2));
            assertEquals(action("age"), run.answer("Ada"));
            assertEquals(new Value(List.of("Ada", 36L)), run.perform());
            error("has ended", run::perform);
        }
    }

    @Test
    void theTopLevelWaitsForAStepper() {
        Script script =
                start("(>> first) (* 2 (>> second))", Environment.standard().stepwise());
        try (Stepper run = Stepper.ofTopLevel(script)) {
            assertEquals(action("first"), run.step());
            assertEquals(action("second"), run.answer(null));
            assertEquals(action("*", 2L, 4L), run.answer(4));
            assertEquals(new Value(9L), run.answer(9));
        }
    }

    @Test
    void failuresAndLimitsReachTheHost() {
        Script script = start(SOURCE, Environment.standard().withStepLimit(1000));
        Stepper adding = Stepper.ofCall(script, "sum", 1, "x");
        error("number", adding::perform);
        error("has failed", adding::step);
        Stepper spinning = Stepper.ofCall(script, "spin");
        Scripts.outOfSteps(1000, () -> spinning.answer(0));
        error("only a Muon program", () -> Stepper.ofCall(Scripts.start("(defun (f) 1)"), "f"));
    }

    @Test
    void anInterruptStopsTheRun() {
        Stepper run = Stepper.ofCall(start(SOURCE, Environment.standard()), "spin");
        Thread.currentThread().interrupt();
        failure(TheoryException.Kind.INTERRUPTED, "the thread was interrupted", () -> run.answer(0));
        assertTrue(Thread.interrupted());
    }

    @Test
    void closingGivesUpTheRun() {
        StringBuilder output = new StringBuilder();
        Stepper run = Stepper.ofCall(start(SOURCE, Environment.standard().withTextOutput(output)), "ask");
        run.close();
        error("been closed", run::perform);
        assertEquals("", output.toString());
    }
}
