package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.CompiledProgram;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheoryFunction;

/** Step limits, time limits and interrupts. The timeout only turns a hang into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest {
    private static final Environment STEPS = Environment.standard().withStepLimit(20_000);
    private static final Environment TIME = Environment.standard().withTimeLimit(Duration.ofMillis(50));
    private static final String DEFINITIONS = """
            (defun (ping) (pong))
            (defun (pong) (ping))
            (defun (tree n) (if (= n 0) 0 (+ (tree (- n 1)) (tree (- n 1)))))
            (define pacing (automaton\\1 (a ({#t} -> b)) (b ({#t} <- a))))
            (define staying (automaton\\1 (a ({= blank} . a))))
            (define chain (automaton\\0 (a:P ({p 0.5} a) ({#t} a))))
            (defun (count-to n) (let ((i 0)) (begin (while (< i n) (inc! i)) i)))
            """;

    static Stream<String> endless() {
        return Stream.of(
                "(while #t 1)",
                "(ping)",
                "(tree 99)",
                "(pacing (make-tape))",
                "(staying (make-tape))",
                "(chain)",
                "((lambda (f) (f f)) (lambda (f) (f f)))",
                "(eval \"(while #t 1)\")",
                "(rep 1000000000000000 {$1} 0)",
                "(while #t (try (ping) (catch (e) 0)))");
    }

    /** Interrupts the thread from another, once the work has called the function that it is given. */
    private static <T> T interrupted(Function<Runnable, T> work) throws Exception {
        CountDownLatch started = new CountDownLatch(1);
        FutureTask<T> task = new FutureTask<>(() -> {
            T result = work.apply(started::countDown);
            assertTrue(Thread.interrupted(), "the interrupt status stays set");
            return result;
        });
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        started.await();
        thread.interrupt();
        return task.get();
    }

    @ParameterizedTest
    @MethodSource("endless")
    void endlessCodeStopsDespiteTry(String code) throws Exception {
        CompiledProgram program = new ScriptCompiler()
                .compile(
                        "test.tl",
                        DEFINITIONS + "(defun (go started) (try (begin (started) " + code + ") (catch (e) e)))");
        Runnable nothing = () -> {};
        Script counted = program.start(STEPS);
        TheoryException limit = Scripts.outOfSteps(20_000, () -> counted.call("go", nothing));
        assertTrue(limit.line() > 0, limit::report);
        assertEquals(10L, counted.call("count-to", 10));

        // The top level has the time limit too, and a busy machine may stop it there instead.
        Scripts.failure(
                TheoryException.Kind.LIMIT,
                "the time limit of 50 ms",
                () -> program.start(TIME).call("go", nothing));

        Script free = program.start();
        interrupted(started -> Scripts.failure(
                TheoryException.Kind.INTERRUPTED, "the thread was interrupted", () -> free.call("go", started)));
        assertEquals(10L, free.call("count-to", 10));
    }

    @Test
    void machinesCalledFromJavaStop() {
        Machine pacing = Scripts.start(DEFINITIONS, STEPS).machine("pacing");
        Scripts.outOfSteps(20_000, () -> pacing.accepts("ab"));
        Scripts.outOfSteps(20_000, () -> pacing.run(Tape.withBlank()));
    }

    @Test
    void eachCallHasTheWholeLimit() {
        Script script = Scripts.start(DEFINITIONS, STEPS);
        for (int i = 0; i < 3; i++) {
            assertEquals(19_000L, script.call("count-to", 19_000));
        }
        Scripts.outOfSteps(20_000, () -> script.call("count-to", 21_000));
        Scripts.outOfSteps(20_000, () -> Scripts.start("(while #t 1)", STEPS));
    }

    @Test
    void aLimitPassesThroughJavaCallbacks() {
        Script script = Scripts.start(DEFINITIONS + "(defun (go via) (try (via ping) (catch (e) e)))", STEPS);
        Function<TheoryFunction, Object> via = procedure -> procedure.call();
        Scripts.outOfSteps(20_000, () -> script.call("go", via));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(define-syntax m (lambda (s) (try (while #t 1) (catch (e) \"1\")))) (m)",
                "(constexpr (while #t 1))"
            })
    void endlessMacrosStop(String source) throws Exception {
        ScriptCompiler compiler = new ScriptCompiler();
        Scripts.assertContains(
                "20000 steps",
                compiler.withEnvironment(STEPS)
                        .withoutLimits()
                        .compile("m.tl", source)
                        .diagnostics()
                        .get(0)
                        .message());
        Scripts.assertContains(
                "time limit",
                compiler.withEnvironment(TIME)
                        .compile("m.tl", source)
                        .diagnostics()
                        .get(0)
                        .message());
        CompiledProgram program = interrupted(started -> {
            started.run();
            return compiler.compile("m.tl", source);
        });
        Scripts.assertContains("interrupted", program.diagnostics().get(0).message());
    }

    @Test
    void patternMacrosThatKeepDoublingStop() {
        StringBuilder source = new StringBuilder("(define-syntax-rule (m0) 1)");
        for (int i = 1; i <= 40; i++) {
            source.append("(define-syntax-rule (m%d) (+ (m%d) (m%d)))".formatted(i, i - 1, i - 1));
        }
        CompiledProgram program = new ScriptCompiler().withEnvironment(STEPS).compile("m.tl", source + "(m40)");
        Scripts.assertContains("20000 steps", program.diagnostics().get(0).message());
    }

    @Test
    void codeWithoutLimitsHasNoChecks() {
        CompiledProgram program = new ScriptCompiler().withoutLimits().compile("test.tl", DEFINITIONS);
        Scripts.error("compiled with limits", () -> program.start(STEPS));
        Script script = program.start();
        Thread.currentThread().interrupt();
        try {
            assertEquals(100_000L, script.call("count-to", 100_000));
        } finally {
            Thread.interrupted();
        }
    }
}
