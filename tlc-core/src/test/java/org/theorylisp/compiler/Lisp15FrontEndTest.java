package org.theorylisp.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.theorylisp.compiler.driver.Pipeline;
import org.theorylisp.compiler.frontend.FrontEnd;
import org.theorylisp.compiler.frontend.Loader;
import org.theorylisp.compiler.frontend.Session;
import org.theorylisp.compiler.frontend.Sources;
import org.theorylisp.compiler.lower.Target;
import org.theorylisp.compiler.source.Bounds;
import org.theorylisp.compiler.source.CompileError;
import org.theorylisp.compiler.source.Report;
import org.theorylisp.compiler.source.SourceFile;
import org.theorylisp.runtime.abi.Context;
import org.theorylisp.runtime.abi.Instance;
import org.theorylisp.runtime.host.Host;
import org.theorylisp.runtime.value.Failure;

/** What LISP 1.5 says of bad input, and how it serves the checker and the REPL. */
class Lisp15FrontEndTest {
    private final FrontEnd frontEnd = Language.LISP_1_5.internal().frontEnd();
    private final Loader loader = new Pipeline(Target.PROGRAM);
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Host host = Host.of(InputStream.nullInputStream(), output, output);
    private final Context context = new Context(new Instance(), host);

    private static String errorIn(String name, String text) {
        Diagnostic error = new ScriptCompiler()
                .withLanguage(Language.LISP_1_5)
                .compile(name, text)
                .diagnostics()
                .get(0);
        return error.line() + ":" + error.column() + " " + error.message();
    }

    private List<String> check(Sources sources) {
        return frontEnd.check(sources, loader, host).stream()
                .map(finding -> finding.span().line() + " " + finding.code())
                .toList();
    }

    private List<String> check(String name, String text) {
        return check(new Sources(List.of(), new SourceFile(name, text), List.of()));
    }

    private String type(Session session, String text) {
        session.run(context, new SourceFile("(repl)", text), Report.ECHO);
        host.output().flush();
        String printed = output.toString(StandardCharsets.UTF_8).strip();
        output.reset();
        return printed;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '$', textBlock = """
            mx   ~ car[2x]                    ~ 1:5 `2x` is not a name
            mx   ~ a-b                        ~ 1:2 expected a form, but found `-`
            mx   ~ eval*[A]                   ~ 1:5 expected a form, but found `*`
            mx   ~ cons[A;]                   ~ 1:8 expected a form, but found `]`
            mx   ~ cons[A;(B                  ~ 1:8 this `(` is never closed
            mx   ~ (A b)                      ~ 1:4 expected a datum or `)`, but found `b`
            mx   ~ (. A)                      ~ 1:2 expected a datum
            mx   ~ (A . B C)                  ~ 1:8 expected `)`
            mx   ~ f[A] = B                   ~ 1:3 a parameter has to be a name
            mx   ~ f = A                      ~ 1:1 only a function can be defined
            mx   ~ f[x;x] = x                 ~ 1:5 there is already a parameter `X`
            mx   ~ lambda[[label];A][B]       ~ 1:9 `label` is reserved
            mx   ~ label[f;A][B]              ~ 1:9 expected a function
            mx   ~ label[f;f][B]              ~ 1:9 `F` is the label of nothing but itself
            mx   ~ car[‘A’]                   ~ 1:5 ‘ is a curly quote
            mx   ~ car[\033[1mA]              ~ 1:5 this is a terminal's colour code
            mx   ~ define[(A)]                ~ 1:8 `DEFINE` takes its list unquoted
            lisp ~ (CAR 'A))                  ~ 1:9 expected an S-expression, but found `)`
            lisp ~ (CAR "A")                  ~ 1:6 LISP 1.5 has no strings
            lisp ~ (load “a.mx”)              ~ 1:7 “ is a curly quote
            lisp ~ (load A)                   ~ 1:1 `load` takes one file name
            lisp ~ (CAR . A)                  ~ 1:1 expected a list without a dot
            lisp ~ (QUOTE A B)                ~ 1:1 expected a list of 2 items, but found 3
            lisp ~ (COND (A => B C))          ~ 1:7 expected a list of 3 items
            lisp ~ ((LAMBDA (1) 1) 1)         ~ 1:11 expected a name
            lisp ~ (CAR (DEFINE ()))          ~ 1:6 `DEFINE` can stand only at top level
            lisp ~ (DEFINE ((A 1)))           ~ 1:10 a definition is a name and a `LAMBDA` form
            lisp ~ '#,(m-expr "car[\\tA;;]")  ~ 1:21 expected a form, but found `;`
            lisp ~ '#,(m-expr "A B")          ~ 1:15 the string has to hold exactly one
            lisp ~ '#,(other "A")             ~ 1:5 expected `m-expr`
            """)
    void anErrorHasItsPlace(String extension, String text, String expected) {
        String error = errorIn("bad." + extension, text);
        assertTrue(error.startsWith(expected), error);
    }

    @ParameterizedTest
    @CsvSource({"a.mx, (", "a.mx, f[", "a.mx, label[f;", "a.lisp, (", "a.lisp, ''''"})
    void nestingHasALimit(String name, String opener) {
        String error = errorIn(name, opener.repeat(Bounds.NESTING + 2));
        assertTrue(error.contains("limit of " + Bounds.NESTING), error);
    }

    @Test
    void loadsThatMultiplyHaveALimit(@TempDir Path folder) throws IOException {
        for (int i = 0; i < 40; i++) {
            Files.writeString(folder.resolve(i + ".lisp"), ("(load \"" + (i + 1) + ".lisp\")").repeat(2));
        }
        Files.writeString(folder.resolve("40.lisp"), ";".repeat(1 << 20));
        Outcome outcome = Outcome.of("", "run", folder.resolve("0.lisp").toString());
        assertEquals(4, outcome.status());
        assertTrue(outcome.errors().contains("limit of 64 MB"), outcome.errors());
    }

    @Test
    void aCheckGoesOnAfterErrors() {
        assertEquals(
                List.of(
                        "2 unexpected-token",
                        "2 bad-word",
                        "3 unexpected-token",
                        "5 duplicate-parameter",
                        "6 argument-count"),
                check("a.mx", """
                one[x] = cons[x;NIL
                two[x] = Two
                three[x] = [x;
                  x]
                four[x;x] = x
                cons[one[A]]
                """));
        assertEquals(
                List.of("1 malformed-form", "1 malformed-form", "2 malformed-form", "3 unbound-name"),
                check("a.lisp", "(CONS (QUOTE) (COND A))\n(CAR . 1)\n(CDR X)"));
    }

    @Test
    void aCheckWarnsOfWhatIsSureToFail() {
        assertEquals(
                List.of(
                        "1 hidden-definition",
                        "3 unbound-name",
                        "4 argument-count",
                        "5 argument-count",
                        "6 misplaced-function"),
                check("a.mx", """
                        cond[x] = x
                        mirror[x] = later[x]
                        mirorr[A]
                        mirror[A;B]
                        lambda[[x];x][]
                        mirror[lambda[[x];x]]
                        later[car] = car[A;B]
                        """));
    }

    @ParameterizedTest
    @ValueSource(strings = {"universal.mx", "tower.lisp", "funarg.lisp"})
    void theSamplesAreClean(String sample) {
        assertEquals(List.of(), check(new Sources(List.of(Path.of("../samples", sample)), null, List.of())));
    }

    @Test
    void theTowersSecondFileIsWhatMexprEnvPrints() throws IOException {
        assertEquals(
                Files.readString(Path.of("../samples/universal-star.lisp")),
                "(load \"universal.mx\")\n"
                        + Outcome.of("", "mexpr-env", "-e", "../samples/universal.mx")
                                .output());
    }

    private void assertFails(Class<? extends Throwable> kind, String message, Session session, String entry) {
        String said = assertThrows(kind, () -> type(session, entry)).getMessage();
        assertTrue(said.contains(message), said);
    }

    @Test
    void aSessionTakesEitherNotationAndReplacesFunctionsForTheirCallers() {
        Session session = frontEnd.session(context, loader, List.of());
        assertEquals("", type(session, "greet[who] = cons[word[];car[who]]"));
        assertFails(Failure.class, "`WORD` is not defined", session, "greet[(YOU)]");
        assertEquals("(HI . YOU)", type(session, "(DEFINE ((WORD (LAMBDA () 'HI)))) (GREET '(YOU))"));
        assertEquals("(HO . YOU)", type(session, "word[] = HO greet[(YOU)]"));
        assertEquals("(HO . YOU)\n(HO . ALL)", type(session, "greet[(YOU)] car[x] = ALL greet[(YOU)]"));
        assertTrue(session.names().containsAll(List.of("greet", "GREET", "cons", "COND")));
    }

    @Test
    void aSessionKeepsWhatWasDefinedBeforeAFailure() {
        Session session = frontEnd.session(context, loader, List.of());
        assertFails(Failure.class, "`CAR` needs a pair", session, "kept[] = OLD car[A] kept[] = NEW");
        assertFails(CompileError.class, "this `[` is never closed", session, "kept[] = NEW car[");
        assertEquals("OLD", type(session, "cdr[x] = x kept[]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '$', textBlock = """
            f[x] =              ~ true
            f[x] = [x ->        ~ true
            cons[A;(B           ~ true
            lambda              ~ true
            (CAR '              ~ true
            '#,(m-expr "car[    ~ true
            car                 ~ false
            f[x] = x # [        ~ false
            cons[A,             ~ false
            (CAR '(A)) ; (      ~ false
            '#,(m-expr "car[")  ~ false
            """)
    void aTextIsUnfinishedIfMoreCouldMendIt(String text, boolean unfinished) {
        assertEquals(unfinished, frontEnd.isUnfinished(text));
    }
}
