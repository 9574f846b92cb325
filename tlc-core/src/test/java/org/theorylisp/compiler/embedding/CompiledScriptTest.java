package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryCollections;
import org.theorylisp.runtime.TheoryFunction;

/** Sets of bindings share a compiled script's code, and nothing else. */
class CompiledScriptTest {
    private static final String SUM = "(defun (sum n total) (if (= n 0) total (sum (- n 1) (+ total (step)))))";

    private final ScriptEngine engine = new TheoryScriptEngineFactory().getScriptEngine();

    private CompiledScript compile(String text) throws ScriptException {
        return ((Compilable) engine).compile(text);
    }

    private static Bindings with(Object... namesAndValues) {
        Map<String, Object> map = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return new SimpleBindings(map);
    }

    private static void assertFails(String message, CompiledScript script, Bindings bindings) {
        Scripts.assertContains(
                message,
                assertThrows(ScriptException.class, () -> script.eval(bindings)).getMessage());
    }

    @Test
    void oneClassServesAllBindings() throws ScriptException {
        Set<Class<?>> callers = new HashSet<>();
        Runnable probe = () -> callers.add(StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.filter(frame -> frame.getClassName().startsWith("Eval"))
                        .findFirst())
                .orElseThrow()
                .getDeclaringClass());
        CompiledScript first =
                compile("(include \"collection.tl\") (define-syntax-rule (twice x) (* 2 x)) (define y (twice x))");
        CompiledScript second = compile("(probe) (list (twice y) (defined? (strcat \"zer\" \"os\")))");
        for (long x = 0; x < 5; x++) {
            Bindings bindings = with("x", x, "probe", probe);
            first.eval(bindings);
            assertEquals(List.of(4 * x, true), second.eval(bindings));
            assertEquals(Set.of("x", "y", "probe"), bindings.keySet());
        }
        assertEquals(1, callers.size());
        assertFails("`twice` is not defined", second, with("y", 1, "probe", probe));
    }

    @Test
    void codeThatRunsWhileATextIsReadSeesEachSetOfBindings() throws ScriptException {
        engine.put("n", 1);
        CompiledScript script = compile("(constexpr (* n 2))");
        assertEquals(List.of(2L, 4L, 6L), List.of(script.eval(), script.eval(with("n", 2)), script.eval(with("n", 3))));
    }

    @Test
    void hotCodeSeesEachSetOfBindings() throws ScriptException {
        CompiledScript script = compile(SUM + "(defun (step) (+ size (length items))) (sum 60000 0)");
        for (long size = 1; size <= 4; size++) {
            assertEquals(60_000 * (size + 2), script.eval(with("size", size, "items", List.of(1, 2))));
        }
        assertFails("`size` is not defined", script, with("items", List.of()));
        Object[] circular = new Object[1];
        circular[0] = circular;
        assertFails("`items` is not defined", script, with("size", 1, "items", circular));
        assertEquals(600_000L, script.eval(with("size", 1, "items", 0, "length", (TheoryFunction) any -> 9)));
        assertEquals(60_000L, script.eval(with("size", 1, "items", List.of())));
    }

    @Test
    void aFunctionInAListThatIsReadLateCanRedefineHotCode() throws ScriptException {
        CompiledScript script = compile(SUM + """
                (defun (size) 1)
                (defun (step) (begin (when (= n 10) ((car hooks))) (size)))
                (sum 100000 0)""");
        Bindings quiet = with();
        compile("(define hooks (list (lambda () 0)))").eval(quiet);
        assertEquals(100_000L, script.eval(quiet));
        Bindings loud = with();
        loud.put("hooks", List.of((Callable<Object>) () -> engine.eval("(defun (size) 2)", loud)));
        assertEquals(100_010L, script.eval(loud));
    }

    @Test
    void aListIsCopiedOnlyWhenItIsRead() throws ScriptException {
        int[] reads = {0};
        List<Integer> items = new AbstractList<>() {
            @Override
            public Integer get(int index) {
                return ++reads[0];
            }

            @Override
            public int size() {
                return 1;
            }
        };
        CompiledScript script = compile("(if wanted (+ (car items) (car items)) 0)");
        Bindings bindings = with("wanted", false, "items", items, "unnamed", items);
        assertEquals(0L, script.eval(bindings));
        bindings.put("wanted", true);
        assertEquals(List.of(2L, 4L), List.of(script.eval(bindings), script.eval(bindings)));
        assertEquals(3L, engine.eval("(eval \"(car unnamed)\")", bindings));
        assertEquals(3, reads[0]);
    }

    @Test
    void aDefinitionReplacesAListThatWasNeverRead() throws ScriptException {
        Bindings bindings = with();
        CompiledScript script = compile("(define x 5)");
        script.eval(bindings);
        bindings.put("x", List.of(1));
        script.eval(bindings);
        assertEquals(5L, bindings.get("x"));
    }

    @Test
    void aVectorThatJavaGaveKeepsItsChanges() throws ScriptException {
        engine.put("v", TheoryCollections.vector(List.of(1, 2)));
        engine.eval("(vector-set! v 0 9)");
        assertEquals(9L, engine.eval("(vector-ref v 0)"));
        assertEquals(List.of(9L, 2L), engine.get("v"));
    }

    @Test
    void containersFromAnotherEngineKeepTheirKindsAndNotItsLimits() throws ScriptException {
        Bindings shared = with();
        engine.eval("""
                (define-record-type box (make-box item) box? (item unbox))
                (define v (vector 0 (make-box (lambda () (let ((i 0)) (while (< i 9000) (inc! i)))))))
                (vector-set! v 0 v)""", shared);
        ScriptEngine limited = new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().withStepLimit(5000));
        assertFails(
                "the limit of 5000 steps",
                ((Compilable) limited).compile("((unbox (vector-ref (vector-ref v 0) 1)))"),
                shared);
    }

    @Test
    void threadsMayRunOneScriptWithBindingsOfTheirOwn() throws Exception {
        CompiledScript script = compile(SUM + "(defun (step) size) (+ (sum 20000 0) (eval extra))");
        List<Callable<Object>> calls = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            Bindings bindings = with("size", i, "extra", "name" + i, "name" + i, i);
            calls.add(() -> script.eval(bindings));
        }
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<Object>> results = pool.invokeAll(calls);
            for (int i = 0; i < results.size(); i++) {
                assertEquals(20_001L * i, results.get(i).get());
            }
        } finally {
            pool.shutdown();
        }
    }
}
