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
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertThrows(ScriptException.class, () -> engine.eval("z", engine.createBindings()));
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
    @ValueSource(strings = {"(if)", "(car 1)", "(exit)", "(system \"exit 0\")", "(begin (defun (f) (+ 1 (f))) (f))"})
    void failuresAreScriptExceptionsWithAPosition(String code) throws ScriptException {
        engine.put(ScriptEngine.FILENAME, "rules.tl");
        ScriptException thrown = assertThrows(ScriptException.class, () -> engine.eval("1\n" + code));
        assertEquals("rules.tl:2", thrown.getFileName() + ":" + thrown.getLineNumber());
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
        assertEquals(2L, limited.eval("(+ 1 1)"));
    }
}
