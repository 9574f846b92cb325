package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.theorylisp.compiler.Diagnostic;
import org.theorylisp.compiler.Language;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;

/** The steps of a pattern macro are the compiler's own, so no running code says where a limit was reached. */
class ExpansionLimitTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            THEORY_LISP | (define-syntax-rule (m x) (+ x x))
            ACTINIDE    | (define-syntax-rule (m x) (+ x x))
            MUON        | (defexpr (m :x) (+ :x :x))
            """)
    void isReportedAtTheCall(Language language, String macro) {
        Diagnostic error = new ScriptCompiler()
                .withLanguage(language)
                .withEnvironment(Environment.standard().withStepLimit(100))
                .compile("m", macro + "\n\n" + "(m ".repeat(10) + "1" + ")".repeat(10))
                .diagnostics()
                .get(0);
        assertEquals("the limit of 100 steps was reached at compile time", error.message());
        assertEquals(3, error.line());
    }
}
