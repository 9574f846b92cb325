package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.theorylisp.compiler.ScriptCompiler;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** Short ways to compile a text and to see it fail. */
final class Scripts {
    private Scripts() {}

    static Script start(String source) {
        return start(source, Environment.standard());
    }

    static Script start(String source, Environment environment) {
        return new ScriptCompiler()
                .withEnvironment(environment)
                .compile("test.tl", source)
                .start();
    }

    static TheoryException failure(TheoryException.Kind kind, String reason, Executable call) {
        TheoryException thrown = assertThrows(TheoryException.class, call);
        assertEquals(kind, thrown.kind(), thrown::report);
        assertContains(reason, thrown.reason());
        return thrown;
    }

    static TheoryException error(String reason, Executable call) {
        return failure(TheoryException.Kind.ERROR, reason, call);
    }

    static TheoryException outOfSteps(long limit, Executable call) {
        return failure(TheoryException.Kind.LIMIT, "the limit of " + limit + " steps was reached", call);
    }

    static void assertContains(String part, String text) {
        assertTrue(text.contains(part), () -> "no `" + part + "` in: " + text);
    }
}
