package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.runtime.Environment;

/** Scripts that have run long enough to be compiled again still see all that their host does. */
class HotScriptsTest {
    private static final String SUM = """
            (defun (step x) (+ x size))
            (defun (sum n f total) (if (= n 0) total (sum (- n 1) f (step (f n total)))))
            (defun (same n total) total)
            """;

    private final ScriptEngine engine = new TheoryScriptEngineFactory().getScriptEngine();

    @Test
    void aBindingThatChangesIsSeen() throws ScriptException {
        engine.eval(SUM);
        CompiledScript script = ((Compilable) engine).compile("(sum 100000 same 0)");
        for (long size = 1; size <= 3; size++) {
            engine.put("size", size);
            assertEquals(100_000 * size, script.eval());
        }
    }

    @Test
    void aProcedureThatJavaHandsBackSeesItsCallersVariables() throws ScriptException, NoSuchMethodException {
        engine.eval(SUM + "(define size 0) (defun (peek a b) (+ total n))");
        assertEquals(0L, engine.eval("(sum 100000 same 0)"));
        assertEquals(5_000_050_000L, ((Invocable) engine).invokeFunction("sum", 100_000, engine.get("peek"), 0));
    }

    @Test
    void aCallbackCanRedefineWhatIsRunning() throws ScriptException {
        engine.eval(SUM + "(define size 1) (defun (once n total) (begin (when (= n 10) (callback)) total))");
        assertEquals(100_000L, engine.eval("(sum 100000 same 0)"));
        engine.put("callback", (Callable<Object>) () -> engine.eval("(defun (step x) (+ x 1000))"));
        // The call in whose operand that happens has its operator already.
        assertEquals(99_991L + 9_000, engine.eval("(sum 100000 once 0)"));
    }

    @Test
    void aTextThatRunsAsOneVersionLeavesProceduresThatFollowLaterDefinitions()
            throws ScriptException, NoSuchMethodException {
        assertEquals(
                6L,
                engine.eval(SUM
                        + "(define size 2) (defun (adder) (lambda (x) (step x))) (define add (adder)) (sum 3 same 0)"));
        assertEquals(3L, ((Invocable) engine).invokeFunction("step", 1));
        engine.put("size", 10);
        assertEquals(11L, ((Invocable) engine).invokeFunction("add", 1));
        assertEquals(List.of(11L, 0L), engine.eval("(define old (add 1)) (defun (step x) 0) (list old (add 1))"));
    }

    @Test
    void anErrorInSuchATextLeavesOnlyTheDefinitionsBeforeIt() throws ScriptException {
        engine.eval("(defun (after) 0)");
        ScriptException failed = assertThrows(
                ScriptException.class,
                () -> engine.eval("(defun (before x)\n (car x))\n(before 1)\n(defun (after) 1)"));
        assertEquals(List.of(2, 2), List.of(failed.getLineNumber(), failed.getColumnNumber()));
        assertEquals(List.of(5L, 0L), engine.eval("(list (before (list 5)) (after))"));
    }

    @Test
    void theCompilersOwnGlobalsAreNoBindings() throws ScriptException {
        engine.eval("(defun (factorial n) (if (= n 0) 1 (* n (factorial (- n 1))))) (factorial 30)");
        assertEquals(
                Set.of("factorial"),
                engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
    }

    @Test
    void aVersionKeepsToTheLimitOnSteps() {
        ScriptEngine limited = new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().withStepLimit(1_000_000));
        ScriptException stopped =
                assertThrows(ScriptException.class, () -> limited.eval("(defun (spin n) (spin (+ n 1))) (spin 0)"));
        assertTrue(stopped.getMessage().contains("1000000"), stopped.getMessage());
    }
}
