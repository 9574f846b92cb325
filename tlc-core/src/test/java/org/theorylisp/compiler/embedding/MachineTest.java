package org.theorylisp.compiler.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.theorylisp.runtime.Machine;
import org.theorylisp.runtime.Script;
import org.theorylisp.runtime.Tape;

/** Running machines on tapes and on text. */
class MachineTest {
    private static final Script SCRIPT = Scripts.start("""
            (define as (automaton\\1 (s ({= "a"} -> s) ({= "!"} . reject) ({= "."} . halt) ({= blank} . accept))))
            (define copy (automaton\\2
              (s ((lambda (a b) (= a blank)) . . accept) ({#t} . "x" next))
              (t ({#t} -> -> s))))
            (define based (automaton\\1 (s:R ({= "a"} . accept))))
            (define digits (automaton\\1 (s ({= 1} -> s) ({= "2"} -> s) ({= 3} -> s) ({= "3"} -> s) ({= blank} . accept))))
            (defun (only x) (automaton\\1 [x] (s ((lambda (c) (= c x)) . accept))))
            (define broken (automaton\\1 (s ({car $1} . accept))))
            (define chain (automaton\\0 (s ({#t} accept))))
            (define stays (automaton\\1 (s ({#t} . s))))
            """);

    private final Machine as = SCRIPT.machine("as");

    @Test
    void runGivesTheDecisionAndTheTapes() {
        Machine.Result result = SCRIPT.machine("copy").run(Tape.withoutBlank("a", "b"), Tape.withoutBlank());
        assertEquals(Machine.Decision.ACCEPT, result.decision());
        assertEquals(
                List.of("ab", "xx"), result.tapes().stream().map(Tape::text).toList());
        assertEquals(
                Tape.of(3, Arrays.asList(null, "a", "b", Tape.BLANK)),
                result.tapes().get(0));
        assertEquals(Machine.Decision.REJECT, as.run(as.tapeOf("a!")).decision());
        assertEquals(Machine.Decision.HALT, as.run(as.tapeOf("a.")).decision());
        assertEquals(Machine.Decision.ACCEPT, SCRIPT.machine("chain").run().decision());
    }

    @Test
    void onlyAcceptIsTrue() {
        assertEquals(
                List.of("", "aa"),
                Stream.of("", "aa", "a!", "a.", "ab").filter(as).toList());
        assertTrue(SCRIPT.machine("copy").accepts("ab"));
        assertFalse(SCRIPT.machine("stays").accepts("a"));
        assertEquals(
                1, Scripts.error("no transition", () -> as.run(as.tapeOf("ab"))).line());
        assertEquals(
                8,
                Scripts.error("car", () -> SCRIPT.machine("broken").accepts("a"))
                        .line());
    }

    @Test
    void wrongTapesAreErrors() {
        Scripts.error("takes 1 tape, but was given 0", as::run);
        Scripts.error("the head is at -1, outside its tape", () -> as.run(Tape.of(-1, List.of("a"))));
        Scripts.error("no tapes", () -> SCRIPT.machine("chain").accepts(""));
    }

    @Test
    void textIsLaidACodePointToACell() {
        assertEquals(Tape.withoutBlank("é", "😀", "1"), as.tapeOf("é😀1"));
        assertEquals(
                Tape.withoutBlank(1L, "2", "3", "4"), SCRIPT.machine("digits").tapeOf("1234"));
        assertEquals(Tape.withoutBlank(1, 2), Tape.withoutBlank(1L, 2L));
        assertTrue(((Machine) SCRIPT.call("only", 7)).accepts("7"));
        assertTrue(((Machine) SCRIPT.call("only", "7")).accepts("7"));
    }

    @Test
    void aBaseMachineMeansALeadingBlankUnlessTheCallerChooses() {
        Machine based = SCRIPT.machine("based");
        assertEquals(Tape.withBlank("a"), based.tapeOf("a"));
        assertTrue(based.accepts("ab"));
        assertFalse(based.withLeadingBlank(false).accepts("ab"));
        assertTrue(based.withLeadingBlank(false).accepts("ba"));
        assertTrue(as.withLeadingBlank(true).accepts("!"));
    }

    @Test
    void theLeadingBlankIsTheProgramsPresentOne() {
        Script script = Scripts.start(
                "(define blank 0) (defun (change!) (set! blank 1)) (define m (automaton\\1 (s ({= 1} . accept))))");
        Machine machine = script.machine("m").withLeadingBlank(true);
        assertFalse(machine.accepts(""));
        script.call("change!");
        assertTrue(machine.accepts(""));
    }

    @Test
    void aReadingMachineStopsReadingOnceItHasDecided() throws IOException {
        InputStream stream = new ByteArrayInputStream(("a!" + "a".repeat(100_000)).getBytes(StandardCharsets.UTF_8));
        assertFalse(as.accepts(stream));
        assertTrue(stream.available() > 0);
    }

    @Test
    void aReadingMachineAllocatesNoTape() throws IOException {
        String text = "a".repeat(1_000_000);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int round = 0; round < 2; round++) {
            Reader reader = new StringReader(text);
            InputStream stream = new ByteArrayInputStream(bytes);
            long before = threads.getCurrentThreadAllocatedBytes();
            boolean all = as.accepts(text) && as.accepts(bytes) && as.accepts(reader) && as.accepts(stream);
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
            assertTrue(all);
        }
        assertTrue(allocated < 4096, allocated + " bytes");
    }
}
