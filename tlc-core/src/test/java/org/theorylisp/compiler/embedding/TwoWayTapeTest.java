package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

class TwoWayTapeTest {
    private static final Script SCRIPT = Scripts.start("""
            (define prefix (automaton\\1 (a ({#t} <- b)) (b ({= blank} "x" c) ({#t} . reject)) (c ({#t} <- accept))))
            (defun (head-of tape) (get-head tape))
            """);

    private final Machine prefix = SCRIPT.machine("prefix");

    @Test
    void aResultIsATwoWayTapeThatCanBeRunAgain() {
        Tape once = prefix.run(Tape.twoWay("a")).tapes().get(0);
        assertEquals(Tape.twoWayOf(0, List.of(Tape.BLANK, "x", "a")), once);
        assertNotEquals(Tape.of(0, once.cells()), once);
        assertTrue(once.isTwoWay());
        assertEquals("x xa", prefix.run(once).tapes().get(0).text());
        assertEquals(1L, SCRIPT.call("head-of", Tape.twoWayOf(1, List.of("a", "b"))));
    }

    @Test
    void textCanBeGivenOnOne() {
        Machine twoWay = prefix.withTwoWayTapes(true);
        assertFalse(prefix.accepts("a"));
        assertTrue(twoWay.accepts("a"));
        assertEquals(Tape.twoWay("a", "b"), twoWay.tapeOf("ab"));
        Tape afterBlank = twoWay.withLeadingBlank(true).tapeOf("a");
        assertEquals("x a", prefix.run(afterBlank).tapes().get(0).text());
    }
}
