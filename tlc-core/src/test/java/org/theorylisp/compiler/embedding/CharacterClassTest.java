package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.TheoryException;

/** A machine that tests for classes of characters runs straight over text. */
class CharacterClassTest {
    private final Script script = Scripts.start("""
            (define marks (string->list "_-"))
            (defun (allow! text) (set! marks (string->list text)))
            (defun (lower? c) (and (string? c) (<= 97 (car (s2i c))) (<= (car (s2i c)) 122)))
            (define name
              (automaton\\1
                (first (lower? -> rest))
                (rest (lower? -> self) ({list-contains marks $1} -> first) (null? . accept))))
            (define short (automaton\\1 (look ({= "a"} -> self) ({< strlen $1 2} . accept))))
            """);

    /** A machine that needs a tape reads all the text first. */
    @Test
    void itStopsReadingOnceTheAnswerIsKnown() throws IOException {
        StringReader text = new StringReader("ab__" + "c".repeat(100_000));
        assertFalse(script.machine("name").accepts(text));
        assertEquals('c', text.read());
    }

    @Test
    void itSeesAGlobalChange() {
        Machine name = script.machine("name");
        assertTrue(name.accepts("snake_case"));
        assertFalse(name.accepts("dotted·name"));
        script.call("allow!", "·");
        assertFalse(name.accepts("snake_case"));
        assertTrue(name.accepts("dotted·name"));
    }

    @Test
    void aTestFailsOnlyOnASymbolThatItMeets() {
        Machine machine = script.machine("short");
        assertTrue(machine.accepts("aab"));
        Scripts.assertContains(
                "strlen",
                assertThrows(TheoryException.class, () -> machine.accepts("aa")).reason());
    }
}
