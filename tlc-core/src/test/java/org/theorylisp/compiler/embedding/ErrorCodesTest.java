package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.theorylisp.runtime.Environment;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** Every kind of failure reaches Java with its code, which is in the report and not in the message. */
class ErrorCodesTest {
    private static void assertCode(String code, String reason, Executable call) {
        TheoryException thrown = assertThrows(TheoryException.class, call);
        assertEquals(code + ": " + reason, thrown.code() + ": " + thrown.reason());
        Scripts.assertContains("error: " + reason + " [" + code + "]\n", thrown.report());
        assertFalse(thrown.getMessage().contains(code + "]"), thrown::getMessage);
    }

    @Test
    void eachWayToFailHasItsCode() {
        Script script = Scripts.start("""
                (defun (ratio a b) (/ a b))
                (defun (call f) (f))
                (defun (leave) (exit 3))
                (defun (spin) (while #t (void)))
                (defun (ask) (>> "user"))
                """, Environment.standard().withStepLimit(100));
        Runnable divide = () -> script.call("ratio", 1, 0);
        Runnable refuse = () -> {
            throw new IllegalStateException("refused");
        };
        assertCode("division-by-zero", "division by zero", divide::run);
        assertCode("division-by-zero", "division by zero", () -> script.call("call", divide));
        assertCode("java-exception", "refused", () -> script.call("call", refuse));
        assertCode("exit", "the program called `exit` with status 3", () -> script.call("leave"));
        assertCode("step-limit", "the limit of 100 steps was reached", () -> script.call("spin"));
        assertCode("no-such-action", "the host has no action `user`", () -> script.call("ask"));
        assertCode("unbound-name", "`absent` is not defined", () -> script.get("absent"));
    }
}
