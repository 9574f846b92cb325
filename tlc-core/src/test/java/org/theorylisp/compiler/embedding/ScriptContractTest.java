package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import javax.script.SimpleScriptContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.TheoryScriptEngineFactory;
import org.theorylisp.runtime.Environment;

/** What the documentation of {@code javax.script} asks of every engine. */
class ScriptContractTest {
    private final TheoryScriptEngineFactory factory = new TheoryScriptEngineFactory();
    private final ScriptEngine engine = factory.getScriptEngine();
    private final Invocable invocable = (Invocable) engine;

    /** Results of several types, and a method that may fail. */
    public interface Gauge {
        float level();

        char unit();

        short steps() throws ScriptException;

        default String label(int width) {
            return "none";
        }
    }

    @Test
    void aScriptTakesFromTheReaderOnlyWhatItReads() throws ScriptException, IOException {
        Reader first = new StringReader("one \ud83d\ude00\r\n\u00e9z");
        engine.getContext().setReader(first);
        assertEquals(List.of("one \ud83d\ude00", 233L), engine.eval("(list (read-line) (getchar))"));
        assertEquals('z', first.read());
        assertNull(engine.eval("(read-line)"));
        engine.getContext().setReader(new StringReader("two"));
        assertEquals("two", engine.eval("(read-line)"));
    }

    @Test
    void errorOutputGoesToTheErrorWriter() throws ScriptException {
        StringWriter errors = new StringWriter();
        engine.getContext().setErrorWriter(errors);
        engine.eval("(display-error \"\u00e9\" 1) (time 1)");
        assertEquals("\u00e91\ntime:", errors.toString().split(" ", -1)[0]);
    }

    @Test
    void anEnvironmentKeepsItsOwnStreamsAndGetsNoInputUnasked() throws ScriptException {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        factory.getScriptEngine(Environment.standard()
                        .withInput(new ByteArrayInputStream(new byte[] {'x'}))
                        .withErrorOutput(errors))
                .eval("(display-error (read-line))", new SimpleScriptContext());
        assertEquals("x\n", errors.toString(StandardCharsets.UTF_8));
        ScriptEngine closed = factory.getScriptEngine(Environment.standard());
        Scripts.assertContains(
                "input",
                assertThrows(ScriptException.class, () -> closed.eval("(read-line)"))
                        .getMessage());
        closed.getContext().setReader(new StringReader("given"));
        assertEquals("given", closed.eval("(read-line)"));
    }

    @Test
    void aCallBackLeavesTheOuterScriptItsWriter() throws ScriptException {
        StringWriter outer = new StringWriter();
        StringWriter inner = new StringWriter();
        ScriptContext other = new SimpleScriptContext();
        other.setWriter(inner);
        other.setBindings(engine.getBindings(ScriptContext.ENGINE_SCOPE), ScriptContext.ENGINE_SCOPE);
        engine.getContext().setWriter(outer);
        engine.put("nested", (Callable<Object>) () -> engine.eval("(display 2)", other));
        engine.eval("(display 1) (nested) (display 3)");
        assertEquals("13 2", outer + " " + inner);
    }

    @Test
    void argvIsTheCommandLine() throws ScriptException, NoSuchMethodException {
        ScriptEngine given = factory.getScriptEngine(Environment.standard().withArguments(List.of("own")));
        given.put(ScriptEngine.ARGV, new Object[] {"a", 2});
        assertEquals(List.of("a", "2"), given.eval("(defun (words) (command-line)) (words)"));
        given.getBindings(ScriptContext.ENGINE_SCOPE).remove(ScriptEngine.ARGV);
        assertEquals(List.of("own"), ((Invocable) given).invokeFunction("words"));
    }

    @Test
    void filesAreFoundBesideTheFilename(@TempDir Path folder) throws ScriptException, IOException {
        Files.writeString(folder.resolve("part.tl"), "(define part 7)");
        ScriptEngine reading = factory.getScriptEngine(Environment.standard().allowingFiles());
        reading.put(ScriptEngine.FILENAME, folder.resolve("main.tl"));
        assertEquals(7L, reading.eval("(include \"part.tl\") part"));
        assertEquals(
                folder.resolve("main.tl").toString(),
                assertThrows(ScriptException.class, () -> reading.eval("(car 1)"))
                        .getFileName());
    }

    @Test
    void scopesHideOneAnotherInTheOrderOfTheirNumbers() throws ScriptException {
        Map<Integer, Bindings> more =
                Map.of(50, new SimpleBindings(Map.of("a", 50)), 150, new SimpleBindings(Map.of("b", 150, "c", 150)));
        ScriptContext context = new SimpleScriptContext() {
            @Override
            public List<Integer> getScopes() {
                return List.of(ENGINE_SCOPE, GLOBAL_SCOPE, 150, 50);
            }

            @Override
            public Bindings getBindings(int scope) {
                return more.containsKey(scope) ? more.get(scope) : super.getBindings(scope);
            }
        };
        context.setBindings(new SimpleBindings(Map.of("a", 100, "b", 100)), ScriptContext.ENGINE_SCOPE);
        context.setBindings(new SimpleBindings(Map.of("c", 200, "d", 200)), ScriptContext.GLOBAL_SCOPE);
        assertEquals(List.of(50L, 100L, 150L, 200L), engine.eval("(list a b c d)", context));
    }

    @Test
    void theVersionIsThePoms() throws IOException {
        String release = Files.readString(Path.of("../pom.xml")).split("</?version>", -1)[1];
        assertEquals(release, factory.getParameter(ScriptEngine.ENGINE_VERSION));
        assertEquals(release, factory.getLanguageVersion());
    }

    @Test
    void anInterfaceNeedsProceduresThatTakeItsArguments() throws ScriptException {
        engine.eval("(defun (apply-as-int a b) (+ a b))");
        assertNull(invocable.getInterface(IntUnaryOperator.class));
        assertEquals(5, invocable.getInterface(IntBinaryOperator.class).applyAsInt(2, 3));
        assertEquals(12, invocable.getInterface(10, IntUnaryOperator.class).applyAsInt(2));
        assertNull(invocable.getInterface(10, IntBinaryOperator.class));
        assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction("apply-as-int", 1));
        engine.eval("(define apply-as-int (lambda (a b ...) a))");
        assertNull(invocable.getInterface(IntUnaryOperator.class));
        assertNotNull(invocable.getInterface(0, IntBinaryOperator.class));
        engine.eval("(define apply-as-int 3)");
        assertNull(invocable.getInterface(IntBinaryOperator.class));
        engine.eval("(define apply-as-int +)");
        assertEquals(5, invocable.getInterface(IntBinaryOperator.class).applyAsInt(2, 3));
    }

    @Test
    void resultsTakeTheirMethodsTypes() throws ScriptException {
        engine.eval("(defun (level) (/ 1 2)) (defun (unit) \"m\") (defun (steps) (+ n 1)) (defun (label) 0)");
        Gauge gauge = invocable.getInterface(Gauge.class);
        assertThrows(ScriptException.class, gauge::steps);
        engine.put("n", 6);
        assertEquals("0.5m7none", "" + gauge.level() + gauge.unit() + gauge.steps() + gauge.label(1));
        engine.put("n", 70_000);
        Scripts.assertContains(
                "does not fit short",
                assertThrows(ClassCastException.class, gauge::steps).getMessage());
    }

    @Test
    void nullsAndForeignReceiversAreRefused() throws ScriptException {
        engine.eval("(defun (run x) x)");
        Compilable compiler = (Compilable) engine;
        Object[] circular = new Object[1];
        circular[0] = circular;
        for (Executable call : List.<Executable>of(
                () -> engine.eval((String) null),
                () -> engine.eval((Reader) null),
                () -> engine.eval("1", (ScriptContext) null),
                () -> engine.eval("1", (Bindings) null),
                () -> compiler.compile((String) null),
                () -> compiler.compile((Reader) null),
                () -> compiler.compile("1").eval((ScriptContext) null),
                () -> invocable.invokeFunction(null),
                () -> invocable.invokeMethod(1, null),
                () -> factory.getParameter(null),
                () -> factory.getMethodCallSyntax(null, "f"),
                () -> factory.getMethodCallSyntax("x", null),
                () -> factory.getMethodCallSyntax("x", "f", "1", null),
                () -> factory.getOutputStatement(null),
                () -> factory.getProgram("1", null))) {
            assertThrows(NullPointerException.class, call);
        }
        for (Executable call : List.<Executable>of(
                () -> invocable.invokeMethod(null, "run"),
                () -> invocable.invokeMethod(circular, "run"),
                () -> invocable.getInterface(null, Runnable.class),
                () -> invocable.getInterface(circular, Runnable.class),
                () -> invocable.getInterface(String.class))) {
            assertThrows(IllegalArgumentException.class, call);
        }
    }
}
