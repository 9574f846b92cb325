package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.TheoryException;

/** The engine for {@code javax.script}. */
class ScriptEngineTest {
    private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("theory-lisp");
    private final Invocable invocable = (Invocable) engine;

    /** What an application might ask a script to implement. */
    public interface Rules {
        boolean isSmall(int n);

        int addUp(int a, int b);

        default int twice(int n) {
            return addUp(n, n);
        }
    }

    @Test
    void laterTextsSeeEarlierDefinitionsAndMacros() throws ScriptException {
        assertNull(engine.eval("(defun (f) 1) (defun (g) (f)) (define-syntax-rule (double x) (* 2 x))"));
        assertEquals(2L, engine.eval(new StringReader("(double (g))")));
        assertEquals(5L, engine.eval("(defun (f) 5) (g)"));
        assertNull(engine.eval(""));
    }

    @Test
    void bindingsAreGlobals() throws ScriptException {
        engine.put("x", 20);
        engine.put("foreign", new Object());
        engine.getBindings(ScriptContext.GLOBAL_SCOPE).putAll(Map.of("x", 0, "y", 1));
        engine.eval("(define z (+ x y)) (inc! x)");
        assertEquals(List.of(21L, 21L), List.of(engine.get("z"), engine.get("x")));
        engine.put("z", "new");
        assertEquals("new", engine.eval("z"));
        Scripts.assertContains(
                "`z` is not defined",
                assertThrows(ScriptException.class, () -> engine.eval("z", engine.createBindings()))
                        .getMessage());
    }

    @Test
    void aCollectionIsSeenAsItIsNow() throws ScriptException {
        List<Integer> items = new ArrayList<>(List.of(1));
        engine.put("items", items);
        assertEquals(1L, engine.eval("(length items)"));
        items.add(2);
        assertEquals(2L, engine.eval("(length items)"));
        assertSame(items, engine.get("items"));
    }

    @Test
    void aRemovedBindingIsNoLongerSeen() throws ScriptException {
        Bindings bindings = engine.createBindings();
        bindings.put("user", "first");
        assertEquals("first", engine.eval("user", bindings));
        bindings.remove("user");
        assertNull(engine.eval("user", bindings));
    }

    @Test
    void compiledScriptsRunAgainAndWithOtherBindings() throws ScriptException {
        CompiledScript next = ((Compilable) engine).compile("(inc! n)");
        engine.put("n", 0);
        Bindings other = engine.createBindings();
        other.put("n", 10);
        assertEquals(List.of(1L, 2L, 11L, 3L), List.of(next.eval(), next.eval(), next.eval(other), next.eval()));
    }

    @Test
    void proceduresCanBeInvoked() throws Exception {
        engine.eval("(defun (small? n) (< n 5))");
        assertNull(invocable.getInterface(Rules.class));
        engine.eval("(defun (add-up a b) (+ a b)) (defun (compare a b) (- b a))");
        assertEquals(3L, invocable.invokeFunction("add-up", 1, 2));
        assertEquals(3L, invocable.invokeMethod(1, "add-up", 2));
        assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("absent"));
        assertThrows(IllegalArgumentException.class, () -> invocable.getInterface(null));
        Rules rules = invocable.getInterface(Rules.class);
        assertTrue(rules.isSmall(4));
        assertEquals(8, rules.twice(4));
        assertNotNull(invocable.getInterface(Comparator.class));
    }

    @ParameterizedTest
    @CsvSource({
        "(if), expected an expression",
        "(car 1), `car` needs a pair",
        "(exit), called `exit`",
        "(system \"exit 0\"), does not allow `system`",
        "(begin (defun (f) (+ 1 (f))) (f)), too deep"
    })
    void failuresAreScriptExceptionsWithAPosition(String code, String message) throws ScriptException {
        engine.put(ScriptEngine.FILENAME, "rules.tl");
        ScriptException thrown = assertThrows(ScriptException.class, () -> engine.eval("1\n" + code));
        assertEquals("rules.tl:2", thrown.getFileName() + ":" + thrown.getLineNumber());
        Scripts.assertContains(message, thrown.getMessage());
        assertEquals(2L, engine.eval("(+ 1 1)"));
    }

    @Test
    void outputGoesToTheContextsWriter() throws ScriptException {
        StringWriter output = new StringWriter();
        engine.getContext().setWriter(output);
        ScriptEngineFactory factory =
                new ScriptEngineManager().getEngineByExtension("tl").getFactory();
        engine.eval(factory.getProgram(
                factory.getOutputStatement("say \"é\""), factory.getMethodCallSyntax("1", "display", "2")));
        assertEquals("say \"é\"12", output.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(while #t 1)", "(constexpr (while #t 1))", "(eval \"(while #t 1)\")"})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anEngineCanHaveLimits(String code) throws ScriptException {
        ScriptEngine limited = new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().withStepLimit(5000));
        Throwable cause =
                assertThrows(ScriptException.class, () -> limited.eval(code)).getCause();
        assertEquals(
                TheoryException.Kind.LIMIT,
                assertInstanceOf(TheoryException.class, cause).kind());
        Scripts.assertContains("the limit of 5000 steps", cause.getMessage());
        assertEquals(2L, limited.eval("(+ 1 1)"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(while #t 1)", "(spin)", "((car kept))", "((maker))", "(apply-to (lambda () (spin)))"})
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void limitsHoldWithBindingsThatAnotherEngineHasUsed(String code) throws ScriptException {
        Bindings shared = engine.createBindings();
        engine.eval(
                "(defun (spin) (while #t 1)) (define kept (list spin)) (defun (maker) spin) (defun (apply-to f) (f))",
                shared);
        ScriptEngine limited = new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().withStepLimit(5000));
        Throwable cause = assertThrows(ScriptException.class, () -> limited.eval(code, shared))
                .getCause();
        assertEquals(
                TheoryException.Kind.LIMIT,
                assertInstanceOf(TheoryException.class, cause).kind());
        Scripts.assertContains("the limit of 5000 steps", cause.getMessage());
        assertEquals(7L, limited.eval("(define seven 7) (apply-to (lambda () seven))", shared));
        assertEquals(9000L, engine.eval("(define i seven) (while (< i 9000) (inc! i)) i", shared));
    }

    @ParameterizedTest
    @CsvSource({"(shell), does not allow `system`", "(fetch), does not allow reading files"})
    void permissionsDoNotComeWithBindings(String code, String message) throws ScriptException {
        Bindings shared = engine.createBindings();
        new TheoryScriptEngineFactory()
                .getScriptEngine(Environment.standard().allowingSystem().allowingFiles())
                .eval("(defun (shell) (system \"exit 0\")) (defun (fetch) (load \"pom.xml\"))", shared);
        String said = assertThrows(ScriptException.class, () -> engine.eval(code, shared))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void bindingsHoldOnlyTheGlobalsAndMayBeCopied() throws ScriptException {
        Map<String, Object> map = new HashMap<>(Map.of("rate", 2));
        engine.eval("(defun (cost n) (* rate n)) (define-syntax-rule (one) 1)", new SimpleBindings(map));
        assertEquals(Set.of("rate", "cost"), map.keySet());
        map.put("rate", 5);
        assertEquals(5L, engine.eval("(cost (one))", new SimpleBindings(map)));
    }

    @Test
    void bindingsMayBeImmutable() throws ScriptException {
        Bindings fixed = new SimpleBindings(Map.of("n", 1));
        assertEquals(2L, engine.eval("(define step 10) (inc! n)", fixed));
        assertEquals(11L, engine.eval("(+ n step)", fixed));
    }
}
