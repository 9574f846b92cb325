package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.theorylisp.compiler.embedding.Scripts.error;

import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.theorylisp.compiler.ActinideModule;
import org.theorylisp.compiler.ActinideSession;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.MultipleValues;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;
import org.theorylisp.runtime.TheorySymbol;

/** Actinide as a Java host sees it. */
class ActinideTest {
    private final ActinideSession session = ActinideSession.standard(Environment.standard());

    private static Script start(String source, Environment environment) {
        return new ScriptCompiler()
                .withLanguage(Language.ACTINIDE)
                .compile("test.ac", source)
                .start(environment);
    }

    @Test
    void resultsAreSequences() {
        assertEquals(List.of(3L), session.run("(+ 1 2) (not run)"));
        assertEquals(List.of(), session.run("(define x 1)"));
        assertEquals(Arrays.asList("a", null, new BigDecimal("2.50")), session.run("(values \"a\" nil 2.50)"));
        assertEquals(List.of(1L, List.of(2L)), session.call(session.get("uncons"), session.list(1, 2)));
    }

    @Test
    void formsAreReadExpandedAndEvaluated() {
        Object port = session.port("(let ((a 2)) (* a a)) next");
        Object form = session.read(port);
        assertEquals("((lambda (a) (* a a)) 2)", session.display(session.expand(form)));
        assertEquals(List.of(4L), session.eval(form));
        assertEquals(session.symbol("next"), session.read(port));
    }

    @Test
    void hostBindsValuesFunctionsAndMacros() {
        List<Object> logged = new ArrayList<>();
        session.bind("rate", 0.5);
        session.bindVoid("log", logged::addAll);
        session.bindFunction("both", arguments -> MultipleValues.of(arguments[0], arguments[0]));
        session.bindMacro("flip", forms -> session.list(forms[0], forms[2], forms[1]));
        assertEquals(
                List.of(List.of(3L, 3L, new BigDecimal("0.5"))),
                session.run("(list (log 1 \"x\") (both 3) (flip - rate 1))"));
        assertEquals(List.of(1L, "x"), logged);
        assertEquals(List.of("<builtin: both>"), session.run("(display both)"));
    }

    @Test
    void hostFunctionCallsBackAndCompilesMore() {
        session.bindFunction(
                "twice",
                a -> session.call(a[0], session.call(a[0], a[1]).get(0)).get(0));
        assertEquals(List.of(81L), session.run("(twice (lambda (n) (* n n)) 3)"));
        session.bindFunction("grow", a -> {
            for (int i = 0; i < 100; i++) {
                session.bind("name" + i, i);
            }
            return session.run("(lambda () name99)").get(0);
        });
        assertEquals(List.of(99L), session.run("((grow))"));
    }

    @Test
    void vectorsAreListsAndOtherObjectsStayOpaque() {
        LocalDate day = LocalDate.of(2020, 2, 29);
        session.bind("v", List.of(1, day));
        assertSame(day, session.run("(vector-get v 1)").get(0));
        session.run("(vector-add v 7)");
        assertEquals(List.of(1L, day, 7L), session.get("v"));
        error("only a procedure can be called, not <host object>", () -> session.run("((vector-get v 1))"));
    }

    @Test
    void sessionsShareNothing() {
        ActinideSession other = ActinideSession.minimal(Environment.standard());
        session.run("(define-macro (m) 1)");
        assertNotEquals(session.symbol("a"), other.symbol("a"));
        assertEquals(List.of(false), session.call(session.get("eq?"), session.symbol("a"), other.symbol("a")));
        assertEquals(List.of(true), session.call(session.get("eq?"), session.symbol("a"), TheorySymbol.of("a")));
        error("`m` is not defined", () -> other.run("(m)"));
        error("`+` is not defined", () -> other.run("(eval '(+ 1 2))"));
        error("`let` is not defined", () -> other.run("(let () 1)"));
        assertEquals(List.of(1L), other.run("(head (list 1))"));
    }

    @Test
    void failuresLeaveTheSessionUsable() {
        IllegalStateException own = new IllegalStateException("mine");
        session.bindFunction("fail", arguments -> {
            throw own;
        });
        session.run("(define-macro (m) (fail))");
        for (String text : List.of("(fail)", "(m)", "(eval '(m))")) {
            assertSame(own, assertThrows(IllegalStateException.class, () -> session.run(text)));
        }
        TheoryException syntax = error("should look like", () -> session.load("a.ac", "(define kept 1)\n (quote)"));
        assertEquals(List.of("a.ac", 2, 2), List.of(syntax.file(), syntax.line(), syntax.column()));
        assertEquals(1L, session.get("kept"));
        error("`missing` is not defined", () -> session.get("missing"));
    }

    @Test
    void moduleIsInstalledInOrder() {
        session.install(new ActinideModule()
                .source("(define-macro (plus-base e) (list '+ 'base e))")
                .source("(define answer (plus-base (two)))")
                .value("base", 40)
                .macro("two", forms -> 2));
        assertEquals(42L, session.get("answer"));
    }

    @Test
    void limitsStopProgramsAndMacros() {
        Environment limited = Environment.standard().withStepLimit(1000);
        ActinideSession brief = ActinideSession.standard(limited);
        brief.run("(define (spin) (spin))");
        Scripts.outOfSteps(1000, () -> brief.run("(spin)"));
        Scripts.outOfSteps(1000, () -> start("(eval '((lambda (f) (f f)) (lambda (f) (f f))))", limited));
        ScriptCompiler compiler =
                new ScriptCompiler().withLanguage(Language.ACTINIDE).withEnvironment(limited);
        String endless = "(define (spin) (spin)) (define-macro (m) (spin)) (m)";
        Scripts.assertContains(
                "limit of 1000 steps",
                compiler.compile("m.ac", endless).diagnostics().get(0).message());
    }

    @Test
    void compiledProgramSeesBindings() {
        String source = "(define-macro (sq e) (list '* e e)) (define base (fetch)) (define (f x) (values (sq x) base))";
        Script script = start(source, Environment.standard().withFunction("fetch", arguments -> null));
        assertEquals(MultipleValues.of(9L, null), script.call("f", 3));
        assertNull(script.get("base"));
        error("compiled into", () -> start(source, Environment.standard().withBinding("*", 1)));
    }

    @Test
    void generatedClassHasAMethodForEachDefinition(@TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                folder.resolve("prices.ac"), "(define vat 0.20) (define (with-vat net . more) (* net (+ 1 vat)))");
        try (URLClassLoader loader =
                JavaTools.loader(JavaTools.jar(source, "shop.Prices", folder.resolve("p.jar"), "--no-runtime"))) {
            Class<?> type = loader.loadClass("shop.Prices");
            Object prices = type.getConstructor().newInstance();
            assertEquals(new BigDecimal("0.20"), type.getMethod("getVat").invoke(prices));
            assertEquals(
                    new BigDecimal("12.00"),
                    type.getMethod("withVat", Object.class, Object[].class).invoke(prices, 10, new Object[0]));
        }
    }
}
