package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.theorylisp.compiler.embedding.Scripts.assertContains;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.ClassCompiler;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheorySymbol;

/** LISP 1.5 as Java applications use it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class Lisp15Test {
    private static final ScriptCompiler COMPILER = new ScriptCompiler().withLanguage(Language.LISP_1_5);
    private static final TheorySymbol T = TheorySymbol.of("T");

    @TempDir
    Path folder;

    private static Script start(String text) {
        return COMPILER.compile("test.mx", text).start();
    }

    @Test
    void aGeneratedClassHasAMethodForEachFunction() throws IOException, ReflectiveOperationException {
        Path jar = JavaTools.jar(
                Path.of("../samples/universal.mx"), "acme.Universal", folder.resolve("u.jar"), "--no-runtime");
        try (URLClassLoader loader = JavaTools.loader(jar)) {
            Class<?> type = loader.loadClass("acme.Universal");
            Object result = type.getMethod("eval", Object.class, Object.class)
                    .invoke(type.getConstructor().newInstance(), List.of("CONS", "X", "X"), Map.of("X", List.of(1)));
            assertEquals(List.of(List.of(1L), 1L), result);
        }
    }

    @Test
    void commentsBecomeJavadoc() throws IOException {
        Path source = Files.writeString(folder.resolve("pairs.mx"), """
                ; Turns a pair round.
                (DEFINE ((SWAP-PAIR (LAMBDA (OLD-PAIR) (CONS (CDR OLD-PAIR) (CAR OLD-PAIR))))))
                #!m-expr
                # Says it twice.
                twin[x] = cons[x;x]
                """);
        String java = ClassCompiler.compile(source, "Pairs", List.of(), false).javaSource();
        for (String part : List.of("Turns a pair round.", " swapPair(", " oldPair)", "Says it twice.", " twin(")) {
            assertContains(part, java);
        }
    }

    @Test
    void aStarredNameLeavesThePlainOneItsMethod() throws IOException {
        Path source = Files.writeString(
                folder.resolve("both.lisp"), "(DEFINE ((EVAL* (LAMBDA (X) X)) (EVAL (LAMBDA (X Y) Y))))");
        String java = ClassCompiler.compile(source, "Both", List.of(), false).javaSource();
        assertContains(" evalStar(", java);
        assertContains(" eval(", java);
    }

    @Test
    void valuesCross() {
        Script script = start("same[x;y] = eq[x;y] twin[x] = cons[x;x] on[f;x] = f[x] empty[x] = eq[x;NIL]");
        assertEquals(T, script.call("SAME", "A", TheorySymbol.of("A")));
        assertEquals(T, script.call("same", true, T));
        assertEquals(TheorySymbol.of("F"), script.call("same", "a", "A"));
        assertEquals(T, script.call("same", 1000, 1000L));
        for (Object nil : new Object[] {List.of(), "NIL", TheorySymbol.of("NIL"), null}) {
            assertEquals(T, script.call("empty", nil));
        }
        assertEquals(Map.entry(T, T), script.call("twin", true));
        assertEquals(List.of(List.of()), script.call("twin", List.of()));
        UnaryOperator<Object> box = List::of;
        assertEquals(List.of(T), script.call("on", box, "T"));
        assertEquals(Map.entry(1L, 1L), script.call("on", script.get("twin"), 1));
        assertContains(
                "Double",
                assertThrows(TheoryException.class, () -> script.call("twin", 0.5))
                        .getMessage());
    }

    @Test
    void anErrorHasItsPlace() {
        Script script = start("head[x] =\n  car[x]");
        TheoryException error =
                Scripts.error("`CAR` needs a pair, not the atom NIL", () -> script.call("head", List.of()));
        assertEquals("test.mx:2:3", error.file() + ":" + error.line() + ":" + error.column());
    }

    @Test
    void tailCallsNeedNoStack() {
        Script script = start("""
                even[l;next] = [atom[l] -> T; cdr[l] => lambda[[rest];next[rest;even]]]
                odd[l;next] = [cdr[l] -> next[cdr[l];odd]; T -> T]
                """);
        assertEquals(T, script.call("even", new int[1_000_000], script.get("odd")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spin[] = spin[]",
                "spin[] = pong[] pong[] = spin[]",
                "spin[] = self[self] self[f] = f[f]",
                "spin[] = lambda[[x];label[go;lambda[[];[x -> go[]]]][]][T]"
            })
    void limitsStopEndlessCode(String text) {
        for (Environment limited : List.of(
                Environment.standard().withStepLimit(10_000),
                Environment.standard().withTimeLimit(Duration.ofMillis(50)))) {
            Scripts.failure(
                    TheoryException.Kind.LIMIT,
                    "limit of",
                    () -> COMPILER.compile("test.mx", text).start(limited).call("spin"));
        }
    }

    @Test
    void loadNeedsThePermissionForFiles() throws IOException {
        Files.writeString(folder.resolve("secret.mx"), "secret[] = 42");
        ScriptCompiler compiler = COMPILER.withIncludePath(List.of(folder));
        String text = "(load \"secret.mx\")";
        assertContains(
                "does not allow files",
                compiler.compile("test.lisp", text).diagnostics().get(0).message());
        Script allowed = compiler.withEnvironment(Environment.standard().allowingFiles())
                .compile("test.lisp", text)
                .start();
        assertEquals(42L, allowed.call("secret"));
    }
}
